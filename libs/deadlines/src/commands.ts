import { defineCaseCommand, happenedOn, type CaseFile } from '@courtroll/cases';
import { requireInstant } from '@courtroll/courts';
import {
  courtDay,
  id,
  line,
  plainCode,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
  timeOfDay,
  type CourtDay,
} from '@courtroll/kernel';
import { z } from 'zod';
import { deadlinesSlice, type Deadline } from './deadline';
import { DeadlineMoved, DeadlineStatusChanged } from './events';
import { addDeadline, dueInWords } from './keeping';
import { dueAt, type Due } from './reckoning';

const permission = 'CHANGE_DEADLINES';
const deadlineId = id.describe('The deadline.');
const whichDeadline = { deadlineId, seenRevision };
const dueInput = {
  dueOn: courtDay.describe('The last day. A date certain is not moved for a weekend or holiday.'),
  dueTime: timeOfDay.optional().describe('The time by the court’s clock. Absent: midnight.'),
};

export function deadlineIn(
  file: CaseFile,
  input: { deadlineId: string; seenRevision?: number },
): Deadline {
  const deadline =
    file.state(deadlinesSlice).find((one) => one.id === input.deadlineId) ??
    refuse('NOT_FOUND', 'UNKNOWN_DEADLINE', 'This case has no such deadline.', 'deadlineId');
  const changedAt = deadline.history.at(-1)?.revision;
  refuseIfStale(
    file.stream,
    input.seenRevision,
    'this deadline',
    ({ revision }) => revision === changedAt,
  );
  return deadline;
}

function requireOpen({ status }: Deadline): void {
  if (status !== 'OPEN')
    refuse(
      'BLOCKED',
      'DEADLINE_IS_OVER',
      `This deadline ${status === 'MET' ? 'was met' : 'has lapsed'}.`,
    );
}

function dueFrom({ profile, tx }: CaseFile, given: { dueOn: CourtDay; dueTime?: string }): Due {
  if (given.dueTime) requireInstant(profile, { day: given.dueOn, time: given.dueTime }, 'dueTime');
  const due = dueAt(profile, given.dueOn, given.dueTime);
  if (due.expiresAt <= tx.now)
    refuse('INVALID', 'DATE_IN_PAST', `${dueInWords(due)} has already passed.`, 'dueOn');
  return due;
}

export const setDeadline = defineCaseCommand({
  name: 'setDeadline',
  description: 'Adds a deadline or reminder by hand. It lapses when the case closes.',
  permission,
  input: {
    name: line(200).describe('What is due.'),
    ...dueInput,
    warnDays: z.int().min(0).max(365).default(0).describe('Days before it that it is flagged.'),
    participantId: id.optional().describe('The participant who must meet it.'),
    staffRole: plainCode.optional().describe('The role whose queue it is in.'),
    metByEntry: plainCode.optional().describe('An entry code that meets it when filed.'),
  },
  result: { deadlineId },
  decide({ name, warnDays, participantId, staffRole, metByEntry, ...when }, file) {
    if (participantId) file.participant(participantId, 'participantId');
    if (staffRole) file.code('roles', staffRole, 'staffRole');
    const metByEntries = metByEntry ? [file.code('entryCodes', metByEntry, 'metByEntry').code] : [];
    const terms = {
      name,
      warnDays,
      participantId,
      staffRole,
      metByEntries,
      due: dueFrom(file, when),
    };
    return { deadlineId: addDeadline(file, { ...terms, neededUntil: 'CLOSURE' }) };
  },
});

export const extendDeadline = defineCaseCommand({
  name: 'extendDeadline',
  description:
    'Gives an open deadline a later or earlier day, and dockets that. The old day is kept.',
  permission,
  evenIfClosed: true,
  input: { ...whichDeadline, ...dueInput, reason },
  decide(input, file) {
    const deadline = deadlineIn(file, input);
    requireOpen(deadline);
    const due = dueFrom(file, input);
    if (due.expiresAt === deadline.due.expiresAt)
      refuse('INVALID', 'NOTHING_CHANGED', 'It is already due then.', 'dueOn');
    file.record(DeadlineMoved, { ...input, due, cause: 'ORDER' });
    file.docket({
      code: 'DEADLINE_CHANGED',
      title: due.expiresAt > deadline.due.expiresAt ? 'Time extended' : 'Time shortened',
      text: `${deadline.name}: from ${dueInWords(deadline.due)} to ${dueInWords(due)}. ${input.reason}`,
      concerns: deadline.participantId ? [deadline.participantId] : [],
    });
  },
});

export const closeDeadline = defineCaseCommand({
  name: 'closeDeadline',
  description: 'Marks a deadline as met, or as no longer needed.',
  permission,
  evenIfClosed: true,
  input: {
    ...whichDeadline,
    isMet: z.boolean().describe('Whether it was met. Otherwise it lapses.'),
    on: happenedOn,
    reason,
  },
  decide({ isMet, ...input }, file) {
    const deadline = deadlineIn(file, input);
    requireOpen(deadline);
    if (deadline.duty) {
      const message =
        'This follows something that the court ordered. Record that as done or excused.';
      refuse('BLOCKED', 'DEADLINE_FOLLOWS_A_DUTY', message);
    }
    const status = isMet ? 'MET' : 'LAPSED';
    file.record(DeadlineStatusChanged, { ...input, status, on: file.day(input.on), byHand: true });
  },
});

export const reopenDeadline = defineCaseCommand({
  name: 'reopenDeadline',
  description: 'Opens again a deadline that was closed by hand.',
  permission,
  input: { ...whichDeadline, reason },
  decide(input, file) {
    if (!deadlineIn(file, input).isEndedByHand) {
      const message =
        'This deadline was not closed by hand. It follows the record, so correct that.';
      refuse('BLOCKED', 'NOT_CLOSED_BY_HAND', message);
    }
    file.record(DeadlineStatusChanged, {
      ...input,
      status: 'OPEN',
      on: file.profile.today,
      byHand: true,
    });
  },
});

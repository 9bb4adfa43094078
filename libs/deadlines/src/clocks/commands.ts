import { defineCaseCommand, happenedOn, type CaseFile } from '@courtroll/cases';
import { periodLength } from '@courtroll/courts';
import {
  courtDay,
  id,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
  type CourtDay,
} from '@courtroll/kernel';
import { clocksSlice, type CaseClock } from './clock';
import { ClockEnded, ClockLimitChanged, ClockRevived, TimeExcluded } from './events';

const permission = 'CHANGE_DEADLINES';
const onClock = { clockId: id.describe('The clock.'), reason, seenRevision };

type OnClock = { clockId: string; seenRevision?: number };

function clockIn(file: CaseFile, input: OnClock): CaseClock {
  const clock =
    file.state(clocksSlice).find((one) => one.id === input.clockId) ??
    refuse('NOT_FOUND', 'UNKNOWN_CLOCK', 'This case has no such clock.', 'clockId');
  const changedAt = clock.history.at(-1)?.revision;
  refuseIfStale(
    file.stream,
    input.seenRevision,
    'this clock',
    ({ revision }) => revision === changedAt,
  );
  return clock;
}

function liveClock(file: CaseFile, input: OnClock): CaseClock {
  const clock = clockIn(file, input);
  if (clock.endedOn) refuse('BLOCKED', 'CLOCK_HAS_ENDED', `This clock ended on ${clock.endedOn}.`);
  return clock;
}

function requireNotBefore(day: CourtDay, first: CourtDay, what: string, field: string): void {
  if (day < first) refuse('INVALID', 'DATE_OUT_OF_ORDER', `${what} on ${first}.`, field);
}

function docket(
  file: CaseFile,
  { name, participantId }: CaseClock,
  title: string,
  text: string,
): void {
  const concerns = participantId ? [participantId] : [];
  file.docket({ code: 'CLOCK_CHANGED', title, text: `${name}: ${text}`, concerns });
}

export const stopClock = defineCaseCommand({
  name: 'stopClock',
  description: 'Excludes time from a clock, for a period or until it is resumed.',
  permission,
  input: {
    ...onClock,
    on: happenedOn.describe('The last day that counts. Absent: today at the court.'),
    through: courtDay.optional().describe('The last day excluded. Absent: until it is resumed.'),
  },
  result: { exclusionId: id.describe('The excluded period.') },
  decide({ through: to, ...input }, file) {
    const clock = liveClock(file, input);
    const from = file.profile.pastDay(input.on, 'on');
    requireNotBefore(from, clock.trigger.on, 'The clock only started', 'on');
    if (to) requireNotBefore(to, from, 'The clock only stops', 'through');
    const exclusionId = file.tx.newId();
    file.record(TimeExcluded, { ...input, exclusionId, cause: 'ORDER', from, to }, from);
    const until = to ? `through ${to}` : 'until further order';
    docket(file, clock, 'Time excluded', `after ${from}, ${until}. ${input.reason}`);
    return { exclusionId };
  },
});

export const resumeClock = defineCaseCommand({
  name: 'resumeClock',
  description:
    'Ends a period that the court excluded, or gives it another end. Ending it on its first day undoes it.',
  permission,
  input: {
    ...onClock,
    exclusionId: id.describe('The excluded period.'),
    on: courtDay.optional().describe('The last day excluded. Absent: today at the court.'),
  },
  decide(input, file) {
    const clock = liveClock(file, input);
    const exclusion =
      clock.exclusions.find(({ exclusionId }) => exclusionId === input.exclusionId) ??
      refuse('NOT_FOUND', 'UNKNOWN_EXCLUSION', 'The court excluded no such period.', 'exclusionId');
    const { on: to = file.profile.today } = input;
    requireNotBefore(to, exclusion.from, 'The clock only stopped', 'on');
    file.record(TimeExcluded, { ...exclusion, ...input, to });
    docket(file, clock, 'Time runs again', `after ${to}. ${input.reason}`);
  },
});

export const changeClockLimit = defineCaseCommand({
  name: 'changeClockLimit',
  description: 'Allows a clock another number of days, as on a waiver or for good cause.',
  permission,
  input: { ...onClock, limitDays: periodLength.describe('The days allowed in all.') },
  decide(input, file) {
    const clock = liveClock(file, input);
    if (input.limitDays === clock.limitDays)
      refuse('INVALID', 'NOTHING_CHANGED', 'That is its limit already.', 'limitDays');
    file.record(ClockLimitChanged, input);
    const text = `from ${clock.limitDays} days to ${input.limitDays}. ${input.reason}`;
    docket(file, clock, 'Time limit changed', text);
  },
});

export const waiveClock = defineCaseCommand({
  name: 'waiveClock',
  description: 'Ends a clock because the right that it protects is waived.',
  permission,
  input: { ...onClock, on: happenedOn },
  decide(input, file) {
    const [clock, on] = [liveClock(file, input), file.day(input.on)];
    requireNotBefore(on, clock.trigger.on, 'The clock only started', 'on');
    file.record(ClockEnded, { ...input, on, byHand: true }, on);
    docket(file, clock, 'Time limit waived', input.reason);
  },
});

export const withdrawClockWaiver = defineCaseCommand({
  name: 'withdrawClockWaiver',
  description: 'Runs a waived clock again. Exclude the time in between if it is not to count.',
  permission,
  input: onClock,
  decide(input, file) {
    const clock = clockIn(file, input);
    if (!clock.isEndedByHand) refuse('BLOCKED', 'NOT_WAIVED', 'This time limit was not waived.');
    file.record(ClockRevived, input);
    docket(file, clock, 'Waiver of time limit withdrawn', input.reason);
  },
});

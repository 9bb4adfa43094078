import { defineCaseCommand, type CaseFile } from '@courtroll/cases';
import {
  code,
  distinct,
  id,
  joined,
  line,
  plainCode,
  prose,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
} from '@courtroll/kernel';
import { z } from 'zod';
import { attendeesFor } from './attendees';
import { book, inWords, sentence, unbook, vacate } from './booking';
import { chooseSetting, settingInput } from './choosing';
import { HearingContinued, HearingHeld, HearingSet, type Setting } from './events';
import { awaitedHearings, hearingsSlice, type Hearing, type HearingStep } from './hearings';

const USUAL_PRIORITY = 5;

const hearingId = id.describe('The hearing.');
const whichHearing = { hearingId, seenRevision };
export const requestedBy = line(200).describe(
  'Who asked for it, such as the defense or the court.',
);

function whatChanged({ profile }: CaseFile, step: HearingStep): string {
  const change =
    step.kind === 'VACATED' || step.kind === 'HELD'
      ? `marked this hearing ${step.kind.toLowerCase()}`
      : `${step.kind.toLowerCase()} this hearing to ${inWords(profile, step.setting)}`;
  const why = step.reason && `Reason: ${sentence(step.reason)}`;
  return joined([`After you opened this form, someone ${change}.`, why]);
}

function awaitedHearing(
  file: CaseFile,
  input: { hearingId: string; seenRevision?: number },
): Hearing {
  const hearing =
    file.state(hearingsSlice).find((one) => one.id === input.hearingId) ??
    refuse('NOT_FOUND', 'UNKNOWN_HEARING', 'This case has no such hearing.', 'hearingId');
  const last = hearing.history.at(-1);
  refuseIfStale(
    file.stream,
    input.seenRevision,
    'this hearing',
    ({ revision }) => revision === last?.revision,
    last && whatChanged(file, last),
  );
  if (hearing.status !== 'SET') {
    refuse('BLOCKED', 'HEARING_IS_OVER', `This hearing was ${hearing.status.toLowerCase()}.`);
  }
  return hearing;
}

function refuseIfSetThen(file: CaseFile, type: string, setting: Setting): void {
  const isSame = ({ type: otherType, setting: other }: Hearing): boolean =>
    otherType === type &&
    (['startsAt', 'judge', 'room'] as const).every((part) => other[part] === setting[part]);
  if (awaitedHearings(file).some(isSame)) {
    const message = `This case is already set for that, on ${inWords(file.profile, setting)}.`;
    refuse('DUPLICATE', 'ALREADY_SET', message);
  }
}

const hearingInput = {
  type: plainCode.describe('A code from the court’s hearing types.'),
  purpose: line(300).optional().describe('What it is for, where the type does not say.'),
  priority: z
    .int()
    .min(1)
    .max(9)
    .default(USUAL_PRIORITY)
    .describe('Its order among those set for the same time, from 1 (first) to 9.'),
  participantIds: distinct(id, 100)
    .optional()
    .describe('The participants who must attend. Absent: those on either side of the case.'),
  needsOfficer: z
    .boolean()
    .optional()
    .describe('Whether the citing officer must attend. Absent: as the type has it.'),
  ...settingInput,
};

export async function putOnCalendar(
  file: CaseFile,
  {
    purpose,
    priority = USUAL_PRIORITY,
    participantIds,
    ...input
  }: Partial<z.output<z.ZodObject<typeof hearingInput>>> & { type: string },
  { isWalkIn = false } = {},
): Promise<string> {
  const kind = file.code('hearingTypes', input.type, 'type');
  const { code: type, name: typeName, minutes, neededUntil, vacatedBy } = kind;
  participantIds?.forEach((one, at) => file.participant(one, `participantIds.${at}`));
  const needsOfficer = input.needsOfficer ?? kind.needsOfficer;
  const attendees = attendeesFor(file, { needsOfficer, participantIds });
  const { setting, override } = await chooseSetting(file, input, {
    type,
    minutes,
    attendees,
    isWalkIn,
  });
  refuseIfSetThen(file, type, setting);

  const newId = file.tx.newId();
  file.record(HearingSet, {
    ...{ hearingId: newId, type, typeName, neededUntil, vacatedBy },
    ...{ purpose, priority, attendees, setting, override, overrideReason: input.overrideReason },
  });
  file.docket({
    code: 'HEARING_SET',
    title: `${typeName} set`,
    text: joined([`For ${inWords(file.profile, setting)}.`, purpose && sentence(purpose)]),
  });
  await book(file, { id: newId, setting, attendees });
  return newId;
}

export const setHearing = defineCaseCommand({
  name: 'setHearing',
  description:
    'Sets a hearing, in a sitting or outside any. A refusal lists all that is in the way.',
  permission: 'SET_HEARINGS',
  input: hearingInput,
  result: { hearingId },
  decide: async (input, file) => ({ hearingId: await putOnCalendar(file, input) }),
});

export const continueHearing = defineCaseCommand({
  name: 'continueHearing',
  description: 'Resets a hearing to another sitting, or to another day, time, judge or room.',
  permission: 'SET_HEARINGS',
  // So that a clerk whose hearing was vacated by the closing is told just that.
  evenIfClosed: true,
  input: { ...whichHearing, requestedBy, reason, ...settingInput },
  async decide(input, file) {
    const hearing = awaitedHearing(file, input);
    file.requireOpen();
    const { type, attendees, setting: was } = hearing;
    await unbook(file, hearing);
    const chosen = await chooseSetting(file, input, { type, attendees, minutes: was.minutes });
    refuseIfSetThen(file, type, chosen.setting);

    file.record(HearingContinued, { ...input, ...chosen, withSitting: false });
    file.docket({
      code: 'HEARING_CONTINUED',
      title: `${hearing.typeName} continued`,
      text: `From ${was.day} at ${was.time} to ${inWords(file.profile, chosen.setting)}. Requested by: ${sentence(input.requestedBy)} ${sentence(input.reason)}`,
    });
    await book(file, { ...hearing, setting: chosen.setting });
  },
});

export const vacateHearing = defineCaseCommand({
  name: 'vacateHearing',
  description: 'Takes a hearing off the calendar, and frees its place.',
  permission: 'SET_HEARINGS',
  evenIfClosed: true,
  input: { ...whichHearing, reason },
  decide: (input, file) => vacate(file, awaitedHearing(file, input), input.reason),
});

export const markHearingHeld = defineCaseCommand({
  name: 'markHearingHeld',
  description: 'Records that a hearing took place on the day that it was set for.',
  permission: 'SET_HEARINGS',
  // The hearing itself may have ended the case.
  evenIfClosed: true,
  input: {
    ...whichHearing,
    presidedBy: code.optional().describe('The judge who sat. Absent: the one it was set before.'),
    note: prose(2000).optional().describe('Anything more for the register.'),
  },
  decide(input, file) {
    const { typeName, setting } = awaitedHearing(file, input);
    const { day } = setting;
    if (day > file.profile.today) {
      refuse('BLOCKED', 'HEARING_IS_TO_COME', `This hearing is not until ${day}.`);
    }
    const judge = file.code('judges', input.presidedBy ?? setting.judge, 'presidedBy', day);
    file.record(HearingHeld, { ...input, presidedBy: judge.code }, day);
    const text = joined([`${judge.name} presided.`, input.note]);
    file.docket({ code: 'HEARING_HELD', title: `${typeName} held`, text, on: day });
  },
});

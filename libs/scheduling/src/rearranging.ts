import { caseOnRecord, type CaseFile } from '@courtroll/cases';
import { courtCode, loadProfile, requireInstant, type Profile } from '@courtroll/courts';
import { limitsBrokenBy, outOfTimeInWords } from '@courtroll/deadlines';
import {
  confirmed,
  defineCommand,
  joined,
  reason,
  refuse,
  requireConfirmation,
  type CourtDay,
  type Scope,
  type Transaction,
} from '@courtroll/kernel';
import { z } from 'zod';
import { withPresentCounsel } from './attendees';
import { book, inWords, reserve, sentence, streamOf, unbook, unreserve, vacate } from './booking';
import { checkedVenue, venueInput } from './choosing';
import { whyNeedless } from './consequences';
import { requireNotPast } from './days';
import {
  HearingAttendeesChanged,
  HearingContinued,
  HearingRestored,
  sittingId,
  venue,
} from './events';
import { hearingsSlice, type Hearing } from './hearings';
import { obstaclesTo, overcome, overrideReason } from './obstacles';
import { requestedBy } from './setting';
import { loadSitting, SittingCancelled, SittingMoved, SittingRestored } from './sitting';
import type { Place, Sitting } from './sitting';

const whichSitting = z.object({
  court: courtCode,
  sittingId,
  seenVersion: z
    .int()
    .min(0)
    .optional()
    .describe('The sitting’s `version` that the form showed. If it has changed, this is STALE.'),
  reason,
});

const onSitting = {
  permission: 'MANAGE_CALENDAR',
  result: z.object({ hearings: z.int().describe('How many hearings it changed.') }),
  async load(input: { court: string }, tx: Transaction): Promise<InCourt> {
    const profile = await loadProfile(tx, input.court);
    return { tx, profile, scope: profile.scope };
  },
} as const;

interface InCourt {
  readonly tx: Transaction;
  readonly profile: Profile;
  readonly scope: Scope;
}

async function sittingAsSeen(
  { tx, profile }: InCourt,
  input: z.output<typeof whichSitting>,
  { isCancelled }: { isCancelled: boolean },
): Promise<Sitting> {
  const sitting = await loadSitting(tx, profile, input.sittingId);
  const { cancellation, version } = sitting;
  if (version !== (input.seenVersion ?? version)) {
    const now = cancellation ? 'canceled' : `on ${inWords(profile, sitting)}`;
    const message = `Someone changed this sitting after you opened this form. It is now ${now}.`;
    refuse('STALE', 'CHANGED_SINCE_SHOWN', message);
  }
  if (cancellation && !isCancelled) {
    refuse('BLOCKED', 'SITTING_CANCELLED', 'The sitting is canceled.');
  }
  if (!cancellation && isCancelled) {
    refuse('BLOCKED', 'SITTING_NOT_CANCELLED', 'The sitting is not canceled.');
  }
  return sitting;
}

/** The hearings in these places that `matters`. The caller must be able to change every one. */
async function hearingsAt(
  tx: Transaction,
  places: readonly Place[],
  matters: (hearing: Hearing, file: CaseFile) => boolean = ({ status }) => status === 'SET',
): Promise<{ file: CaseFile; hearing: Hearing }[]> {
  const found = [];
  for (const { caseId, hearingId } of places) {
    const file = await caseOnRecord(tx, caseId);
    const hearing = file.state(hearingsSlice).find(({ id }) => id === hearingId);
    if (!hearing || !matters(hearing, file)) continue;
    if (!tx.sees(file.scope) || !tx.may('MANAGE_CALENDAR', file.scope)) {
      const message = 'Your roles do not let you change everything that is in this sitting.';
      refuse('FORBIDDEN', 'NOT_PERMITTED', message);
    }
    found.push({ file, hearing });
  }
  return found;
}

/** A hard stop in any one case refuses the day for all. That case can be continued by itself first. */
function warnOfLimits(
  moving: readonly { file: CaseFile; hearing: Hearing }[],
  day: CourtDay,
  isConfirmed: boolean,
): void {
  const warning = joined(
    moving.map(({ file, hearing }) => {
      const broken = limitsBrokenBy(file, hearing.type, day);
      return broken.length > 0 && `In ${file.case.number}: ${outOfTimeInWords(broken)}`;
    }),
  );
  if (warning) requireConfirmation(isConfirmed, 'OUT_OF_TIME', warning);
}

export const moveSitting = defineCommand({
  ...onSitting,
  name: 'moveSitting',
  description:
    'Gives a sitting, with its hearings, another day, time, length, judge or room. What is not given stays. Moving it back undoes it.',
  input: whichSitting.extend({ ...venueInput, requestedBy, overrideReason, confirmed }),
  async decide(input, court, tx) {
    const { profile } = court;
    const was = await sittingAsSeen(court, input, { isCancelled: false });
    const { day = was.day, time = was.time, minutes = was.minutes } = input;
    const { judge = was.judge, room = was.room } = input;
    const to = checkedVenue(profile, { day, time, minutes, judge, room });
    if (venue.keyof().options.every((part) => to[part] === was[part])) {
      refuse('INVALID', 'NOTHING_CHANGED', 'Give another day, time, length, judge or room.');
    }
    const moving = await hearingsAt(tx, was.places);
    if (moving.length < was.places.length) {
      const message = 'Some of this sitting has been heard. Continue the rest one by one.';
      refuse('BLOCKED', 'SITTING_HAS_BEGUN', message);
    }
    const stream = await streamOf(tx, profile, was);
    await unreserve(tx, profile, was);
    for (const { file, hearing } of moving) await unbook(file, hearing);

    const moved = { ...was, ...to };
    const attendees = moving.flatMap(({ hearing }) => hearing.attendees);
    const obstacles = await obstaclesTo(tx, profile, moved, attendees);
    const override = overcome(court, obstacles, input.overrideReason);
    if (to.day > was.day) warnOfLimits(moving, to.day, input.confirmed);
    stream.record(SittingMoved, { ...to, reason: input.reason, override });
    await reserve(tx, profile, moved);
    const startsAt = requireInstant(profile, to);
    for (const { file, hearing } of moving) {
      const setting = { ...hearing.setting, ...to, startsAt, minutes: hearing.setting.minutes };
      const step = { hearingId: hearing.id, setting, override, withSitting: true };
      file.record(HearingContinued, { ...input, ...step });
      file.docket({
        code: 'HEARING_MOVED',
        title: `${hearing.typeName} reset`,
        text: `From ${was.day} at ${was.time} to ${inWords(profile, to)}. Requested by: ${sentence(input.requestedBy)} ${sentence(input.reason)}`,
      });
      await book(file, { ...hearing, setting });
    }
    return { hearings: moving.length };
  },
});

export const cancelSitting = defineCommand({
  ...onSitting,
  name: 'cancelSitting',
  description: 'Cancels a sitting, and vacates each of its hearings that has not been held.',
  input: whichSitting,
  async decide(input, court, tx) {
    const sitting = await sittingAsSeen(court, input, { isCancelled: false });
    const awaited = await hearingsAt(tx, sitting.places);
    const vacated = awaited.map(({ file, hearing }) => ({
      caseId: file.id,
      hearingId: hearing.id,
    }));
    const stream = await streamOf(tx, court.profile, sitting);
    stream.record(SittingCancelled, { vacated, reason: input.reason });
    await unreserve(tx, court.profile, sitting);
    for (const { file, hearing } of awaited) {
      await vacate(file, hearing, `The sitting is canceled: ${input.reason}`);
    }
    return { hearings: vacated.length };
  },
});

/** Not if the case has ended meanwhile, nor if a clerk has set it again for the same thing. */
function isStillWanted(hearing: Hearing, file: CaseFile): boolean {
  const vacatedAt = hearing.history.at(-1)?.revision ?? 0;
  const isReplaced = file
    .state(hearingsSlice)
    .some(
      ({ type, status, history: [set] }) =>
        type === hearing.type && status !== 'VACATED' && set && set.revision > vacatedAt,
    );
  const since = file.stream.eventsAfter(vacatedAt);
  return !isReplaced && !since.some((event) => whyNeedless(file, hearing, event));
}

export const restoreSitting = defineCommand({
  ...onSitting,
  name: 'restoreSitting',
  description:
    'Undoes a sitting’s cancellation. Its hearings come back, less those no longer needed or set again since.',
  input: whichSitting.extend({ overrideReason }),
  async decide(input, court, tx) {
    const { profile } = court;
    const sitting = await sittingAsSeen(court, input, { isCancelled: true });
    requireNotPast(profile, sitting.day);
    const wanted = await hearingsAt(tx, sitting.cancellation?.vacated ?? [], isStillWanted);
    const returning = wanted.map(({ file, hearing }) => ({
      file,
      hearing: { ...hearing, attendees: withPresentCounsel(file, hearing.attendees) },
    }));
    const everyone = returning.flatMap(({ hearing }) => hearing.attendees);
    const obstacles = await obstaclesTo(tx, profile, sitting, everyone);
    const step = {
      reason: input.reason,
      override: overcome(court, obstacles, input.overrideReason),
    };
    (await streamOf(tx, profile, sitting)).record(SittingRestored, step);
    await reserve(tx, profile, sitting);
    for (const { file, hearing } of returning) {
      const { id: hearingId, attendees, typeName, setting } = hearing;
      file.record(HearingRestored, { hearingId, ...step });
      file.record(HearingAttendeesChanged, { hearingId, attendees });
      const text = `For ${inWords(profile, setting)}. ${sentence(input.reason)}`;
      file.docket({ code: 'HEARING_RESTORED', title: `${typeName} set again`, text });
      await book(file, hearing);
    }
    return { hearings: returning.length };
  },
});

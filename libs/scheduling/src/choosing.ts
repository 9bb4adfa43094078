import type { CaseFile } from '@courtroll/cases';
import {
  lengthInMinutes,
  requireEndByMidnight,
  requireInstant,
  type Profile,
} from '@courtroll/courts';
import { limitsBrokenBy, outOfTimeInWords } from '@courtroll/deadlines';
import {
  code,
  confirmed,
  courtDay,
  joined,
  plainCode,
  refuse,
  requireConfirmation,
  timeOfDay,
  type CourtDay,
} from '@courtroll/kernel';
import { outstandingAt } from '@courtroll/warrants';
import type { z } from 'zod';
import { requireNotPast } from './days';
import { sittingId, type Attendee, type Override, type Setting, type Venue } from './events';
import { barsOf, isPastCutOff, obstaclesTo, overcome, overrideReason } from './obstacles';
import { hears, loadSitting, type Sitting } from './sitting';

export const venueInput = {
  day: courtDay.optional().describe('The day.'),
  time: timeOfDay.optional().describe('The time by the court’s clock, as HH:MM.'),
  minutes: lengthInMinutes.optional().describe('Its expected length in minutes.'),
  judge: code.optional().describe('The judge.'),
  room: plainCode.optional().describe('The room or video link.'),
};

export const settingInput = {
  sittingId: sittingId
    .optional()
    .describe('The sitting. Absent: outside any, at the `day`, `time`, `judge` and `room` given.'),
  ...venueInput,
  overrideReason,
  confirmed,
};
type Choice = Partial<z.output<z.ZodObject<typeof settingInput>>>;

const SITTINGS_OWN = ['day', 'time', 'judge', 'room'] as const;

/** With the codes as the court's tables spell them. */
export function checkedVenue(profile: Profile, { day, time, minutes, judge, room }: Venue): Venue {
  requireNotPast(profile, day, 'day');
  requireEndByMidnight({ time, minutes });
  return {
    ...{ day, time, minutes },
    judge: profile.require('judges', judge, { field: 'judge', on: day }).code,
    room: profile.require('rooms', room, { field: 'room', on: day }).code,
  };
}

function ownVenue(profile: Profile, choice: Choice, minutes: number): Venue {
  const { day, time, judge, room } = choice;
  if (day && time && judge && room) {
    return checkedVenue(profile, { day, time, minutes, judge, room });
  }
  const missing = SITTINGS_OWN.filter((field) => !choice[field]);
  return refuse(
    'INVALID',
    'SETTING_INCOMPLETE',
    'Choose a sitting, or give a day, time, judge and room.',
    missing.map((field) => ({ field, message: 'Is required outside a sitting.' })),
  );
}

async function chosenSitting(
  file: CaseFile,
  choice: Choice,
  type: string,
): Promise<Sitting | undefined> {
  if (!choice.sittingId) return undefined;
  const { tx, profile } = file;
  const extra = SITTINGS_OWN.find((field) => choice[field]);
  if (extra) refuse('INVALID', 'SET_BY_SITTING', `The sitting decides the ${extra}.`, extra);
  const sitting = await loadSitting(tx, profile, choice.sittingId);
  if (!hears(sitting, type)) {
    const message = `“${sitting.name}” does not take this type of hearing.`;
    refuse('INVALID', 'NOT_HEARD_IN_SITTING', message, 'sittingId');
  }
  requireNotPast(profile, sitting.day, 'sittingId');
  return sitting;
}

/** One warning for both, so that one confirmation answers all that was read. */
function warnOfSetting(file: CaseFile, type: string, day: CourtDay, isConfirmed: boolean): void {
  const broken = limitsBrokenBy(file, type, day);
  const isWanted = outstandingAt(file, file.tx.now).some(
    ({ status, participantId }) =>
      status === 'ACTIVE' &&
      file.participants.some(
        ({ id, confidential }) =>
          id === participantId && (!confidential || file.tx.may('VIEW_NON_PUBLIC', file.scope)),
      ),
  );
  const warning = joined([
    outOfTimeInWords(broken),
    isWanted && 'This case has an active warrant, which setting a hearing does not recall.',
  ]);
  const cause = broken.length > 0 ? 'OUT_OF_TIME' : 'WARRANT_IS_OUTSTANDING';
  if (warning) requireConfirmation(isConfirmed, cause, warning);
}

/** The setting that a clerk chose, once nothing stands in its way or all of that is overridden. */
export async function chooseSetting(
  file: CaseFile,
  choice: Choice,
  hearing: { type: string; minutes: number; attendees: readonly Attendee[]; isWalkIn?: boolean },
): Promise<{ setting: Setting; override?: Override }> {
  const { tx, profile } = file;
  const minutes = choice.minutes ?? hearing.minutes;
  const sitting = await chosenSitting(file, choice, hearing.type);
  const venue = sitting ? checkedVenue(profile, sitting) : ownVenue(profile, choice, minutes);
  const setting = {
    ...venue,
    minutes,
    startsAt: requireInstant(profile, venue),
    sittingId: sitting?.id,
    isAddOn: venue.day === profile.today || (sitting ? isPastCutOff(profile, sitting) : false),
  };
  const bars = sitting ? barsOf(profile, sitting) : [];
  // The court is sitting and they are in the room, so no cut-off, holiday or diary matters.
  const obstacles = hearing.isWalkIn
    ? bars.filter(({ kind }) => kind !== 'SITTING_CLOSED')
    : [...bars, ...(await obstaclesTo(tx, profile, sitting ?? venue, hearing.attendees))];
  const override = overcome(file, obstacles, choice.overrideReason);
  warnOfSetting(file, hearing.type, venue.day, Boolean(choice.confirmed || hearing.isWalkIn));
  return { setting, override };
}

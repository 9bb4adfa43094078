import { caseSlice, caseStream, scopeOf } from '@courtroll/cases';
import { closuresOn, findInstant, isWeekend, type Profile } from '@courtroll/courts';
import {
  daysBetween,
  grouped,
  reason,
  refuse,
  unique,
  type Scope,
  type Transaction,
} from '@courtroll/kernel';
import { clashes, Diaries, resourcesOf, spanOf } from './diary';
import type { Desk, DiaryEntry, Resource, Span } from './diary';
import type { Attendee, ObstacleKind, Override, Venue } from './events';
import { placesLeft, sittingStream, usualSittings, type Sitting } from './sitting';

export interface Obstacle {
  readonly kind: ObstacleKind;
  readonly message: string;
}

export const overrideReason = reason
  .optional()
  .describe('Books it in spite of what stands in the way. It takes the right to override.');

export function isPastCutOff({ today }: Profile, { day, cutOffDays }: Sitting): boolean {
  return daysBetween(today, day) < cutOffDays;
}

/** Why a sitting takes no more hearings. */
export function barsOf(profile: Profile, sitting: Sitting): Obstacle[] {
  const { cap, cutOffDays } = sitting;
  const notice = cutOffDays === 1 ? '1 day' : `${cutOffDays} days`;
  const bars: [boolean, ObstacleKind, string][] = [
    [sitting.cancellation !== undefined, 'SITTING_CANCELLED', 'The sitting is canceled.'],
    [placesLeft(sitting) === 0, 'SITTING_FULL', `The sitting is full: its cap is ${cap}.`],
    [isPastCutOff(profile, sitting), 'SITTING_CLOSED', `Booking closed ${notice} before the day.`],
  ];
  return bars.filter(([applies]) => applies).map(([, kind, message]) => ({ kind, message }));
}

function closures(profile: Profile, { day, usualDay }: Venue & Partial<Sitting>): Obstacle[] {
  const names = closuresOn(profile, day).map(({ name }) => name);
  // A sitting that recurs at weekends is meant to.
  if (isWeekend(day) && day !== usualDay) names.push('the weekend');
  return names.map((name) => ({
    kind: 'COURT_CLOSED',
    message: `The court is closed on ${day} for ${name}.`,
  }));
}

/** A case that the caller may not see is never named. */
async function engagementIn(desk: Desk, { caseId }: DiaryEntry): Promise<string> {
  if (!caseId) return 'a sitting';
  const other = (await desk.read(caseStream(caseId))).state(caseSlice);
  return other && desk.sees(scopeOf(other)) ? other.number : 'another matter';
}

/** A sitting that nobody has booked yet is in no diary, but its judge and room are spoken for. */
async function unbookedSittings(
  desk: Desk,
  profile: Profile,
  { day }: Venue,
): Promise<(Sitting & { span: Span })[]> {
  const found = [];
  for (const sitting of usualSittings(profile, day)) {
    const { revision } = await desk.read(sittingStream(profile.code, sitting.id));
    const startsAt = revision < 0 && findInstant(profile, sitting);
    if (startsAt) found.push({ ...sitting, span: spanOf(profile, sitting, startsAt) });
  }
  return found;
}

/** Why the court, and these people, cannot meet then and there. */
export async function obstaclesTo(
  desk: Desk,
  profile: Profile,
  venue: Venue & Partial<Sitting>,
  attendees: readonly Attendee[],
): Promise<Obstacle[]> {
  const span = spanOf(profile, venue);
  const diaries = new Diaries(desk, profile.code, venue.day);
  const unbooked = await unbookedSittings(desk, profile, venue);
  const reservationsOf = ({ kind, key }: Resource): DiaryEntry[] =>
    unbooked
      .filter(({ judge, room }) => (kind === 'JUDGE' ? judge : kind === 'ROOM' && room) === key)
      .map((sitting) => ({ entryId: sitting.id, span: sitting.span }));

  const found = closures(profile, venue);
  for (const resource of resourcesOf(profile, venue, attendees)) {
    const entries = [...(await diaries.entriesOf(resource)), ...reservationsOf(resource)];
    if (entries.some((entry) => !entry.span)) {
      const away = resource.kind === 'ROOM' ? 'out of use' : 'on leave';
      found.push({ kind: 'ON_LEAVE', message: `${resource.name} is ${away} on ${venue.day}.` });
    }
    const clash = entries.find((entry) => entry.span && clashes(entry.span, span));
    if (clash) {
      const message = `${resource.name} is booked for ${await engagementIn(desk, clash)} at that time.`;
      found.push({ kind: 'CLASH', message });
    }
  }
  return found;
}

/** Whether a sitting that has yet to begin could take these people with no override. */
export async function isFree(
  desk: Desk,
  profile: Profile,
  sitting: Sitting,
  attendees: readonly Attendee[],
): Promise<boolean> {
  if (barsOf(profile, sitting).length > 0) return false;
  const startsAt = findInstant(profile, sitting);
  if (!startsAt || startsAt <= desk.now) return false;
  return (await obstaclesTo(desk, profile, sitting, attendees)).length === 0;
}

/** Refuses with every obstacle, unless someone who may override them has said why. */
export function overcome(
  { tx, scope }: { tx: Transaction; scope: Scope },
  obstacles: readonly Obstacle[],
  given: string | undefined,
): Override | undefined {
  const [first] = obstacles;
  if (!first) return undefined;
  if (!given) {
    const problems = grouped(obstacles, ({ message }) => message).map(([{ message }]) => ({
      message,
    }));
    const advice = tx.may('OVERRIDE_CALENDAR', scope)
      ? 'Choose another time, or give a reason to override.'
      : 'Choose another time, or ask someone who may override the calendar.';
    refuse('BLOCKED', first.kind, `That time is not free. ${advice}`, problems);
  }
  tx.authorise(scope, 'OVERRIDE_CALENDAR');
  return { obstacles: unique(obstacles.map(({ kind }) => kind)), reason: given };
}

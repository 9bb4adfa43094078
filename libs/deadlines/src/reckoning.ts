import {
  firstDayWithout,
  firstOpenDay,
  periodLength,
  periodUnit,
  type Profile,
} from '@courtroll/courts';
import {
  addDays,
  addMinutes,
  courtDay,
  courtDayOf,
  courtTimeOf,
  instant,
  nearestInstantAt,
  startOfDay,
  timeOfDay,
  type CourtDay,
  type Instant,
} from '@courtroll/kernel';
import { z } from 'zod';

/* Time is computed as in Rule 6 of the Federal Rules of Civil Procedure, which most states follow. */

export const period = z.object({
  length: periodLength,
  unit: periodUnit,
  isBefore: z.boolean(),
  ignoresClosedDays: z.boolean(),
  /** Added once the period would otherwise have ended, as after service by mail. */
  extraDays: z.int(),
});
export type Period = z.output<typeof period>;

export const due = z.object({
  on: courtDay,
  /** Only where the period is in hours. */
  time: timeOfDay.optional(),
  /** The first moment at which it is too late. */
  expiresAt: instant,
});
export type Due = z.output<typeof due>;

export interface Moment {
  readonly on: CourtDay;
  /** Absent where only the day is known. Hours then run from its start, which errs early. */
  readonly at?: Instant;
}

export function dueAt({ settings: { timeZone } }: Profile, on: CourtDay, time?: string): Due {
  const expiresAt = time
    ? nearestInstantAt(on, time, timeZone)
    : startOfDay(addDays(on, 1), timeZone);
  return { on, time, expiresAt };
}

/** The last day, once weekends, holidays and closures are allowed for. */
export function rolled(
  profile: Profile,
  day: CourtDay,
  { isBefore, ignoresClosedDays }: Pick<Period, 'isBefore' | 'ignoresClosedDays'>,
): CourtDay {
  if (ignoresClosedDays) return day;
  if (!isBefore) return firstOpenDay(profile, day);
  // A state holiday never shortens a period, and a closed office always lengthens one.
  const earlier = firstDayWithout(profile, ['LEGAL_HOLIDAY'], day, -1);
  return firstDayWithout(profile, ['LEGAL_HOLIDAY', 'OFFICE_CLOSURE'], earlier);
}

function endOf(profile: Profile, from: Moment, { length, unit, isBefore }: Period): Due {
  const { timeZone } = profile.settings;
  const signed = isBefore ? -length : length;
  if (unit === 'DAYS') return dueAt(profile, addDays(from.on, signed));
  const expiresAt = addMinutes(from.at ?? startOfDay(from.on, timeZone), signed * 60);
  return { on: courtDayOf(expiresAt, timeZone), time: courtTimeOf(expiresAt, timeZone), expiresAt };
}

export function reckon(profile: Profile, from: Moment, counted: Period): Due {
  const end = endOf(profile, from, counted);
  const lastDay = rolled(profile, end.on, counted);
  const on = counted.extraDays
    ? rolled(profile, addDays(lastDay, counted.extraDays), counted)
    : lastDay;
  return on === end.on ? end : dueAt(profile, on, end.time);
}

import { Temporal } from 'temporal-polyfill';
import { z } from 'zod';

/** A date on the court's own calendar. It has no time and no zone, so it never shifts. */
export const courtDay = z.iso
  .date({
    error: ({ input }) =>
      input === undefined ? undefined : 'must be a real date, written YYYY-MM-DD',
  })
  .refine((day) => day >= '1800' && day < '2200', 'must fall between the years 1800 and 2199')
  .brand<'CourtDay'>()
  .meta({ scalar: 'Day' });
export type CourtDay = z.output<typeof courtDay>;

/** A moment, in UTC to the millisecond, so that instants sort as text. */
export const instant = z.iso
  .datetime({ precision: 3 })
  .brand<'Instant'>()
  .meta({ scalar: 'Instant' });
export type Instant = z.output<typeof instant>;

/** What the courthouse clock showed. */
export const timeOfDay = z.iso
  .time({
    precision: -1,
    error: 'must be a time on the 24-hour clock, written HH:MM',
  })
  .meta({ coded: true });

export const timeZone = z
  .string()
  .max(64)
  .refine(isTimeZone, 'must be a time zone name such as America/Chicago');

export type Clock = () => Instant;

export function instantOf(epochMilliseconds: number): Instant {
  return new Date(epochMilliseconds).toISOString() as Instant;
}

export const systemClock: Clock = () => instantOf(Date.now());

function onCourtClock(at: Instant, zone: string): Temporal.ZonedDateTime {
  return Temporal.Instant.fromEpochMilliseconds(Date.parse(at)).toZonedDateTimeISO(zone);
}

export function courtDayOf(at: Instant, zone: string): CourtDay {
  return onCourtClock(at, zone).toPlainDate().toString() as CourtDay;
}

export function courtTimeOf(at: Instant, zone: string): string {
  return onCourtClock(at, zone).toPlainTime().toString({ smallestUnit: 'minute' });
}

/** The moment a courthouse clock shows `time`. Throws if a clock change skips or repeats it. */
export function instantAt(day: CourtDay, time: string, zone: string): Instant {
  const zoned = Temporal.PlainDateTime.from(`${day}T${time}`).toZonedDateTime(zone, {
    disambiguation: 'reject',
  });
  return instantOf(zoned.epochMilliseconds);
}

/** For a time that nobody chose: one that is skipped falls later, and of two the first is taken. */
export function nearestInstantAt(day: CourtDay, time: string, zone: string): Instant {
  return instantOf(
    Temporal.PlainDateTime.from(`${day}T${time}`).toZonedDateTime(zone).epochMilliseconds,
  );
}

/** The first moment of a court day, which a change of the clocks may put after midnight. */
export function startOfDay(day: CourtDay, zone: string): Instant {
  return instantOf(Temporal.PlainDate.from(day).toZonedDateTime(zone).epochMilliseconds);
}

export function addMinutes(at: Instant, minutes: number): Instant {
  return instantOf(Date.parse(at) + minutes * 60_000);
}

/** From 1 for Monday to 7 for Sunday. */
export function dayOfWeek(day: CourtDay): number {
  return new Date(day).getUTCDay() || 7;
}

export function addDays(day: CourtDay, days: number): CourtDay {
  return Temporal.PlainDate.from(day).add({ days }).toString() as CourtDay;
}

/** The same day of a later month, or that month's last day if it is shorter. */
export function addMonths(day: CourtDay, months: number): CourtDay {
  return Temporal.PlainDate.from(day).add({ months }).toString() as CourtDay;
}

export function latest(first: CourtDay, ...others: readonly CourtDay[]): CourtDay {
  return others.reduce((later, day) => (day > later ? day : later), first);
}

export function nextWeekday(day: CourtDay): CourtDay {
  const next = addDays(day, 1);
  return Temporal.PlainDate.from(next).dayOfWeek > 5 ? nextWeekday(next) : next;
}

export const month = z
  .string()
  .regex(/^\d{4}-(0[1-9]|1[0-2])$/, 'must be a month, written YYYY-MM')
  .meta({ coded: true });

export function monthOf(day: CourtDay): string {
  return day.slice(0, 7);
}

export function daysBetween(from: CourtDay, to: CourtDay): number {
  return Temporal.PlainDate.from(from).until(to).days;
}

export function ageOn(birthDate: CourtDay, day: CourtDay): number {
  return Temporal.PlainDate.from(birthDate).until(day, { largestUnit: 'years' }).years;
}

function isTimeZone(zone: string): boolean {
  try {
    Temporal.Instant.fromEpochMilliseconds(0).toZonedDateTimeISO(zone);
    // A bare offset would ignore daylight saving time.
    return /^[A-Za-z]/.test(zone);
  } catch {
    return false;
  }
}

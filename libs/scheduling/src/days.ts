import { weekday, weekOfMonth } from '@courtroll/courts';
import type { Profile, Row, Weekday, WeekOfMonth } from '@courtroll/courts';
import {
  addDays,
  addMinutes,
  dayOfWeek,
  daysBetween,
  instantAt,
  monthOf,
  refuse,
  type CourtDay,
  type Instant,
} from '@courtroll/kernel';

const TWO_DAYS_MINUTES = 48 * 60;

export function weekdayOf(day: CourtDay): Weekday {
  return weekday.options[dayOfWeek(day) - 1] as Weekday;
}

export function isWeekend(day: CourtDay): boolean {
  return ['SATURDAY', 'SUNDAY'].includes(weekdayOf(day));
}

export function isInWeek(day: CourtDay, week: WeekOfMonth): boolean {
  if (week === 'LAST') return monthOf(addDays(day, 7)) !== monthOf(day);
  return weekOfMonth.options[Math.floor((Number(day.slice(8)) - 1) / 7)] === week;
}

/** Both ends are included. */
export function daysFrom(first: CourtDay, last: CourtDay): CourtDay[] {
  return Array.from({ length: daysBetween(first, last) + 1 }, (_, at) => addDays(first, at));
}

export function requirePeriod(from: CourtDay, to: CourtDay, maxDays: number): void {
  if (to < from) refuse('INVALID', 'ENDS_BEFORE_START', 'The last day is before the first.', 'to');
  if (daysBetween(from, to) >= maxDays) {
    refuse('INVALID', 'PERIOD_TOO_LONG', `The period can be at most ${maxDays} days.`, 'to');
  }
}

function fallsOn(closure: Row<'closedDays'>, day: CourtDay): boolean {
  if (closure.day) return closure.day === day;
  if (closure.month !== Number(day.slice(5, 7))) return false;
  if (!closure.week) return closure.dayOfMonth === Number(day.slice(8));
  return closure.weekday === weekdayOf(day) && isInWeek(day, closure.week);
}

const WEEKEND_NEIGHBOURS: Partial<Record<Weekday, number>> = { FRIDAY: 1, MONDAY: -1 };

/** Why the court is closed on a day. A weekend is not in itself a closure. */
export function closuresOn(profile: Profile, day: CourtDay): Row<'closedDays'>[] {
  const step = WEEKEND_NEIGHBOURS[weekdayOf(day)];
  const neighbour = step && addDays(day, step);
  return profile
    .rows('closedDays', day)
    .filter((row) => fallsOn(row, day) || (row.isObserved && neighbour && fallsOn(row, neighbour)));
}

export interface ClockTime {
  readonly day: CourtDay;
  readonly time: string;
}

/** Absent where a change of the clocks skips or repeats the time. */
export function findInstant({ settings }: Profile, { day, time }: ClockTime): Instant | undefined {
  try {
    return instantAt(day, time, settings.timeZone);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export function requireInstant(profile: Profile, { day, time }: ClockTime): Instant {
  const found = findInstant(profile, { day, time });
  if (found) return found;
  const noon = (offset: number): Instant =>
    instantAt(addDays(day, offset), '12:00', profile.settings.timeZone);
  if (noon(1) < addMinutes(noon(-1), TWO_DAYS_MINUTES)) {
    const message = `There is no ${time} on ${day}: the clocks go forward past it.`;
    return refuse('INVALID', 'TIME_DOES_NOT_EXIST', message, 'time');
  }
  const message = `${time} comes twice on ${day}, when the clocks go back. Choose another time.`;
  return refuse('INVALID', 'TIME_IS_AMBIGUOUS', message, 'time');
}

export function requireNotPast({ today }: Profile, day: CourtDay, field?: string): void {
  if (day < today) {
    refuse('INVALID', 'DATE_IN_PAST', `${day} is past: at the court it is ${today}.`, field);
  }
}

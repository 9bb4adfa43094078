import { addDays, dayOfWeek, monthOf, type CourtDay } from '@courtroll/kernel';
import { weekday, weekOfMonth, type Weekday, type WeekOfMonth } from './calendar-tables';
import type { Profile } from './profile';
import type { Row } from './tables';

/** Ends the search in a court whose tables close every day. */
const LONGEST_CLOSURE_DAYS = 366;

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

type Closure = Row<'closedDays'>['kind'];

/** The day itself, or the nearest in one direction that is no weekend and has none of these closures. */
export function firstDayWithout(
  profile: Profile,
  closures: readonly Closure[],
  from: CourtDay,
  step: 1 | -1 = 1,
): CourtDay {
  const isShut = (day: CourtDay): boolean =>
    isWeekend(day) || closuresOn(profile, day).some(({ kind }) => closures.includes(kind));
  let day = from;
  for (let tried = 0; tried < LONGEST_CLOSURE_DAYS && isShut(day); tried += 1) {
    day = addDays(day, step);
  }
  return day;
}

export function firstOpenDay(profile: Profile, from: CourtDay): CourtDay {
  return firstDayWithout(profile, ['LEGAL_HOLIDAY', 'STATE_HOLIDAY', 'OFFICE_CLOSURE'], from);
}

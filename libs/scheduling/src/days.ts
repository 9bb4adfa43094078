import type { Profile } from '@courtroll/courts';
import { addDays, daysBetween, refuse, type CourtDay } from '@courtroll/kernel';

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

export function requireNotPast({ today }: Profile, day: CourtDay, field?: string): void {
  if (day < today) {
    refuse('INVALID', 'DATE_IN_PAST', `${day} is past: at the court it is ${today}.`, field);
  }
}

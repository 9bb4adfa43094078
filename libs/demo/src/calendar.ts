import { addDays, courtDayOf, instantAt, type CourtDay, type Instant } from '@courtroll/kernel';

const HOLIDAYS = ['01-01', '06-19', '07-04', '11-11', '12-25'];
const HOUR_MS = 3_600_000;

/** A day on which the office was open. */
export interface WorkingDay {
  readonly day: CourtDay;
  readonly opensAtMs: number;
  readonly closesAtMs: number;
}

function isWorked(day: CourtDay): boolean {
  return new Date(day).getUTCDay() % 6 !== 0 && !HOLIDAYS.includes(day.slice(5));
}

/** The last working days, oldest first. Today counts once the office has been open an hour. */
export function workingDaysUntil(now: Instant, zone: string, count: number): WorkingDay[] {
  const days: WorkingDay[] = [];
  for (let day = courtDayOf(now, zone); days.length < count; day = addDays(day, -1)) {
    if (!isWorked(day)) continue;
    const opensAtMs = Date.parse(instantAt(day, '08:30', zone));
    const closesAtMs = Math.min(opensAtMs + 8 * HOUR_MS, Date.parse(now));
    if (closesAtMs - opensAtMs >= HOUR_MS) days.unshift({ day, opensAtMs, closesAtMs });
  }
  return days;
}

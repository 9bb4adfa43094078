import { courtDayOf, courtTimeOf, type CourtDay, type Instant } from '@courtroll/kernel';

/** As in 03/09/2026. */
export function printedDay(day: CourtDay): string {
  return day.replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$2/$3/$1');
}

export function printedInstant(at: Instant, zone: string): string {
  return `${printedDay(courtDayOf(at, zone))} ${courtTimeOf(at, zone)}`;
}

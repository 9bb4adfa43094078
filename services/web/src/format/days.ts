/*
 * A court day is text from end to end. It is never made into a Date in the browser's own zone,
 * which is how a filing late in the evening turns into the next day's.
 */

const DAY_MS = 86_400_000;
const ISO_DAY = /^(\d{4})-(\d\d)-(\d\d)$/;

export function formatDay(day: string | null | undefined): string {
  return day?.replace(ISO_DAY, '$2/$3/$1') ?? '';
}

/** The server writes days inside sentences as YYYY-MM-DD. */
export function withReadableDays(text: string): string {
  return text.replace(/(?<![\w-])(\d{4})-(0\d|1[0-2])-([0-3]\d)(?![\w-])/g, '$2/$3/$1');
}

export function formatInstant(instant: string, timeZone: string): string {
  const parts = {
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
    hour: '2-digit',
    minute: '2-digit',
  } as const;
  return new Intl.DateTimeFormat('en-US', { ...parts, timeZone, hourCycle: 'h23' })
    .format(new Date(instant))
    .replace(',', '');
}

export function isDay(text: string): boolean {
  return (
    ISO_DAY.test(text) &&
    !Number.isNaN(Date.parse(text)) &&
    new Date(text).toISOString().startsWith(text)
  );
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

/** Which way a date with a short or missing year lies from today. */
export type Direction = 'past' | 'future';

/** Reads 3/9/26, 3/9, 03092026, 030926, 2026-03-09, t for today, and -3 or +30 days from it. */
export function parseDay(
  typed: string,
  today: string,
  direction: Direction = 'past',
): string | undefined {
  const text = typed.trim().toLowerCase();
  if (isDay(text)) return text;
  if (/^(t|today)$/.test(text)) return today;
  if (/^[+-]\d{1,4}$/.test(text)) return addDays(today, Number(text));
  const [, month, day, year = ''] =
    /^(\d\d?)[/.\- ](\d\d?)(?:[/.\- ](\d\d|\d{4}))?$/.exec(text) ??
    /^(\d\d)(\d\d)(\d\d|\d{4})?$/.exec(text) ??
    [];
  if (!month || !day) return undefined;
  const inYear = (full: number): string =>
    `${String(full).padStart(4, '0')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  let full = Number(today.slice(0, 4 - year.length) + year);
  if (direction === 'past' && year.length < 4 && inYear(full) > today) full -= year ? 100 : 1;
  if (direction === 'future' && !year && inYear(full) < today) full += 1;
  return isDay(inYear(full)) ? inYear(full) : undefined;
}

/** Reads 14:30, 1430, 930, 2:30p and 2pm. */
export function parseTime(typed: string): string | undefined {
  const [, hours, minutes = '00', half] =
    /^(\d\d?)[:.]?(\d\d)? ?(?:([ap])\.?m?\.?)?$/.exec(typed.trim().toLowerCase()) ?? [];
  const hour = Number(hours);
  if (!hours || Number(minutes) > 59 || (half ? hour < 1 || hour > 12 : hour > 23))
    return undefined;
  return `${String(half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour).padStart(2, '0')}:${minutes}`;
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

/** As in "Monday, March 9, 2026". */
export function formatLongDay(day: string): string {
  return new Intl.DateTimeFormat('en-US', { dateStyle: 'full', timeZone: 'UTC' }).format(
    Date.parse(day),
  );
}

/** A month is written YYYY-MM. */
export function addMonths(month: string, months: number): string {
  const first = new Date(`${month}-01`);
  first.setUTCMonth(first.getUTCMonth() + months);
  return first.toISOString().slice(0, 7);
}

export function lastDayOf(month: string): string {
  return addDays(`${addMonths(month, 1)}-01`, -1);
}

/** As in "March 2026". */
export function formatMonth(month: string): string {
  const parts = { year: 'numeric', month: 'long', timeZone: 'UTC' } as const;
  return new Intl.DateTimeFormat('en-US', parts).format(Date.parse(`${month}-01`));
}

import { courtDay, type CourtDay } from '@courtroll/kernel';
import { UnreadableValue } from './table';

export const DATE_ORDERS = ['MDY', 'DMY', 'YMD'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface DateStyle {
  /** How to read a date that is all digits and does not begin with a four-digit year. */
  readonly dateOrder?: DateOrder;
  /** The first of the hundred years that a two-digit year can mean. */
  readonly twoDigitYearsFrom?: number;
}

const MAX_LENGTH = 80;
const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const ORDER_NAMES = { MDY: 'month, day, year', DMY: 'day, month, year', YMD: 'year, month, day' };

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME =
  /(?:,? (?:at )?|t|(?<=[a-z]\d{4}):)(?<clock>\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?)(?: ?(?<half>[ap])\.?m?\.?)? ?(?<zone>z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$/;

type Parts = Readonly<Record<'Y' | 'M' | 'D', string>>;

function fail(text: string, cause: string): never {
  throw new UnreadableValue(`"${text.slice(0, MAX_LENGTH)}" ${cause}.`);
}

/** Exporters write a bare date as midnight UTC. Any other zoned time may be another day at court. */
function withoutTime(date: string, text: string): string {
  const time = TIME.exec(date);
  const { clock = '', zone } = time?.groups ?? {};
  if (zone && /[1-9]/.test(clock)) {
    fail(text, 'has a time zone, so it may be another day at the court. Give the court’s own date');
  }
  return date.slice(0, time?.index);
}

function inOrder(order: string, tokens: readonly string[]): Parts {
  const part = (letter: string): string => tokens[order.indexOf(letter)] ?? '';
  return { Y: part('Y'), M: part('M'), D: part('D') };
}

/** No month is numbered like a century, so eight digits can be a date in only one of these ways. */
function splitDigits(digits: string): string[] {
  const isYearFirst = /^(18|19|20|21)\d\d(0\d|1[0-2])/.test(digits);
  return (isYearFirst ? /(.{4})(..)(..)/ : /(..)(..)(.{4})/).exec(digits)?.slice(1) ?? [];
}

function tokensOf(date: string): string[] {
  if (/^\d{8}$/.test(date)) return splitDigits(date);
  return date
    .replace(/(?<=\d)(st|nd|rd|th)\b( of\b)?/, '')
    .split(/[ ,./-]+|(?<=\d)(?=[a-z])|(?<=[a-z])(?=\d)/)
    .filter(Boolean);
}

function orderOf(tokens: readonly string[], { dateOrder }: DateStyle): DateOrder | undefined {
  const [first = '', second = '', third = ''] = tokens;
  if (/^\d{4}$/.test(first)) return 'YMD';
  if (/^[a-z]/.test(first)) return 'MDY';
  if (/^[a-z]/.test(second)) return dateOrder === 'YMD' && third.length < 4 ? 'YMD' : 'DMY';
  return dateOrder;
}

function monthOf(token: string): number {
  if (/^\d{1,2}$/.test(token)) return Number(token);
  return token.length < 3 ? 0 : MONTHS.findIndex((name) => name.startsWith(token)) + 1;
}

function yearOf(digits: string, { twoDigitYearsFrom: from }: DateStyle, text: string): number {
  if (digits.length === 4) return Number(digits);
  if (!from) fail(text, 'has a two-digit year. Write it in full, or set twoDigitYearsFrom');
  return from + ((Number(digits) - (from % 100) + 100) % 100);
}

/** The day that a cell names. Day and month are never guessed. Throws `UnreadableValue`. */
export function readDate(text: string, style: DateStyle = {}): CourtDay {
  const tidy = text.length > MAX_LENGTH ? '' : text.trim().toLowerCase().replace(/\s+/g, ' ');
  const tokens = tokensOf(withoutTime(tidy.replace(WEEKDAY, ''), text));
  if (/^\d{5}(\.\d+)?$/.test(tidy)) {
    fail(text, 'looks like a spreadsheet’s day number. Format the column as dates, and save again');
  }
  if (tokens.length !== 3) fail(text, 'is not a date');
  const order =
    orderOf(tokens, style) ?? fail(text, 'does not say which is the day. Set dateOrder to say so');
  const { Y, M, D } = inOrder(order, tokens);
  const notReal = `is not a real date when read as ${ORDER_NAMES[order]}`;
  if (!/^(\d\d){1,2}$/.test(Y) || !/^\d{1,2}$/.test(D)) fail(text, notReal);
  const year = yearOf(Y, style, text);
  if (year < 1800 || year > 2199) fail(text, 'is not between the years 1800 and 2199');
  const written = [year, monthOf(M), D].map((part) => String(part).padStart(2, '0')).join('-');
  return courtDay.safeParse(written).data ?? fail(text, notReal);
}

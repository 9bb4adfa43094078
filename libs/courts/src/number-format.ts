import { line, type CourtDay } from '@courtroll/kernel';

const SEQUENCE = /\{seq:([1-9])\}/;

export const numberFormat = line(30)
  .refine(
    (format) => format.split(SEQUENCE).length === 3,
    'must hold {seq:N} once, N being its digits',
  )
  .refine(
    (format) =>
      /^[A-Za-z0-9 ./-]*$/.test(format.replace(SEQUENCE, '').replace(/\{(year|yy)\}/g, '')),
    'may hold only {year}, {yy}, {seq:N}, letters, digits, spaces and . / -',
  );

/** The run of numbers that a format gives in one filing year. */
export interface NumberSeries {
  readonly prefix: string;
  readonly digits: number;
  readonly suffix: string;
}

export function seriesOf(format: string, filedOn: CourtDay): NumberSeries {
  const dated = format
    .replaceAll('{year}', filedOn.slice(0, 4))
    .replaceAll('{yy}', filedOn.slice(2, 4));
  const [prefix = '', digits = '1', suffix = ''] = dated
    .toUpperCase()
    .split(new RegExp(SEQUENCE, 'i'));
  return { prefix, digits: Number(digits), suffix };
}

export function numberIn({ prefix, digits, suffix }: NumberSeries, sequence: number): string {
  return `${prefix}${String(sequence).padStart(digits, '0')}${suffix}`;
}

/** The place of a number in the series, if it is one of the series' numbers. */
export function sequenceOf(series: NumberSeries, number: string): number | undefined {
  const digits = number.slice(series.prefix.length, number.length - series.suffix.length);
  const sequence = /^\d{1,9}$/.test(digits) ? Number(digits) : 0;
  return sequence > 0 && numberIn(series, sequence) === number.toUpperCase() ? sequence : undefined;
}

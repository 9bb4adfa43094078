import { decimalsOf } from '@courtroll/kernel';
import { UnreadableValue } from './table';

export const DECIMAL_MARKS = ['.', ','] as const;

export interface AmountStyle {
  /** The ISO code of the currency that amounts must be in. The default is USD. */
  readonly currency?: string;
  /** Settles an amount such as `1,250`, which could be read either way. */
  readonly decimalMark?: (typeof DECIMAL_MARKS)[number];
}

const MAX_LENGTH = 40;
const CURRENCY = /\p{Sc}|\b[A-Z]{3}(?![A-Z])|(?<=\d)[A-Z]{3}$/gu;
const NEGATIVE = /^[-−–].*\d|\d.*([-−–]|CR)$|^\(.*\)$/;
/** Thousands, or the lakhs and crores of India. */
const GROUPED = /^\d{1,3}(?:([., '’])\d{2,3})?(?:\1\d{2,3})*(?<=\D\d{3})$/;
/** No country that writes these signs writes a decimal comma after them. */
const POINT_FOLLOWS = /^[$£]/;

interface Unit {
  readonly marks: readonly string[];
  readonly decimals: number;
}

const units = new Map<string, Unit>();

function unitOf(currency: string): Unit {
  const known = units.get(currency);
  if (known) return known;
  const options = { style: 'currency', currency, currencyDisplay: 'narrowSymbol' } as const;
  const format = new Intl.NumberFormat('en-US', options);
  const sign = format.formatToParts(0).find(({ type }) => type === 'currency')?.value ?? currency;
  const unit = {
    marks: [currency, sign],
    decimals: decimalsOf(currency),
  };
  units.set(currency, unit);
  return unit;
}

/** Where the fraction begins, or nothing if the last mark could as well part the thousands. */
function endOfWhole(figure: string, decimalMark?: string): number | undefined {
  const at = Math.max(figure.lastIndexOf('.'), figure.lastIndexOf(','));
  const mark = figure[at];
  if (!mark || figure.indexOf(mark) < at) return figure.length;
  if (!/^[1-9]\d{0,2}[.,]\d{3}$/.test(figure)) return at;
  if (!decimalMark) return undefined;
  return mark === decimalMark ? at : figure.length;
}

/** Reads money as whole minor units. It goes by the digits, so nothing is ever rounded. */
export function readAmount(text: string, { currency = 'USD', decimalMark }: AmountStyle): number {
  const fail = (cause: string): never => {
    throw new UnreadableValue(`"${text.slice(0, MAX_LENGTH)}" ${cause}.`);
  };
  if (text.length > MAX_LENGTH) fail('is not an amount');
  const { marks, decimals } = unitOf(currency);
  const written = text.trim().toUpperCase().replace(/\s+/g, ' ');
  const figure = written.replace(CURRENCY, (mark) => (marks.includes(mark) ? '' : mark)).trim();
  // Spreadsheets show nothing as a dash in their accounting format.
  if (/^[-–]$/.test(figure)) return 0;
  if (NEGATIVE.test(figure) && /[1-9]/.test(figure)) fail('is negative');
  if (/\dE[+-]?\d/.test(figure)) fail('is in scientific notation, which may have lost digits');
  if (/\d/.test(figure) && /\p{Sc}/u.test(figure)) fail(`is not in ${currency}`);

  const unsigned = figure.replace(/^[-+(] ?|\)$/g, '');
  const end =
    endOfWhole(unsigned, POINT_FOLLOWS.test(written) ? '.' : decimalMark) ??
    fail(
      'could have a decimal mark or a thousands mark. Write it with its cents, or set decimalMark',
    );
  const [whole, fraction] = [unsigned.slice(0, end), unsigned.slice(end + 1)];
  const isNumber = (/^\d*$/.test(whole) || GROUPED.test(whole)) && /^\d*$/.test(fraction);
  if (!isNumber || whole + fraction === '') fail('is not an amount');
  if (/[1-9]/.test(fraction.slice(decimals))) fail('has a fraction of a cent');
  const minorUnits = whole.replace(/\D/g, '') + fraction.padEnd(decimals, '0').slice(0, decimals);
  return Number.isSafeInteger(Number(minorUnits)) ? Number(minorUnits) : fail('is too large');
}

/** A plain figure with the currency's decimals, such as `1250.00`. */
export function writeAmount(minorUnits: number, { currency = 'USD' }: AmountStyle): string {
  const { decimals } = unitOf(currency);
  return (minorUnits / 10 ** decimals).toFixed(decimals);
}

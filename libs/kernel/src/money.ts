import { z } from 'zod';
import { rule } from './refusal';

/** The cap keeps sums exact in a double. */
const MAX_CENTS = 1e13;

/** A change in an amount, or one side of a journal entry. */
export const signedCents = z
  .number()
  .refine(Number.isInteger, rule('FRACTIONAL_CENTS', 'must be a whole number of cents'))
  .refine(
    (amount) => Math.abs(amount) <= MAX_CENTS,
    rule('AMOUNT_TOO_LARGE', 'is larger than any amount a court can record'),
  )
  .meta({ scalar: 'Cents' });

/** Whole minor units of the court's currency. */
export const cents = signedCents.refine(
  (amount) => amount >= 0,
  rule('NEGATIVE_AMOUNT', 'cannot be negative'),
);

export const someCents = cents.min(1, 'must be more than nothing');

export function sumOf<Item>(items: readonly Item[], centsOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + centsOf(item), 0);
}

export function totalOf(items: readonly { readonly cents: number }[]): number {
  return sumOf(items, (item) => item.cents);
}

/** `amount × numerator ÷ denominator`, a half rounded up. Exact, however large the product. */
export function scaled(amount: number, numerator: number, denominator: number): number {
  return Number(
    (2n * BigInt(amount) * BigInt(numerator) + BigInt(denominator)) / (2n * BigInt(denominator)),
  );
}

/** A hundred per cent, in millionths. */
export const WHOLE = 1_000_000;

/** A percentage has at most four decimal places, so it is a whole number of millionths. */
export function millionths(percent: number): number {
  return Math.round(percent * 10_000);
}

const DAYS_IN_YEAR = 365;

/** Simple interest at a yearly rate. None runs backwards. */
export function simpleInterest(amount: number, yearlyPercent: number, days: number): number {
  return scaled(amount, millionths(yearlyPercent) * Math.max(0, days), DAYS_IN_YEAR * WHOLE);
}

/** Divides an amount by whole weights. The odd cents go to the largest remainders, so none is lost. */
export function apportion(amount: number, weights: readonly number[]): number[] {
  if (amount === 0) return weights.map(() => 0);
  const whole = BigInt(sumOf(weights, (weight) => weight));
  const exact = weights.map((weight, at) => ({ at, product: BigInt(amount) * BigInt(weight) }));
  const parts = exact.map(({ product }) => Number(product / whole));
  const byRemainder = exact.toSorted((a, b) => Number((b.product % whole) - (a.product % whole)));
  const favoured = new Set(
    byRemainder.slice(0, amount - sumOf(parts, (part) => part)).map(({ at }) => at),
  );
  return parts.map((part, at) => (favoured.has(at) ? part + 1 : part));
}

/** Gives each its limit in turn, until the amount runs out. */
export function fillInTurn(amount: number, limits: readonly number[]): number[] {
  let left = amount;
  return limits.map((limit) => {
    const part = Math.min(limit, left);
    left -= part;
    return part;
  });
}

/** Each item with its part in place of its own amount, less those whose part is nothing. */
export function withParts<Item extends object>(
  items: readonly Item[],
  parts: readonly number[],
): (Item & { readonly cents: number })[] {
  return items
    .map((item, at) => ({ ...item, cents: parts[at] ?? 0 }))
    .filter((item) => item.cents > 0);
}

/** How many digits a currency's minor unit has: 2 for dollars, and none for yen. */
export function decimalsOf(currency: string): number {
  return formatFor(currency).resolvedOptions().maximumFractionDigits ?? 2;
}

export function formatMoney(amountCents: number, currency: string): string {
  return formatFor(currency).format(amountCents / 10 ** decimalsOf(currency));
}

const formats = new Map<string, Intl.NumberFormat>();

/** Making one takes far longer than using it. */
function formatFor(currency: string): Intl.NumberFormat {
  const format =
    formats.get(currency) ?? new Intl.NumberFormat('en-US', { style: 'currency', currency });
  formats.set(currency, format);
  return format;
}

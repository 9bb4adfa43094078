import { z } from 'zod';

/** Whole minor units of the court's currency. The cap keeps sums exact in a double. */
export const cents = z
  .int({ error: 'must be a whole number of cents' })
  .min(0, 'cannot be negative')
  .max(1e13, 'is larger than any amount a court can record')
  .meta({ scalar: 'Cents' });

export const someCents = cents.min(1, 'must be more than nothing');

/** A change in an amount, or one side of a journal entry. */
export const signedCents = z.int().meta({ scalar: 'Cents' });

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

/** A percentage has at most four decimal places, so it is a whole number of millionths. */
export function millionths(percent: number): number {
  return Math.round(percent * 10_000);
}

/** Divides an amount by whole weights. The odd cents go to the largest remainders, so none is lost. */
export function apportion(amount: number, weights: readonly number[]): number[] {
  const whole = BigInt(sumOf(weights, (weight) => weight));
  if (amount === 0) return weights.map(() => 0);
  const exact = weights.map((weight, at) => ({ at, product: BigInt(amount) * BigInt(weight) }));
  const parts = exact.map(({ product }) => Number(product / whole));
  const byRemainder = exact.toSorted((a, b) => Number((b.product % whole) - (a.product % whole)));
  const favoured = new Set(
    byRemainder.slice(0, amount - sumOf(parts, (part) => part)).map(({ at }) => at),
  );
  return parts.map((part, at) => (favoured.has(at) ? part + 1 : part));
}

export function formatMoney(amountCents: number, currency: string): string {
  const format = new Intl.NumberFormat('en-US', { style: 'currency', currency });
  return format.format(amountCents / 10 ** (format.resolvedOptions().maximumFractionDigits ?? 2));
}

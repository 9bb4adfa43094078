import { z } from 'zod';

/** Whole minor units of the court's currency. The cap keeps sums exact in a double. */
export const cents = z
  .int({ error: 'must be a whole number of cents' })
  .min(0, 'cannot be negative')
  .max(1e13, 'is larger than any amount a court can record')
  .meta({ scalar: 'Cents' });

export function formatMoney(amountCents: number, currency: string): string {
  const format = new Intl.NumberFormat('en-US', { style: 'currency', currency });
  return format.format(amountCents / 10 ** (format.resolvedOptions().maximumFractionDigits ?? 2));
}

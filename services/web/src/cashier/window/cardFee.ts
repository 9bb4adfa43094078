import { sumOf } from '../../format/money';
import type { Fee } from '../tables';

export type CardFee = Pick<Fee, 'amountCents' | 'percent' | 'minCents' | 'maxCents'>;

const MILLION = 1_000_000;

function amountOf({ amountCents, percent, minCents, maxCents }: CardFee, cents: number): number {
  if (!amountCents && !percent) return 0;
  // In whole millionths, so that half a cent rounds up here as it does on the server.
  const share = Math.round((cents * Math.round((percent ?? 0) * 10_000)) / MILLION);
  return Math.min(Math.max((amountCents ?? 0) + share, minCents ?? 0), maxCents ?? Infinity);
}

/** What a card must be charged on top of an amount. */
export function cardFeeOn(cents: number, fees: readonly CardFee[]): number {
  return cents > 0 ? sumOf(fees, (fee) => amountOf(fee, cents)) : 0;
}

/** How much of a card's whole charge is fee: that on the most it can pay besides. */
export function cardFeeIn(chargedCents: number, fees: readonly CardFee[]): number {
  let [least, most] = [0, chargedCents];
  while (least < most) {
    const base = Math.ceil((least + most) / 2);
    if (base + cardFeeOn(base, fees) <= chargedCents) least = base;
    else most = base - 1;
  }
  return cardFeeOn(least, fees);
}

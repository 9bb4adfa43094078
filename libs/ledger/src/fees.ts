import type { FeeTrigger, Profile, Row } from '@courtroll/courts';
import { apportion, millionths, scaled, totalOf, type CourtDay } from '@courtroll/kernel';

export type Fee = Row<'fees'>;

export interface Share {
  readonly fund: string;
  readonly cents: number;
}

export function feesOn(
  profile: Profile,
  trigger: FeeTrigger,
  on: CourtDay,
  caseType?: string,
): Fee[] {
  return profile.rowsFor('fees', caseType, on).filter(({ assessedOn }) => assessedOn === trigger);
}

/** What a fee comes to on a fine, or a card fee on a payment. */
export function amountOf({ amountCents = 0, perCents, percent = 0 }: Fee, baseCents = 0): number {
  const units = perCents ? Math.ceil(baseCents / perCents) : 1;
  return amountCents * units + scaled(baseCents, millionths(percent), 1_000_000);
}

/** Splits a payment among funds. Fixed sums come out of the first cents paid on a debt. */
export function sharesOf(
  { shares }: Pick<Fee, 'shares'>,
  cents: number,
  paidBeforeCents = 0,
): Share[] {
  let start = 0;
  const fixed = shares.map(({ fixedCents = 0 }) => {
    const overlap =
      Math.min(start + fixedCents, paidBeforeCents + cents) - Math.max(start, paidBeforeCents);
    start += fixedCents;
    return { cents: Math.max(0, overlap) };
  });
  const rest = apportion(
    cents - totalOf(fixed),
    shares.map(({ percent = 0 }) => millionths(percent)),
  );
  return shares
    .map(({ fund }, at) => ({ fund, cents: (fixed[at]?.cents ?? 0) + (rest[at] ?? 0) }))
    .filter((share) => share.cents > 0);
}

/** A debt outlives the fee that made it, and is then split as the fee last was. */
export function feeForPayment(profile: Profile, code: string, on: CourtDay): Fee {
  const versions = profile.versionsOf('fees', code).filter(({ shares }) => shares.length > 0);
  const fee = versions.findLast(({ effectiveFrom = on }) => effectiveFrom <= on) ?? versions[0];
  return fee ?? profile.require('fees', code, { field: 'fee', on });
}

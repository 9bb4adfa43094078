import type { FeeTrigger, FundShare, Profile, Row } from '@courtroll/courts';
import {
  apportion,
  fillInTurn,
  grouped,
  millionths,
  scaled,
  totalOf,
  WHOLE,
  withParts,
  type CourtDay,
} from '@courtroll/kernel';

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

type Formula = Pick<Fee, 'amountCents' | 'perCents' | 'percent' | 'minCents' | 'maxCents'>;

/** What a fee comes to on a fine, or a card fee on a payment. With no formula it is nothing. */
export function amountOf(formula: Formula, baseCents = 0): number {
  const { amountCents = 0, perCents, percent = 0, minCents = 0, maxCents = Infinity } = formula;
  if (amountCents === 0 && percent === 0) return 0;
  const units = perCents ? Math.ceil(baseCents / perCents) : 1;
  const cents = amountCents * units + scaled(baseCents, millionths(percent), WHOLE);
  return Math.min(Math.max(cents, minCents), maxCents);
}

export interface Charged {
  readonly fee: Fee;
  readonly cents: number;
}

/** The fees that are added on top of an amount paid by card. */
export function cardFeesOn(profile: Profile, baseCents: number): Charged[] {
  return feesOn(profile, 'CARD_PAYMENT', profile.today)
    .map((fee) => ({ fee, cents: amountOf(fee, baseCents) }))
    .filter(({ cents }) => cents > 0);
}

/** The fees inside a card's whole charge: those on the most that it can pay besides them. */
export function cardFeesWithin(profile: Profile, chargedCents: number): Charged[] {
  let [least, most] = [0, chargedCents];
  while (least < most) {
    const base = Math.ceil((least + most) / 2);
    if (base + totalOf(cardFeesOn(profile, base)) <= chargedCents) least = base;
    else most = base - 1;
  }
  return cardFeesOn(profile, least);
}

/** One share for each fund. */
export function byFund(shares: readonly Share[]): Share[] {
  return grouped(shares, ({ fund }) => fund).map((theirs) => ({
    fund: theirs[0].fund,
    cents: totalOf(theirs),
  }));
}

/**
 * Splits a payment among funds. A fixed sum is made up first, counting what its fund has already
 * had from the same debt, so it is paid once however the payments are divided or undone.
 */
export function sharesOf(
  formula: readonly FundShare[],
  cents: number,
  had: readonly Share[] = [],
): Share[] {
  const funds = formula.map(({ fund }) => ({ fund }));
  const stillFixed = formula.map(({ fund, fixedCents = 0 }) =>
    Math.max(0, fixedCents - totalOf(had.filter((share) => share.fund === fund))),
  );
  const fixed = withParts(funds, fillInTurn(cents, stillFixed));
  const weights = formula.map(({ percent = 0 }) => millionths(percent));
  return byFund([...fixed, ...withParts(funds, apportion(cents - totalOf(fixed), weights))]);
}

/** A debt outlives the fee that made it, and is then split as the fee last was. */
export function feeForPayment(profile: Profile, code: string, on: CourtDay): Fee {
  const versions = profile.versionsOf('fees', code).filter(({ shares }) => shares.length > 0);
  const fee = versions.findLast(({ effectiveFrom = on }) => effectiveFrom <= on) ?? versions[0];
  return fee ?? profile.require('fees', code, { field: 'fee', on });
}

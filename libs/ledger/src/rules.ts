import { MONEY_TABLES, type Profile, type Row } from '@courtroll/courts';
import { formatMoney, refuse } from '@courtroll/kernel';

const UNSET = MONEY_TABLES.moneyRules.parse({ code: 'RULES', name: 'Money rules' });

export function rulesOf(profile: Profile): Row<'moneyRules'> {
  return profile.find('moneyRules', 'RULES') ?? UNSET;
}

export function money(profile: Profile, cents: number): string {
  return formatMoney(cents, profile.settings.currency);
}

/** Refuses an amount that can only be a slip of the finger. */
export function plausible(profile: Profile, cents: number, field: string): number {
  const { largestAmountCents } = rulesOf(profile);
  if (cents <= largestAmountCents) return cents;
  const message = `${money(profile, cents)} is above this court’s limit of ${money(profile, largestAmountCents)}.`;
  return refuse('INVALID', 'AMOUNT_TOO_LARGE', message, field);
}

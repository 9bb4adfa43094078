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

function passesLuhn(digits: string): boolean {
  const weighed = [...digits].reverse().map((digit, at) => Number(digit) * (at % 2 ? 2 : 1));
  return weighed.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

/** The log is for ever, so a card number typed into any field of a payment must not reach it. */
export function refuseCardNumbers(input: unknown, path = ''): void {
  if (typeof input === 'object' && input) {
    for (const [key, value] of Object.entries(input)) {
      if (!/Ids?$/.test(key)) refuseCardNumbers(value, path ? `${path}.${key}` : key);
    }
  }
  const runs =
    typeof input === 'string' ? [...input.matchAll(/\d{13,19}|\d{4}(?:[ .-]\d{3,6}){2,3}/g)] : [];
  if (
    runs
      .map(([run]) => run.replace(/\D/g, ''))
      .some((digits) => digits.length >= 13 && passesLuhn(digits))
  ) {
    refuse(
      'INVALID',
      'CARD_NUMBER',
      'This looks like a card number, which is never stored. Give the approval code or the last four digits.',
      path,
    );
  }
}

import { debtsOf, OPENING_BALANCE, openAccount } from '@courtroll/accounts';
import type { CaseFile } from '@courtroll/cases';
import { cents, refuse } from '@courtroll/kernel';
import { money, plausible } from '@courtroll/ledger';
import { z } from 'zod';
import { refuseAsChanged } from './comparing';
import type { LegacyCase } from './legacy-case';
import type { Oddities } from './oddities';

export const figures = z.object({ assessedCents: cents, paidCents: cents, owingCents: cents });
export type Figures = z.output<typeof figures>;

/** What the balance has that the assessments less the payments do not explain. */
export function unexplainedCents({ assessedCents, paidCents, owingCents }: Figures): number {
  return owingCents - (assessedCents - paidCents);
}

/** A payment is never inferred: only a blank assessment or balance is worked out from the rest. */
function figuresOf({ profile }: CaseFile, { account }: LegacyCase): Figures | undefined {
  const { paid = 0, balance, assessed = (balance ?? 0) + paid } = account ?? {};
  const owing = balance ?? assessed - paid;
  if (owing < 0) {
    const message = 'More was paid than assessed, and there is no balance to say what is owing.';
    refuse('INVALID', 'OVERPAID', message, 'account.paid');
  }
  if (assessed + paid + owing === 0) return undefined;
  return {
    paidCents: plausible(profile, paid, 'account.paid'),
    owingCents: plausible(profile, owing, `account.${balance ? 'balance' : 'assessed'}`),
    assessedCents: plausible(profile, assessed, 'account.assessed'),
  };
}

function figuresOnRecord(file: CaseFile): Figures | undefined {
  const debt = debtsOf(file).find(({ source }) => source === OPENING_BALANCE);
  if (!debt) return undefined;
  const { PAID_BEFORE: paid = 0, CONVERSION: unexplained = 0 } = debt.adjustments;
  return {
    assessedCents: debt.cents,
    paidCents: 0 - paid,
    owingCents: debt.cents + paid + unexplained,
  };
}

function inWords({ profile }: CaseFile, { assessedCents, paidCents, owingCents }: Figures): string {
  return `${money(profile, assessedCents)} assessed, ${money(profile, paidCents)} paid, ${money(profile, owingCents)} owing`;
}

/** The opening balance that a case lacks. One that was converted before must not have changed. */
export function missingBalance(file: CaseFile, legacy: LegacyCase): Figures | undefined {
  const [given, stored] = [figuresOf(file, legacy), figuresOnRecord(file)];
  if (!stored) return given;
  const { assessed, paid, balance } = legacy.account ?? {};
  const isSilent = (assessed ?? paid ?? balance) === undefined;
  if (!isSilent && (!given || inWords(file, given) !== inWords(file, stored))) {
    refuseAsChanged(`The case was converted with ${inWords(file, stored)}.`, 'account');
  }
  return undefined;
}

/** Also settles that the fee tables assess nothing for the counts converted. Returns what to docket. */
export async function convertBalance(
  file: CaseFile,
  legacy: LegacyCase,
  opening: Figures | undefined,
  oddities: Oddities,
): Promise<string | undefined> {
  if (!opening || !legacy.account) {
    await openAccount(file, undefined);
    return undefined;
  }
  const { fee, dueOn = legacy.disposedOn ?? legacy.closedOn ?? legacy.filedOn } = legacy.account;
  await openAccount(file, { ...opening, dueOn, fee: file.code('fees', fee, 'account.fee') });
  const difference = unexplainedCents(opening);
  if (difference !== 0) oddities.note('NOT_BALANCING', money(file.profile, difference));
  return `Opening balance: ${inWords(file, opening)}.`;
}

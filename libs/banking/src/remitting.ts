import {
  cents,
  defineCommand,
  grouped,
  id,
  monthOf,
  plainCode,
  refuse,
  signedCents,
  sumOf,
  totalOf,
} from '@courtroll/kernel';
import {
  bankAccount,
  booksOf,
  credit,
  debit,
  fundAccount,
  tallyFunds,
  type Books,
} from '@courtroll/ledger';
import { z } from 'zod';
import { loadBank, whichBank, type BankFile } from './bank';
import { issuePayout, payoutMethod, type Payout } from './payout';

/** What is brought and collected, less what was paid earlier, is remitted or carried. */
export const remittance = z.object({
  fund: plainCode,
  /** A shortfall from earlier months, as a negative amount. */
  broughtCents: signedCents,
  collectedCents: signedCents,
  /** Remitted ahead of the close, less cheques that were stopped or voided. */
  paidEarlierCents: signedCents,
  remittedCents: cents,
  carriedCents: signedCents,
});
export type Remittance = z.output<typeof remittance>;

/** A fund that was paid too much is never billed: it gets nothing until the shortfall is made up. */
export function remittancesFor(
  { unremitted, closedThrough = '' }: Books,
  closing: string,
): Remittance[] {
  const due = unremitted.filter(({ month }) => month <= closing);
  const remittances = grouped(due, ({ fund }) => fund).map((theirs) => {
    const broughtCents = totalOf(theirs.filter(({ month }) => month <= closedThrough));
    const paidEarlierCents = sumOf(theirs, ({ paidCents }) => paidCents);
    const netCents = totalOf(theirs) - paidEarlierCents;
    return {
      fund: theirs[0].fund,
      broughtCents,
      collectedCents: totalOf(theirs) - broughtCents,
      paidEarlierCents,
      remittedCents: Math.max(0, netCents),
      carriedCents: Math.min(0, netCents),
    };
  });
  return remittances.sort((a, b) => (a.fund < b.fund ? -1 : 1));
}

export function remit(
  bank: BankFile,
  { fund, remittedCents }: Pick<Remittance, 'fund' | 'remittedCents'>,
  { month, method }: { month: string; method: Payout['method'] },
): Promise<string> {
  const payee = { name: bank.profile.versionsOf('funds', fund).at(-1)?.payee ?? fund };
  const payout = { method, payee, cents: remittedCents, remits: { fund, month }, items: [] };
  return issuePayout(bank, payout, [
    debit(fundAccount(fund), remittedCents),
    credit(bankAccount(bank.account.code), remittedCents),
  ]);
}

export const remitFund = defineCommand({
  name: 'remitFund',
  description:
    'Pays a fund what it has collected in the current month, for an agency that cannot wait for the close.',
  permission: 'KEEP_BOOKS',
  input: z.object({
    ...whichBank,
    fund: plainCode.describe('A code from the court’s funds.'),
    method: payoutMethod.default('CHEQUE').describe('How it is paid.'),
  }),
  result: z.object({
    payoutId: id.describe('The check or transfer.'),
    amountCents: cents.describe('What it is for.'),
  }),
  load: loadBank,
  async decide({ fund, method }, bank, tx) {
    const { code: court, today } = bank.profile;
    const month = monthOf(today);
    const theirs = (await booksOf(tx, court)).unremitted.filter((one) => one.fund === fund);
    const netOf = (isCounted: (other: string) => boolean): number =>
      sumOf(theirs, (one) => (isCounted(one.month) ? one.cents - one.paidCents : 0));
    // An earlier month's money goes out when that month closes, but its shortfall counts now.
    const shortfall = Math.min(
      0,
      netOf((other) => other < month),
    );
    const amountCents = netOf((other) => other === month) + shortfall;
    if (amountCents <= 0) {
      refuse('BLOCKED', 'NOTHING_OWED', 'This fund is owed nothing for this month.', 'fund');
    }
    await tallyFunds(tx, court, today, [{ fund, cents: 0, paidCents: amountCents }]);
    const payoutId = await remit(bank, { fund, remittedCents: amountCents }, { month, method });
    return { payoutId, amountCents };
  },
});

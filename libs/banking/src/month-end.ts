import { relistTills, tillsOf, type TillList } from '@courtroll/cashiering';
import type { Profile } from '@courtroll/courts';
import {
  cents,
  confirmed,
  defineCommand,
  defineEvent,
  id,
  month,
  monthOf,
  plainCode,
  refuse,
  requireConfirmation,
  signedCents,
  totalOf,
  unique,
} from '@courtroll/kernel';
import {
  bankAccount,
  booksOf,
  credit,
  debit,
  fundAccount,
  money,
  restateBooks,
  type Books,
} from '@courtroll/ledger';
import { z } from 'zod';
import { loadBank, whichBank } from './bank';
import { issuePayout, payoutMethod } from './payout';

const remittance = z.object({
  fund: plainCode,
  /** A shortfall from earlier months, as a negative amount. */
  broughtCents: signedCents,
  collectedCents: signedCents,
  remittedCents: cents,
  carriedCents: signedCents,
});
export type Remittance = z.output<typeof remittance>;

export const MonthClosed = defineEvent('MonthClosed', {
  description: 'A month, and any before it, was closed for good, and its money sent to the funds.',
  clear: { month, funds: z.array(remittance.extend({ payoutId: id.optional() })) },
});

/** A fund that was paid too much is never billed: it gets nothing until the shortfall is made up. */
export function remittancesFor(
  { unremitted, closedThrough = '' }: Books,
  closing: string,
): Remittance[] {
  const due = unremitted.filter((one) => one.month <= closing);
  return unique(due.map(({ fund }) => fund))
    .sort()
    .map((fund) => {
      const theirs = due.filter((one) => one.fund === fund);
      const [total, broughtCents] = [
        totalOf(theirs),
        totalOf(theirs.filter((one) => one.month <= closedThrough)),
      ];
      return {
        fund,
        broughtCents,
        collectedCents: total - broughtCents,
        remittedCents: Math.max(0, total),
        carriedCents: Math.min(0, total),
      };
    });
}

/** What stops a month from closing, and what should be looked at first. */
export function closingChecks(
  profile: Profile,
  books: Books,
  { tills }: TillList,
  closing: string,
): { blockers: string[]; warnings: string[] } {
  const theirs = tills.filter(({ businessOn }) => monthOf(businessOn) <= closing);
  const daysOf = (isOpen: boolean): string[] =>
    unique(theirs.filter((till) => till.isOpen === isOpen).map(({ businessOn }) => businessOn));
  const short = remittancesFor(books, closing).filter(({ carriedCents }) => carriedCents < 0);
  return {
    blockers: [
      ...(closing <= (books.closedThrough ?? '')
        ? [`The books are already closed through ${books.closedThrough}.`]
        : []),
      ...(closing >= monthOf(profile.today) ? ['The month is not over yet.'] : []),
      ...daysOf(true).map((day) => `A till of ${day} is still open.`),
    ],
    warnings: [
      ...daysOf(false).map((day) => `A till of ${day} has not been deposited.`),
      ...short.map(
        ({ fund, carriedCents }) =>
          `${profile.nameOf('funds', fund)} is ${money(profile, -carriedCents)} short, which carries forward.`,
      ),
    ],
  };
}

export const closeMonth = defineCommand({
  name: 'closeMonth',
  description:
    'Closes a month for good, and pays each fund what it is owed. Nothing can be dated in it afterwards.',
  permission: 'KEEP_BOOKS',
  input: z.object({
    ...whichBank,
    month: month.describe('The month, as YYYY-MM. Any earlier open month closes with it.'),
    method: payoutMethod.default('CHEQUE').describe('How the funds are paid.'),
    confirmed,
  }),
  result: z.object({}),
  load: loadBank,
  async decide({ month: closing, method, confirmed: isConfirmed }, bank, tx) {
    const { profile } = bank;
    const books = await booksOf(tx, profile.code);
    const { blockers, warnings } = closingChecks(
      profile,
      books,
      await tillsOf(tx, profile.code),
      closing,
    );
    if (blockers.length > 0)
      refuse(
        'BLOCKED',
        'CANNOT_CLOSE_MONTH',
        'The month cannot be closed.',
        blockers.map((message) => ({ message })),
      );
    if (warnings.length > 0)
      requireConfirmation(isConfirmed, 'MONTH_NEEDS_A_LOOK', warnings.join(' '));
    const funds = [];
    for (const one of remittancesFor(books, closing)) {
      const { fund, remittedCents } = one;
      const payee = { name: profile.versionsOf('funds', fund).at(-1)?.payee ?? fund };
      const payout = {
        method,
        payee,
        cents: remittedCents,
        remits: { fund, month: closing },
        items: [],
      };
      const lines = [
        debit(fundAccount(fund), remittedCents),
        credit(bankAccount(bank.account.code), remittedCents),
      ];
      funds.push({
        ...one,
        payoutId: remittedCents > 0 ? await issuePayout(bank, payout, lines) : undefined,
      });
    }
    const carried = funds
      .filter(({ carriedCents }) => carriedCents < 0)
      .map(({ fund, carriedCents }) => ({ month: closing, fund, cents: carriedCents }));
    await restateBooks(tx, profile.code, ({ unremitted }) => ({
      closedThrough: closing,
      unremitted: [...carried, ...unremitted.filter((one) => one.month > closing)],
    }));
    // Written only so that a till opened as the month ends conflicts with this, and is seen.
    await relistTills(tx, profile.code, () => ({}));
    (await tx.read({ name: `months-${profile.code}`, lastEventOnly: true })).record(MonthClosed, {
      month: closing,
      funds,
    });
    return {};
  },
});

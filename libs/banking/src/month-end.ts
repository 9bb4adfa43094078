import { relistTills, tillsOf, type TillList } from '@courtroll/cashiering';
import type { Profile } from '@courtroll/courts';
import {
  confirmed,
  defineCommand,
  defineEvent,
  id,
  month,
  monthOf,
  refuse,
  requireConfirmation,
  unique,
  type StreamRef,
} from '@courtroll/kernel';
import { booksOf, money, restateBooks, type Books } from '@courtroll/ledger';
import { z } from 'zod';
import { loadBank, whichBank } from './bank';
import { payoutMethod } from './payout';
import { remit, remittance, remittancesFor } from './remitting';

const monthsStream = (court: string): StreamRef => ({
  name: `months-${court}`,
  lastEventOnly: true,
});

export const MonthClosed = defineEvent('MonthClosed', {
  description: 'A month, and any before it, was closed for good, and its money sent to the funds.',
  clear: { month, funds: z.array(remittance.extend({ payoutId: id.optional() })) },
});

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

  const blockers: string[] = [];
  const { closedThrough = '' } = books;
  if (closing <= closedThrough)
    blockers.push(`The books are already closed through ${closedThrough}.`);
  if (closing >= monthOf(profile.today)) blockers.push('The month is not over yet.');
  blockers.push(...daysOf(true).map((day) => `A till of ${day} is still open.`));

  const warnings = daysOf(false).map((day) => `A till of ${day} has not been deposited.`);
  for (const { fund, carriedCents } of remittancesFor(books, closing)) {
    if (carriedCents === 0) continue;
    const short = money(profile, -carriedCents);
    warnings.push(`${profile.nameOf('funds', fund)} is ${short} short, which carries forward.`);
  }
  return { blockers, warnings };
}

function closed(books: Books, closing: string): Partial<Books> {
  const carried = remittancesFor(books, closing)
    .filter(({ carriedCents }) => carriedCents < 0)
    .map(({ fund, carriedCents }) => ({ month: closing, fund, cents: carriedCents, paidCents: 0 }));
  const later = books.unremitted.filter((one) => one.month > closing);
  return { closedThrough: closing, unremitted: [...carried, ...later] };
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
  async decide(input, bank, tx) {
    const { profile } = bank;
    const { code: court } = profile;
    const [books, tills] = [await booksOf(tx, court), await tillsOf(tx, court)];
    const { blockers, warnings } = closingChecks(profile, books, tills, input.month);
    if (blockers.length > 0) {
      const problems = blockers.map((message) => ({ message }));
      refuse('BLOCKED', 'CANNOT_CLOSE_MONTH', 'The month cannot be closed.', problems);
    }
    if (warnings.length > 0) {
      requireConfirmation(input.confirmed, 'MONTH_NEEDS_A_LOOK', warnings.join(' '));
    }
    const funds = [];
    for (const due of remittancesFor(books, input.month)) {
      const payoutId = due.remittedCents > 0 ? await remit(bank, due, input) : undefined;
      funds.push({ ...due, payoutId });
    }
    await restateBooks(tx, court, () => closed(books, input.month));
    // Written only so that a till opened as the month ends conflicts with this, and is seen.
    await relistTills(tx, court, () => ({}));
    (await tx.read(monthsStream(court))).record(MonthClosed, { month: input.month, funds });
    return {};
  },
});

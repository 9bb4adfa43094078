import {
  confirmed,
  courtDay,
  defineCommand,
  distinct,
  id,
  refuse,
  requireConfirmation,
  signedCents,
  totalOf,
  type CourtDay,
} from '@courtroll/kernel';
import { bankAccount, cardless, credit, debit, money, plausible, post } from '@courtroll/ledger';
import { z } from 'zod';
import {
  BankEntryPosted,
  BankReconciled,
  bankSlice,
  enterItem,
  loadBank,
  whichBank,
  type BankFile,
} from './bank';
import { PayoutAdvanced, payoutStream } from './payout';

const bankEntry = z
  .object({
    amountCents: signedCents
      .refine((cents) => cents !== 0, 'cannot be nothing')
      .describe('Positive for a credit, negative for a charge.'),
    description: cardless.line(200).describe('What the statement calls it.'),
  })
  .meta({
    title: 'BankEntry',
    description: 'Something on a statement that the books do not have yet.',
  });

/** Returns their ids. They post today, because the statement's month may be closed. */
function postEntries(
  bank: BankFile,
  entries: readonly z.output<typeof bankEntry>[],
  through: CourtDay,
): string[] {
  const { profile, stream, account } = bank;
  return entries.map(({ amountCents: cents, description }, at) => {
    plausible(profile, Math.abs(cents), `entries.${at}.amountCents`);
    const itemId = enterItem(bank, { kind: 'BANK_ENTRY', cents, on: through });
    const lines = [debit(bankAccount(account.code), cents), credit('BANK_CHARGES', cents)];
    stream.record(BankEntryPosted, { itemId, description, ...post(profile.today, lines) });
    return itemId;
  });
}

/** Returns the ids of all that clears: what is ticked, and each cancelled cheque with its undoing. */
async function clear(
  { tx, stream, profile }: BankFile,
  tickedIds: readonly string[],
  through: CourtDay,
): Promise<Set<string>> {
  const { outstanding } = stream.state(bankSlice);
  const cancelled = new Set(outstanding.map(({ cancels }) => cancels));
  const items = new Map(outstanding.map((item) => [item.itemId, item]));
  for (const itemId of tickedIds) {
    const item = items.get(itemId);
    if (!item || item.on > through || item.cancels || cancelled.has(itemId)) {
      const message =
        'One of these is not outstanding, is dated after the statement, or was stopped.';
      refuse('INVALID', 'UNKNOWN_BANK_ITEM', message, 'clearedIds');
    }
    if (item.kind !== 'PAYOUT') continue;
    const payout = await tx.read(payoutStream(itemId));
    payout.record(PayoutAdvanced, { step: 'CLEARED', on: through, ...post(profile.today, []) });
  }
  const pairs = outstanding.flatMap(({ itemId, on, cancels }) =>
    cancels && on <= through ? [itemId, cancels] : [],
  );
  return new Set([...tickedIds, ...pairs]);
}

export const reconcileBank = defineCommand({
  name: 'reconcileBank',
  description:
    'Compares a bank statement with the books, clearing the items on it and carrying the rest forward.',
  permission: 'KEEP_BOOKS',
  input: z.object({
    ...whichBank,
    through: courtDay.describe('The last day of the statement.'),
    statementCents: signedCents.describe('Its closing balance.'),
    clearedIds: distinct(id, 5000).default([]).describe('The outstanding items that appear on it.'),
    entries: z
      .array(bankEntry)
      .max(100)
      .default([])
      .describe(
        'Its charges and credits, and for a first statement the opening balance. They post today.',
      ),
    confirmed,
  }),
  result: z.object({
    discrepancyCents: signedCents.describe(
      'The statement, with outstanding items, less the books.',
    ),
  }),
  load: loadBank,
  async decide({ through, statementCents, ...input }, bank) {
    const { profile, stream } = bank;
    const { reconciledThrough = '', clearedCents } = stream.state(bankSlice);
    if (profile.pastDay(through, 'through') <= reconciledThrough) {
      const message = `The account is reconciled through ${reconciledThrough}.`;
      refuse('INVALID', 'ALREADY_RECONCILED', message, 'through');
    }
    const entered = postEntries(bank, input.entries, through);
    const cleared = await clear(bank, [...input.clearedIds, ...entered], through);
    const items = stream.state(bankSlice).outstanding.filter(({ on }) => on <= through);
    const bookCents = clearedCents + totalOf(items);
    const outstandingCents = totalOf(items.filter(({ itemId }) => !cleared.has(itemId)));
    const discrepancyCents = statementCents + outstandingCents - bookCents;
    if (discrepancyCents !== 0) {
      plausible(profile, Math.abs(discrepancyCents), 'statementCents');
      const difference = money(profile, Math.abs(discrepancyCents));
      const warning = `The bank has ${difference} ${discrepancyCents > 0 ? 'more' : 'less'} than the books. That will be carried forward as a discrepancy.`;
      requireConfirmation(input.confirmed, 'BANK_DOES_NOT_RECONCILE', warning);
    }
    const totals = { statementCents, bookCents, outstandingCents, discrepancyCents };
    const reconciled = { ...totals, through, clearedIds: [...cleared] };
    stream.record(BankReconciled, reconciled, { effectiveOn: through });
    return { discrepancyCents };
  },
});

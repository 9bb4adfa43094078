import { caseIds } from '@courtroll/cases';
import { caseInCourt } from '@courtroll/cashiering';
import {
  apportion,
  confirmed,
  courtDay,
  defineCommand,
  distinct,
  id,
  line,
  refuse,
  requireConfirmation,
  signedCents,
  someCents,
  totalOf,
} from '@courtroll/kernel';
import {
  bankAccount,
  credit,
  debit,
  money,
  move,
  parcelsSlice,
  plausible,
  post,
  repurposed,
} from '@courtroll/ledger';
import { z } from 'zod';
import { BankEntryPosted, BankReconciled, bankSlice, enterItem, loadBank, whichBank } from './bank';
import { PayoutAdvanced, payoutStream } from './payout';

const bankEntry = z
  .object({
    amountCents: signedCents
      .refine((cents) => cents !== 0, 'cannot be nothing')
      .describe('Positive for a credit, negative for a charge.'),
    description: line(200).describe('What the statement calls it.'),
  })
  .meta({
    title: 'BankEntry',
    description: 'Something on a statement that the books do not have yet.',
  });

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
  async decide({ through, statementCents, entries, ...input }, bank, tx) {
    const { profile, stream, account } = bank;
    const { reconciledThrough, clearedCents } = stream.state(bankSlice);
    if (profile.pastDay(through, 'through') <= (reconciledThrough ?? '')) {
      refuse(
        'INVALID',
        'ALREADY_RECONCILED',
        `The account is reconciled through ${reconciledThrough}.`,
        'through',
      );
    }
    const cleared = new Set(input.clearedIds);
    for (const [at, { amountCents: cents, description }] of entries.entries()) {
      plausible(profile, Math.abs(cents), `entries.${at}.amountCents`);
      const itemId = enterItem(bank, { kind: 'BANK_ENTRY', cents, on: through });
      stream.record(BankEntryPosted, {
        itemId,
        description,
        ...post(profile.today, [
          debit(bankAccount(account.code), cents),
          credit('BANK_CHARGES', cents),
        ]),
      });
      cleared.add(itemId);
    }
    const { outstanding } = stream.state(bankSlice);
    const items = outstanding.filter(({ on }) => on <= through);
    const isCancelled = (itemId: string): boolean =>
      outstanding.some(({ cancels }) => cancels === itemId);
    if (
      [...cleared].some(
        (itemId) =>
          isCancelled(itemId) || items.every((item) => item.itemId !== itemId || item.cancels),
      )
    ) {
      refuse(
        'INVALID',
        'UNKNOWN_BANK_ITEM',
        'One of these is not outstanding, is dated after the statement, or was stopped.',
        'clearedIds',
      );
    }
    for (const { itemId, kind, cancels } of items) {
      if (kind === 'PAYOUT' && cleared.has(itemId)) {
        (await tx.read(payoutStream(itemId))).record(PayoutAdvanced, {
          step: 'CLEARED',
          on: through,
          ...post(profile.today, []),
        });
      }
      if (cancels) cleared.add(itemId).add(cancels);
    }
    const bookCents = clearedCents + totalOf(items);
    const outstandingCents = totalOf(items.filter(({ itemId }) => !cleared.has(itemId)));
    const discrepancyCents = statementCents + outstandingCents - bookCents;
    if (discrepancyCents !== 0) {
      const difference = `${money(profile, Math.abs(discrepancyCents))} ${discrepancyCents > 0 ? 'more' : 'less'}`;
      requireConfirmation(
        input.confirmed,
        'BANK_DOES_NOT_RECONCILE',
        `The bank has ${difference} than the books. That will be carried forward as a discrepancy.`,
      );
    }
    stream.record(
      BankReconciled,
      {
        through,
        statementCents,
        bookCents,
        outstandingCents,
        discrepancyCents,
        clearedIds: [...cleared],
      },
      { effectiveOn: through },
    );
    return { discrepancyCents };
  },
});

export const creditTrustInterest = defineCommand({
  name: 'creditTrustInterest',
  description:
    'Shares interest that the bank paid among the trust deposits of these cases, in proportion to what each holds.',
  permission: 'KEEP_BOOKS',
  input: z.object({ ...whichBank, caseIds, amountCents: someCents.describe('The interest.') }),
  result: z.object({}),
  load: loadBank,
  async decide(input, bank, tx) {
    const { profile } = bank;
    const held = [];
    for (const caseId of input.caseIds) {
      const file = await caseInCourt(tx, profile, caseId, 'caseIds');
      held.push(
        ...file
          .state(parcelsSlice)
          .filter(({ purpose }) => purpose === 'TRUST')
          .map((parcel) => ({ file, parcel })),
      );
    }
    if (held.length === 0)
      refuse('BLOCKED', 'NOTHING_IN_TRUST', 'These cases hold nothing in trust.', 'caseIds');
    const parts = apportion(
      plausible(profile, input.amountCents, 'amountCents'),
      held.map(({ parcel }) => parcel.cents),
    );
    held.forEach(({ file, parcel }, at) => {
      const interest = {
        ...repurposed(parcel, 'TRUST', parts[at]),
        receiptNumber: undefined,
        receivedOn: profile.today,
      };
      move(file, {
        movement: 'INTEREST',
        on: profile.today,
        put: [interest],
        against: [debit(bankAccount(bank.account.code), interest.cents)],
      });
    });
    enterItem(bank, { kind: 'INTEREST', cents: input.amountCents });
    return {};
  },
});

import {
  loadTill,
  receiptSlice,
  ReceiptReversed,
  relistTills,
  TillDeposited,
} from '@courtroll/cashiering';
import {
  defineCommand,
  defineConsequence,
  distinct,
  id,
  refuse,
  sumOf,
  totalOf,
  unique,
} from '@courtroll/kernel';
import { bankAccount, credit, debit, post } from '@courtroll/ledger';
import { z } from 'zod';
import { DepositMade, enterItem, loadBank, whichBank } from './bank';

export const makeDeposit = defineCommand({
  name: 'makeDeposit',
  description:
    'Accepts closed tills as counted, and deposits them, less their floats, in their bank account.',
  permission: 'KEEP_BOOKS',
  input: z.object({
    ...whichBank,
    tillIds: distinct(id, 200).min(1, 'needs at least one till').describe('The tills.'),
  }),
  result: z.object({ depositId: id.describe('The deposit.') }),
  load: loadBank,
  async decide({ tillIds }, bank, tx) {
    const { code: court, today } = bank.profile;
    const depositId = tx.newId();
    const tills = [];
    for (const tillId of tillIds) {
      const { till, stream } = await loadTill({ tillId }, tx);
      if (till.court !== court || till.bank !== bank.account.code)
        refuse(
          'INVALID',
          'WRONG_BANK',
          'One of these tills belongs to another account.',
          'tillIds',
        );
      if (till.status !== 'CLOSED')
        refuse(
          'BLOCKED',
          'TILL_NOT_READY',
          'Each till must be closed, and not yet deposited.',
          'tillIds',
        );
      stream.record(TillDeposited, { depositId });
      tills.push(till);
    }
    const counted = tills.flatMap(({ tallies = [], floatCents }) =>
      tallies.map((tally, at) => ({
        ...tally,
        cents: tally.countedCents - (at === 0 && tally.kind === 'CASH' ? floatCents : 0),
      })),
    );
    const tenders = unique(counted.map(({ tender }) => tender)).map((tender) => ({
      tender,
      cents: totalOf(counted.filter((one) => one.tender === tender)),
    }));
    const cents = totalOf(tenders);
    const overShortCents = sumOf(
      counted,
      ({ countedCents, expectedCents }) => countedCents - expectedCents,
    );
    const days = tills.map(({ businessOn }) => businessOn);
    const on = [today, ...days].sort().at(-1) ?? today;
    const lines = [debit(bankAccount(bank.account.code), cents), credit('TILLS', cents)];
    bank.stream.record(
      DepositMade,
      { depositId, tillIds, tenders, overShortCents, ...post(on, lines) },
      { effectiveOn: on },
    );
    enterItem(bank, { itemId: depositId, kind: 'DEPOSIT', cents, on });
    await relistTills(tx, court, (list) => ({
      tills: list.tills.filter(({ tillId }) => !tillIds.includes(tillId)),
      depositedThrough: [...days, ...(list.depositedThrough ? [list.depositedThrough] : [])]
        .sort()
        .at(-1),
    }));
    return { depositId };
  },
});

export const dishonoursReachTheBank = defineConsequence(
  [ReceiptReversed],
  async ({ stream, data }, tx) => {
    const receipt = (await tx.read({ name: stream })).state(receiptSlice);
    if (data.kind !== 'DISHONOUR' || !receipt) return;
    const { till } = await loadTill(receipt, tx);
    enterItem(await loadBank(till, tx), {
      kind: 'RETURNED_ITEM',
      cents: -data.cents,
      receiptNumber: receipt.number,
    });
  },
);

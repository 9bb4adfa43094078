import {
  loadTill,
  overIn,
  ReceiptReversed,
  receiptSlice,
  relistTills,
  TillDeposited,
  type Till,
  type TillList,
} from '@courtroll/cashiering';
import {
  defineCommand,
  defineConsequence,
  distinct,
  grouped,
  id,
  latest,
  refuse,
  sumOf,
  totalOf,
} from '@courtroll/kernel';
import { bankAccount, credit, debit, post } from '@courtroll/ledger';
import { z } from 'zod';
import { DepositMade, enterItem, loadBank, whichBank, type BankFile } from './bank';

async function accept(bank: BankFile, tillId: string, depositId: string): Promise<Till> {
  const { till, stream } = await loadTill({ tillId }, bank.tx, 'tillIds');
  if (till.court !== bank.profile.code || till.bank !== bank.account.code) {
    refuse('INVALID', 'WRONG_BANK', 'One of these tills belongs to another account.', 'tillIds');
  }
  if (till.status !== 'CLOSED') {
    const message = 'Each till must be closed, and not yet deposited.';
    refuse('BLOCKED', 'TILL_NOT_READY', message, 'tillIds');
  }
  stream.record(TillDeposited, { depositId });
  return till;
}

/** What was counted, less the float, which stays in the drawer. */
function bankedFrom({ tallies = [], floatCents }: Till): { tender: string; cents: number }[] {
  const withFloat = tallies.find(({ kind }) => kind === 'CASH');
  return tallies.map((tally) => ({
    tender: tally.tender,
    cents: tally.countedCents - (tally === withFloat ? floatCents : 0),
  }));
}

function without({ tills, depositedThrough }: TillList, tillIds: readonly string[]): TillList {
  const deposited = tills.filter(({ tillId }) => tillIds.includes(tillId));
  const days = [depositedThrough, ...deposited.map(({ closedOutOn }) => closedOutOn)];
  return {
    tills: tills.filter((till) => !deposited.includes(till)),
    depositedThrough: days.filter(Boolean).sort().at(-1),
  };
}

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
    const tills: Till[] = [];
    for (const tillId of tillIds) tills.push(await accept(bank, tillId, depositId));
    const tenders = grouped(tills.flatMap(bankedFrom), ({ tender }) => tender).map((same) => ({
      tender: same[0].tender,
      cents: totalOf(same),
    }));
    const cents = totalOf(tenders);
    const overShortCents = sumOf(tills, ({ tallies = [] }) => sumOf(tallies, overIn));
    const on = latest(today, ...tills.map(({ businessOn }) => businessOn));
    const posted = post(on, [debit(bankAccount(bank.account.code), cents), credit('TILLS', cents)]);
    const made = { ...posted, depositId, tillIds, tenders, overShortCents };
    bank.stream.record(DepositMade, made, { effectiveOn: on });
    // An empty till goes to no bank, so no statement would ever clear it.
    if (cents !== 0) enterItem(bank, { itemId: depositId, kind: 'DEPOSIT', cents, on });
    await relistTills(tx, court, (list) => without(list, tillIds));
    return { depositId };
  },
});

export const dishonoursReachTheBank = defineConsequence(
  [ReceiptReversed],
  async ({ stream, data: { kind, cents, on } }, tx) => {
    const receipt = (await tx.read({ name: stream })).state(receiptSlice);
    if (kind !== 'DISHONOUR' || !receipt) return;
    const { till } = await loadTill(receipt, tx);
    const bank = await loadBank(till, tx);
    enterItem(bank, { kind: 'RETURNED_ITEM', cents: -cents, on, receiptNumber: receipt.number });
  },
);

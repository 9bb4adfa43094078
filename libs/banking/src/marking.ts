import { cancelAdvances, docketMoney, reclaimUnordered } from '@courtroll/accounts';
import { caseOnRecord } from '@courtroll/cases';
import { loadReceipt } from '@courtroll/cashiering';
import {
  courtDay,
  defineCommand,
  grouped,
  id,
  refuse,
  totalOf,
  type Scope,
  type Stream,
  type Transaction,
} from '@courtroll/kernel';
import {
  bankAccount,
  cardless,
  credit,
  debit,
  fundAccount,
  move,
  parcelsSlice,
  post,
  tallyFunds,
  type Line,
} from '@courtroll/ledger';
import { z } from 'zod';
import { enterItem, loadBank, type BankFile } from './bank';
import {
  isOutstanding,
  PayoutAdvanced,
  payoutSlice,
  payoutStep,
  payoutStream,
  type Payout,
} from './payout';

interface PayoutFile {
  readonly id: string;
  readonly scope: Scope;
  readonly stream: Stream;
  readonly payout: Payout;
  readonly bank: BankFile;
}

async function loadPayout(
  { payoutId }: { payoutId: string },
  tx: Transaction,
): Promise<PayoutFile> {
  const stream = await tx.read(payoutStream(payoutId));
  const payout =
    stream.state(payoutSlice) ??
    refuse('NOT_FOUND', 'UNKNOWN_PAYOUT', 'There is no such check or transfer.', 'payoutId');
  const bank = await loadBank(payout, tx);
  return { id: payoutId, scope: bank.scope, stream, payout, bank };
}

/** Puts restitution and refunds back where they waited. Returns how much was still there. */
async function restoreItems(
  { id: payoutId, payout, bank }: PayoutFile,
  reason: string,
): Promise<number> {
  const { tx, profile } = bank;
  let restoredCents = 0;
  for (const theirs of grouped(payout.items, (item) => item.caseId ?? item.receiptNumber)) {
    const [{ caseId, receiptNumber = 0 }] = theirs;
    const file = caseId ? await caseOnRecord(tx, caseId) : undefined;
    const purse = file ?? (await loadReceipt({ court: profile.code, receiptNumber }, tx));
    const take = purse.stream.state(parcelsSlice).filter((parcel) => parcel.payoutId === payoutId);
    const put = take.map(({ payoutId: cancelled, repaysCourt, ...parcel }) => parcel);
    const against = [debit(bankAccount(payout.bank), totalOf(take))];
    move(purse, { movement: 'PAYOUT_CANCELLED', reason, take, put, against });
    restoredCents += totalOf(take);
    if (!file) continue;
    cancelAdvances(file, payoutId);
    docketMoney(file, {
      code: 'PAYOUT_CANCELLED',
      title: 'Payout canceled',
      cents: totalOf(theirs),
    });
    await reclaimUnordered(file);
  }
  return restoredCents;
}

/** Makes a payout's money payable again. Returns the lines that its own event must post. */
async function cancel(file: PayoutFile, reason: string): Promise<Line[]> {
  const { payout, bank } = file;
  const { remits, cents, chequeNumber } = payout;
  const { code: court, today } = bank.profile;
  const account = bankAccount(payout.bank);
  enterItem(bank, { kind: 'CANCELLED_PAYOUT', cents, chequeNumber, cancels: file.id });
  if (remits) {
    await tallyFunds(bank.tx, court, today, [{ fund: remits.fund, cents: 0, paidCents: -cents }]);
    return [debit(account, cents), credit(fundAccount(remits.fund), cents)];
  }
  // What is no longer there was dishonoured after it was paid out, and this recovers it.
  const recovered = cents - (await restoreItems(file, reason));
  return [debit(account, recovered), credit('RECOVERABLE', recovered)];
}

export const markPayout = defineCommand({
  name: 'markPayout',
  description:
    'Records that a check was mailed or came back, or stops or voids it so that its money is payable again.',
  permission: 'PAY_OUT',
  input: z.object({
    payoutId: id.describe('The check or transfer.'),
    step: payoutStep.describe('Anything but CLEARED, which reconciling records.'),
    on: courtDay.optional().describe('When it was mailed or came back. Absent: today.'),
    reason: cardless.reason.optional().describe('Needed to stop or void.'),
  }),
  result: z.object({}),
  load: loadPayout,
  async decide({ step, reason, ...input }, file) {
    const { stream, payout, bank } = file;
    const { today } = bank.profile;
    if (step === 'CLEARED') {
      refuse('INVALID', 'WRONG_STEP', 'A check clears by reconciling the bank statement.', 'step');
    }
    if (!isOutstanding(payout)) {
      refuse('BLOCKED', 'NOT_OUTSTANDING', 'It has already cleared, or been stopped or voided.');
    }
    if (step === 'STOPPED' || step === 'VOIDED') {
      if (!reason) refuse('INVALID', 'REASON_REQUIRED', 'Say why.', 'reason');
      const lines = await cancel(file, reason);
      stream.record(PayoutAdvanced, { step, on: today, reason, ...post(today, lines) });
      return {};
    }
    const on = bank.profile.pastDay(input.on, 'on');
    if (on < payout.issuedOn) {
      refuse('INVALID', 'DATE_OUT_OF_ORDER', `It was only issued on ${payout.issuedOn}.`, 'on');
    }
    stream.record(PayoutAdvanced, { step, on, reason, ...post(today, []) });
    return {};
  },
});

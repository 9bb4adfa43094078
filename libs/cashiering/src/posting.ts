import {
  accountSlice,
  applyPrepaid,
  balanceOf,
  docketMoney,
  nextDueOn,
  payDebts,
} from '@courtroll/accounts';
import type { CaseFile } from '@courtroll/cases';
import { CITATION_NUMBER } from '@courtroll/citations';
import { totalOf } from '@courtroll/kernel';
import {
  debit,
  deposited,
  money,
  move,
  repurposed,
  sharesOf,
  type Purse,
  type Sum,
} from '@courtroll/ledger';
import { plansOn, progressIn, shortenPlan } from '@courtroll/plans';
import type { Bill, Deposit } from './bill';
import { wordsForCases } from './discretion';
import type { Payment } from './payment';
import type { Portion } from './portions';
import type { PrintedLine } from './receipt';

/** A receipt's money as it comes out of the till, before it is divided. */
export type Received = Sum & { readonly receiptNumber: number };

const LABELS = { TRUST: 'Held in trust', PREPAID: 'Prepayment' };

function docket(file: CaseFile, title: string, { cents, receiptNumber }: Received): void {
  const text = `${money(file.profile, cents)}, receipt ${receiptNumber}.`;
  docketMoney(file, { code: 'PAYMENT', title, text });
}

function postPortion({ file, payables }: Portion, sum: Received, reason?: string): void {
  payDebts(payables, sum, { movement: 'RECEIPT', on: sum.receivedOn, from: 'TILLS', reason });
  // Instalments would bury the register, so only the one that pays a case off is docketed.
  const isInstalment = file.state(accountSlice).plans.length > 0 && balanceOf(file) > 0;
  if (!isInstalment) docket(file, 'Payment', sum);
}

async function postDeposit({ file, purpose }: Deposit, sum: Received): Promise<void> {
  const put = [purpose === 'TRUST' ? deposited(file, sum) : repurposed(sum, purpose)];
  const against = [debit('TILLS', sum.cents)];
  move(file, { movement: 'RECEIPT', on: sum.receivedOn, put, against });
  docket(file, purpose === 'TRUST' ? 'Deposit in trust' : 'Prepayment', sum);
  await applyPrepaid(file);
}

async function lineFor(file: CaseFile, label: string, cents: number): Promise<PrintedLine> {
  const balanceCents = balanceOf(file);
  const [plan] = balanceCents > 0 ? await plansOn(file) : [];
  return {
    label,
    cents,
    caseId: file.id,
    caseNumber: file.case.number,
    citation: file.case.identifiers.find(({ type }) => type === CITATION_NUMBER)?.value,
    balanceCents,
    nextDueOn: (plan && progressIn(plan).next?.dueOn) ?? nextDueOn(file),
  };
}

/** Returns the lines to print, which show each case as the whole payment has left it. */
export async function postToCases(
  received: Received,
  { portions, deposits }: Bill,
  { note, shortensPlan }: Payment,
): Promise<PrintedLine[]> {
  const files = [...portions, ...deposits].map(({ file }) => file);
  const holders = portions.flatMap(({ payables }) => payables.map(({ holder }) => holder));
  const reason = wordsForCases([...files, ...holders], note);
  for (const one of portions) postPortion(one, { ...received, cents: one.cents }, reason);
  for (const one of deposits) await postDeposit(one, { ...received, cents: one.cents });
  if (shortensPlan) {
    for (const { file, chosen } of portions)
      (await plansOn(file, chosen.debtorId)).forEach(shortenPlan);
  }
  return Promise.all([
    ...portions.map(({ file, cents }) => lineFor(file, 'Payment', cents)),
    ...deposits.map(({ file, purpose, cents }) => lineFor(file, LABELS[purpose], cents)),
  ]);
}

/** Money that belongs to no case, which stays on the receipt itself. */
export function outsideCases(received: Received, bill: Bill): (Sum & PrintedLine)[] {
  const earned = bill.sold.map(({ fee, label, cents }) => ({
    ...repurposed(received, 'EARNED', cents),
    label,
    fee: fee.code,
    shares: sharesOf(fee.shares, cents),
  }));
  return [
    ...earned,
    { ...repurposed(received, 'UNAPPLIED', bill.unappliedCents), label: 'Not yet assigned' },
    { ...repurposed(received, 'REFUND', bill.overpaidCents), label: 'Overpayment, to be refunded' },
  ].filter(({ cents }) => cents > 0);
}

export function postToReceipt(purse: Purse, received: Received, put: readonly Sum[]): void {
  const against = [debit('TILLS', totalOf(put))];
  move(purse, { movement: 'RECEIPT', on: received.receivedOn, put, against });
}

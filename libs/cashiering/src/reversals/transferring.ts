import { debtIn, debtsFor, docketMoney, payableFrom, payDebts } from '@courtroll/accounts';
import type { CaseFile } from '@courtroll/cases';
import { grouped, refuse, totalOf } from '@courtroll/kernel';
import {
  debit,
  deposited,
  money,
  move,
  repurposed,
  undeposited,
  type Sum,
} from '@courtroll/ledger';
import { caseInCourt } from '../portions';
import { drawAtHand, holdingsOf, takeOut, type Planner, type Undoing } from './holdings';

/**
 * Gives a case money that is already the court's. A bond posted on the wrong case is still a bond
 * on the right one. Other money pays debts, and what is not owed yet waits there as prepaid.
 */
export async function bringInto(
  target: CaseFile,
  sum: Sum,
  { reason, toObligationIds }: Pick<Undoing, 'reason' | 'toObligationIds'>,
): Promise<void> {
  const isBond = sum.purpose === 'TRUST' && !toObligationIds;
  const chosen = toObligationIds ? { obligationIds: toObligationIds } : debtsFor(target, sum.payer);
  const payables = isBond ? [] : await payableFrom(target, chosen);
  const paying = { movement: 'TRANSFER', on: target.profile.today, reason } as const;
  const over = payDebts(payables, sum, { ...paying, from: 'TRANSFERS' });
  const put = [isBond ? deposited(target, sum, over) : repurposed(sum, 'PREPAID', over)];
  move(target, { ...paying, put, against: [debit('TRANSFERS', over)] });
  const text = `${money(target.profile, sum.cents)}, receipt ${sum.receiptNumber}.`;
  docketMoney(target, { code: 'PAYMENT_TRANSFERRED_IN', title: 'Payment transferred in', text });
}

export const planTransfer: Planner = async (file, reversal) => {
  const { caseId, toCaseId = '', toObligationIds } = reversal;
  const target = await caseInCourt(file.tx, file.profile, toCaseId, 'toCaseId');
  for (const wanted of toObligationIds ?? []) debtIn(target, wanted, 'toObligationIds');
  if (target.id === caseId && !toObligationIds) {
    refuse('INVALID', 'SAME_CASE', 'Pick another case, or the debts it should pay.', 'toCaseId');
  }
  const elsewhere = (await holdingsOf(file, caseId)).filter(
    ({ parcel }) => !toObligationIds?.includes(parcel.obligationId ?? ''),
  );
  const parts = drawAtHand(file, elsewhere, reversal.amountCents);
  return async () => {
    const taken = takeOut(file, parts, { ...reversal, to: 'TRANSFERS' });
    const sums = parts.map(({ part }) => undeposited(part));
    for (const alike of grouped(sums, ({ purpose }) => purpose === 'TRUST')) {
      await bringInto(target, { ...alike[0], cents: totalOf(alike) }, reversal);
    }
    return { ...taken, returned: [] };
  };
};

import { caseOf, defineCaseCommand } from '@courtroll/cases';
import { defineConsequence, idIn, reason, refuse, totalOf } from '@courtroll/kernel';
import { MoneyMoved } from '@courtroll/ledger';
import { PaidUnderWarrant, WarrantPaymentReviewed } from './events';
import { warrantNumber } from './issuing';
import { warrantIn } from './steps';
import { outstandingAt } from './warrant';

/** Someone who has just paid or posted bail is likely to think that they are no longer wanted. */
export const paymentsUnderWarrantsAreNoted = defineConsequence([MoneyMoved], async (event, tx) => {
  const { movement, put, postedOn: on } = event.data;
  if (movement !== 'RECEIPT' || !idIn(event.stream, 'case')) return;
  const file = await caseOf(tx, event);
  for (const { number } of outstandingAt(file, tx.now))
    file.record(PaidUnderWarrant, { number, on, cents: totalOf(put) });
});

export const reviewWarrantPayment = defineCaseCommand({
  name: 'reviewWarrantPayment',
  description: 'Records that a warrant stands in spite of a payment or a bond.',
  permission: 'UPDATE_WARRANTS',
  evenIfClosed: true,
  input: { number: warrantNumber, reason },
  async decide(input, file) {
    if (!(await warrantIn(file, input.number)).unreviewed)
      refuse('BLOCKED', 'NOTHING_TO_REVIEW', 'No payment or bond on this warrant awaits review.');
    file.record(WarrantPaymentReviewed, input);
  },
});

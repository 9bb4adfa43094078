import type { Filter } from '@courtroll/document-store';
import { courtTimeOf, joined } from '@courtroll/kernel';
import { allocations, PURPOSE_NAMES, takings } from '@courtroll/ledger-projection';
import { CASE, count, day, money, RECEIPT, text } from '../columns';
import { numberParameter } from '../parameters';
import { defineReport } from '../report';
import { among, anyNonZero, between, equal, grouped } from '../rows';
import { AUDIT, DAILY, receiptNumbered, upTo } from './common';

export const THROUGH_TILL = among('kind', 'RECEIPT', 'VOID');

export const TAKEN_COLUMNS = {
  receivedCents: money('Received'),
  voidedCents: money('Voided'),
  netCents: money('Net'),
};

export const TAKEN = {
  receivedCents: { sum: 'cents', where: equal('kind', 'RECEIPT') },
  voidedCents: { sum: 'cents', where: equal('kind', 'VOID') },
  netCents: { sum: 'cents', where: THROUGH_TILL },
} as const;

const paidBy = (...kinds: string[]): { sum: string; where: Filter } => ({
  sum: 'cents',
  where: among('tenderKind', ...kinds),
});

export const dailyReceipts = defineReport({
  ...DAILY,
  name: 'daily-receipts',
  title: 'Daily receipts',
  description:
    'Every receipt, by business day, with its tenders. They are net of change and voids, and checks include money orders. A void that handed money back is shown on the day it was made. One made after the till was counted is refunded by check, so it is under voids and adjustments and not here.',
  period: 'DAYS',
  columns: {
    on: day('Day'),
    ...RECEIPT,
    time: text('Time'),
    cashier: text('Cashier'),
    payer: text('Payer'),
    ...CASE,
    ...TAKEN_COLUMNS,
    cashCents: money('Cash'),
    chequeCents: money('Checks'),
    cardCents: money('Card'),
    transferCents: money('Transfer'),
  },
  rows: (run) =>
    grouped(
      run,
      takings,
      {
        where: [between('on', run), THROUGH_TILL],
        by: ['on', 'receiptNumber'],
        measures: {
          ...TAKEN,
          cashCents: paidBy('CASH'),
          chequeCents: paidBy('CHEQUE', 'MONEY_ORDER'),
          cardCents: paidBy('CARD'),
          transferCents: paidBy('TRANSFER'),
        },
      },
      async (group) => {
        const { receipt, paid, whole } = await receiptNumbered(run, group.receiptNumber);
        return {
          ...group,
          ...paid.cells,
          time: group.receivedCents
            ? courtTimeOf(receipt.issuedAt, run.profile.settings.timeZone)
            : undefined,
          cashier: await run.lookups.staff(receipt.cashierId),
          payer: whole.name(receipt.payer),
        };
      },
    ),
});

export const receiptDetail = defineReport({
  ...DAILY,
  name: 'receipt-detail',
  title: 'Receipt detail',
  description:
    'What each receipt paid, case by case and fee by fee, less voids. Revenue goes to funds; bonds, restitution, prepayments and refunds are held for others. A backdated receipt is under the day it was received.',
  period: 'DAYS',
  columns: {
    postedOn: day('Day'),
    ...RECEIPT,
    ...CASE,
    paidFor: text('For'),
    revenueCents: money('Revenue'),
    heldCents: money('Held for others'),
    netCents: money('Net'),
  },
  rows: (run) =>
    grouped(
      run,
      allocations,
      {
        where: [between('postedOn', run), among('movement', 'RECEIPT', 'VOID')],
        by: ['postedOn', 'receiptNumber', 'place', 'caseId', 'purpose', 'fee'],
        measures: {
          revenueCents: { sum: 'cents', where: { not: equal('fund', '') } },
          heldCents: { sum: 'cents', where: equal('fund', '') },
          netCents: { sum: 'cents' },
        },
        having: anyNonZero('netCents'),
      },
      async ({ caseId, fee, purpose, ...group }) => {
        const about = await run.lookups.about(caseId);
        const paidFor = about.text(fee ? run.profile.nameOf('fees', fee) : PURPOSE_NAMES[purpose]);
        return { ...group, ...about.cells, paidFor };
      },
    ),
});

function statusOf(figures: {
  issuedCents: number;
  voidedCents: number;
  dishonouredCents: number;
  transfers: number;
}): string {
  const undone = (cents: number, word: string): string | false =>
    cents < 0 && (cents + figures.issuedCents > 0 ? `partly ${word}` : word);
  const words = joined(
    [
      undone(figures.voidedCents, 'voided'),
      undone(figures.dishonouredCents, 'dishonored'),
      figures.transfers > 0 && 'transferred',
    ],
    ', ',
  );
  return (words || 'issued').replace(/^./, (initial) => initial.toUpperCase());
}

export const receiptAudit = defineReport({
  ...AUDIT,
  name: 'receipt-audit',
  title: 'Receipt audit',
  description:
    'Every receipt number in order, and what had become of it by the last day. A gap is a receipt whose preceding number is not on record; there should be none.',
  period: 'MONTHS',
  parameters: {
    firstNumber: numberParameter('First receipt', 'The lowest receipt number.'),
    lastNumber: numberParameter('Last receipt', 'The highest receipt number.'),
  },
  columns: {
    ...RECEIPT,
    businessOn: day('Day'),
    cashier: text('Cashier'),
    payer: text('Payer'),
    manualNumber: text('Handwritten'),
    status: text('Status'),
    gaps: count('Gaps'),
    issuedCents: money('Issued'),
    voidedCents: money('Voided'),
    dishonouredCents: money('Dishonored'),
    netCents: money('Net'),
  },
  rows: (run, { firstNumber = 1, lastNumber }) =>
    grouped(
      run,
      takings,
      {
        where: [
          between('receiptNumber', { from: firstNumber, to: lastNumber }),
          between('businessOn', run),
          upTo('on', run),
        ],
        by: ['receiptNumber'],
        measures: {
          gaps: { sum: 'gaps' },
          issuedCents: TAKEN.receivedCents,
          voidedCents: { sum: 'cents', where: among('kind', 'VOID', 'LATE_VOID') },
          dishonouredCents: { sum: 'cents', where: equal('kind', 'DISHONOUR') },
          transfers: { count: true, where: equal('kind', 'TRANSFER') },
          netCents: { sum: 'cents', where: { not: equal('kind', 'TRANSFER') } },
        },
      },
      async (group) => {
        const { receipt, whole } = await receiptNumbered(run, group.receiptNumber);
        return {
          ...group,
          businessOn: receipt.businessOn,
          cashier: await run.lookups.staff(receipt.cashierId),
          payer: whole.name(receipt.payer),
          manualNumber: receipt.manualNumber,
          status: statusOf(group),
        };
      },
    ),
});

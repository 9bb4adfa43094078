import { deposits, takings, tills } from '@courtroll/ledger-projection';
import { count, day, money, text } from '../columns';
import { defineReport } from '../report';
import { among, between, equal, grouped, listed, sums } from '../rows';
import { BANK, DAILY, happened } from './common';
import { TAKEN, TAKEN_COLUMNS, THROUGH_TILL } from './receipts';

const PAYMENTS = { count: true, where: equal('kind', 'RECEIPT') } as const;

export const tillSummary = defineReport({
  ...DAILY,
  name: 'till-summary',
  title: 'Till summary',
  description:
    'Cash control: each till by cashier, register and tender, against its count. What was counted includes the float. Over is positive and short is negative.',
  period: 'DAYS',
  columns: {
    businessOn: day('Day'),
    cashier: text('Cashier'),
    register: text('Register'),
    status: text('Till'),
    tender: text('Tender'),
    payments: count('Payments'),
    ...TAKEN_COLUMNS,
    floatCents: money('Float'),
    countedCents: money('Counted'),
    overShortCents: money('Over or short'),
  },
  rows: (run) =>
    grouped(
      run,
      takings,
      {
        where: [
          between('businessOn', run),
          among('kind', 'RECEIPT', 'VOID', 'FLOAT', 'COUNTED', 'OVER_SHORT'),
        ],
        by: ['businessOn', 'place', 'till', 'tender'],
        measures: {
          ...TAKEN,
          payments: PAYMENTS,
          floatCents: { sum: 'cents', where: equal('kind', 'FLOAT') },
          countedCents: { sum: 'cents', where: equal('kind', 'COUNTED') },
          overShortCents: { sum: 'cents', where: equal('kind', 'OVER_SHORT') },
        },
      },
      async ({ floatCents, countedCents, overShortCents, ...group }) => {
        const { cashierId, register, tallies } = await run.lookups.document(tills, group.till);
        return {
          ...group,
          ...(tallies && { floatCents, countedCents, overShortCents }),
          register,
          cashier: await run.lookups.staff(cashierId),
          status: tallies ? 'Closed' : 'Open',
          tender: run.profile.nameOf('tenders', group.tender),
        };
      },
    ),
});

export const depositReconciliation = defineReport({
  ...DAILY,
  name: 'deposit-reconciliation',
  title: 'Deposit reconciliation',
  description:
    'Each deposit, by the day it was made, against the receipts of its tills. What is unexplained is the deposit less the receipts and the recorded over or short; it should be nothing.',
  period: 'MONTHS',
  parameters: BANK,
  columns: {
    postedOn: day('Deposit day'),
    bank: text('Account'),
    businessOn: day('Earliest till'),
    tills: count('Tills'),
    reviewedBy: text('Reviewed by'),
    clearedOn: day('On statement of'),
    receiptsCents: money('Receipts'),
    overShortCents: money('Over or short'),
    cashCents: money('Cash'),
    otherCents: money('Other tenders'),
    depositedCents: money('Deposited'),
    differenceCents: money('Unexplained'),
  },
  rows: (run, { bank }) =>
    listed(
      run,
      deposits,
      {
        where: [between('postedOn', run), bank && equal('bank', bank)],
        by: ['postedOn', 'place'],
        totals: sums(
          'tills',
          'receiptsCents',
          'overShortCents',
          'cashCents',
          'otherCents',
          'depositedCents',
          'differenceCents',
        ),
      },
      async (deposit) => ({
        ...deposit,
        businessOn: deposit.businessDays[0],
        reviewedBy: await run.lookups.staff(deposit.actorId),
        clearedOn: happened(deposit.clearedOn, run),
      }),
    ),
});

export const paymentsByChannel = defineReport({
  ...DAILY,
  name: 'payments-by-channel',
  title: 'Payments by channel',
  description:
    'What came in at the counter, by mail and by phone, for each tender. A receipt with two tenders counts as a payment under each.',
  period: 'DAYS',
  columns: {
    channel: text('Channel'),
    tender: text('Tender'),
    payments: count('Payments'),
    ...TAKEN_COLUMNS,
  },
  rows: (run) =>
    grouped(
      run,
      takings,
      {
        where: [between('on', run), THROUGH_TILL],
        by: ['channel', 'tender'],
        measures: { ...TAKEN, payments: PAYMENTS },
      },
      (group) => ({
        ...group,
        channel: group.channel.charAt(0) + group.channel.slice(1).toLowerCase(),
        tender: run.profile.nameOf('tenders', group.tender),
      }),
    ),
});

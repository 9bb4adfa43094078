import { BOND_KINDS, BOND_MOVEMENTS } from '@courtroll/bail';
import { bondDocuments, bondLines, type BondDocument } from '@courtroll/bonds-projection';
import { addDays, daysBetween } from '@courtroll/kernel';
import { day, money, RECEIPT, serial, text } from '../columns';
import { codeParameter, daysParameter } from '../parameters';
import { defineReport, type Run } from '../report';
import { above, between, equal, listed, sums } from '../rows';
import { inWords, WARRANTS_AND_BONDS, WHO, whoIn } from './common';

const BOND = { number: serial('Bond'), ...WHO, postedBy: text('Posted by') };
const BONDSMAN = { bondsman: codeParameter('Bondsman', 'Only this bondsman’s.', 'bondsmen') };

async function rowOf(run: Run, one: BondDocument): Promise<object> {
  return {
    ...one,
    ...(await whoIn(run, one)),
    postedBy: (await run.lookups.about(one.caseId)).name(one.bond.postedBy),
    kind: BOND_KINDS[one.kind],
    status: inWords(one.need || one.status),
    receiptNumber: one.bond.receiptNumber,
  };
}

export const outstandingBonds = defineReport({
  ...WARRANTS_AND_BONDS,
  name: 'outstanding-bonds',
  title: 'Outstanding bonds',
  description:
    'Bonds posted in the period that are now in force, or that have cash to pay back or a forfeiture to collect.',
  period: 'HISTORY',
  parameters: BONDSMAN,
  columns: {
    ...BOND,
    kind: text('Kind'),
    postedOn: day('Posted'),
    status: text('Status'),
    amountCents: money('Amount'),
    heldCents: money('Cash held'),
    unpaidCents: money('Forfeiture unpaid'),
  },
  rows: (run, { bondsman }) =>
    listed(
      run,
      bondDocuments,
      {
        where: [
          ...[run.visible, equal('isOpen', true), between('postedOn', run)],
          bondsman && equal('bondsman', bondsman),
        ],
        by: ['number'],
        totals: sums('amountCents', 'heldCents', 'unpaidCents'),
      },
      (one) => rowOf(run, one),
    ),
});

export const defaultedBonds = defineReport({
  ...WARRANTS_AND_BONDS,
  name: 'bonds-after-non-appearance',
  title: 'Bonds after non-appearance',
  description:
    'Bonds whose forfeiture is still pending when the court’s days since the non-appearance have run. The days are counted to the last day chosen, which may be ahead.',
  period: 'AS_OF',
  parameters: {
    days: daysParameter('Days', 'Since the non-appearance. Absent: those of the bail rules.'),
    ...BONDSMAN,
  },
  columns: {
    ...BOND,
    kind: text('Kind'),
    defaultedOn: day('Did not appear'),
    days: serial('Days'),
    securedCents: money('At stake'),
  },
  rows(run, { days = run.profile.find('bailRules', 'RULES')?.forfeitureDays ?? 0, bondsman }) {
    const where = [
      ...[run.visible, equal('isOpen', true), equal('status', 'DEFAULTED')],
      between('defaultedOn', { to: addDays(run.asOf, -days) }),
      bondsman && equal('bondsman', bondsman),
    ];
    const query = { where, by: ['defaultedOn', 'number'], totals: sums('securedCents') } as const;
    return listed(run, bondDocuments, query, async (one) => ({
      ...(await rowOf(run, one)),
      days: daysBetween(one.defaultedOn, run.asOf),
    }));
  },
});

export const bondOverpayments = defineReport({
  ...WARRANTS_AND_BONDS,
  name: 'bond-overpayments',
  title: 'Bond overpayments',
  description:
    'Cash bonds posted in the period on which the court now has more than the defendant owes. A bond is listed once it is due for release, or some of it has been applied or ordered refunded. Only debts in the case that keeps it are set against it.',
  period: 'HISTORY',
  columns: {
    ...BOND,
    ...RECEIPT,
    amountCents: money('Posted'),
    appliedCents: money('Applied'),
    heldCents: money('Held'),
    refundDueCents: money('Refund ordered'),
    excessCents: money('Overpaid'),
  },
  rows: (run) =>
    listed(
      run,
      bondDocuments,
      {
        where: [
          run.visible,
          equal('isOpen', true),
          above('excessCents', 0),
          between('postedOn', run),
        ],
        by: ['number'],
        totals: sums('amountCents', 'appliedCents', 'heldCents', 'refundDueCents', 'excessCents'),
      },
      (one) => rowOf(run, one),
    ),
});

export const bondJournal = defineReport({
  ...WARRANTS_AND_BONDS,
  name: 'bond-journal',
  title: 'Bond ledger journal',
  description:
    'Every movement of cash bonds in the period. What was received, less what was applied, forfeited, refunded or reversed, is the change in what is held. A refund counts when it is ordered.',
  period: 'MONTHS',
  columns: {
    on: day('Day'),
    number: serial('Bond'),
    ...WHO,
    ...RECEIPT,
    movement: text('Movement'),
    staff: text('By'),
    receivedCents: money('Received'),
    appliedCents: money('Applied'),
    forfeitedCents: money('Forfeited'),
    returnedCents: money('Refunded'),
    reversedCents: money('Reversed'),
    heldCents: money('Change in held'),
  },
  rows: (run) =>
    listed(
      run,
      bondLines,
      {
        where: [run.visible, between('on', run)],
        by: ['on', 'number', 'place'],
        totals: {
          ...sums('receivedCents', 'appliedCents', 'forfeitedCents'),
          ...sums('returnedCents', 'reversedCents', 'heldCents'),
        },
      },
      async (line) => ({
        ...line,
        ...(await whoIn(run, line)),
        movement: BOND_MOVEMENTS[line.movement],
        staff: await run.lookups.staff(line.actorId),
      }),
    ),
});

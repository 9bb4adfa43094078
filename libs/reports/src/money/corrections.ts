import { corrections, TRANSACTION_NAMES, type Correction } from '@courtroll/ledger-projection';
import { CASE, day, money, note, RECEIPT, text } from '../columns';
import { choiceParameter } from '../parameters';
import { defineReport, type Run } from '../report';
import { among, between, listed, sums } from '../rows';
import { AUDIT, OWED, receiptNumbered } from './common';

const BY_DISCRETION = ['RAISED', 'REDUCED', 'WAIVED', 'SUSPENDED', 'WRITTEN_OFF'];
const REVERSALS = ['VOID', 'TRANSFER', 'DISHONOUR'];
const MANUAL = [...REVERSALS, ...BY_DISCRETION, 'SHARES', 'PRIORITY'];
const CHANGES = { reversals: REVERSALS, manual: MANUAL, all: [...MANUAL, 'ORDERED', 'PAID_OUT'] };
const NAMES = {
  ...TRANSACTION_NAMES,
  DEFERRED: 'Deferred',
  SHARES: 'Funds changed',
  PRIORITY: 'Priority changed',
};

const DEBT_COLUMNS = {
  postedOn: day('Day'),
  ...CASE,
  debtor: text('Debtor'),
  change: text('Change'),
  debt: text('Debt'),
  by: text('By'),
  reason: note('Reason'),
};

type Told = Partial<Record<keyof typeof DEBT_COLUMNS, string>> &
  Pick<Correction, 'adjustedCents' | 'deferredCents'>;

async function toDebt({ lookups }: Run, correction: Correction): Promise<Told> {
  const about = await lookups.about(correction.caseId);
  return {
    ...correction,
    ...about.cells,
    debtor: about.participant(correction.debtorId),
    change: NAMES[correction.kind],
    debt: about.text(correction.debtName),
    by: await lookups.staff(correction.requestedBy),
    reason: about.text(correction.reason),
  };
}

export const waivers = defineReport({
  ...OWED,
  name: 'waivers',
  title: 'Waivers and adjustments',
  description:
    'What was waived, reduced, suspended, written off, raised or deferred, for each debtor in each case. A negative adjustment lowers the debt. A deferred amount is still owed.',
  period: 'MONTHS',
  columns: {
    ...DEBT_COLUMNS,
    deferredCents: money('Deferred'),
    adjustedCents: money('Adjustment'),
  },
  rows: (run) =>
    listed(
      run,
      corrections,
      {
        where: [between('postedOn', run), among('kind', ...BY_DISCRETION, 'DEFERRED')],
        by: ['place', 'debtorId'],
        totals: sums('deferredCents', 'adjustedCents'),
      },
      (correction) => toDebt(run, correction),
    ),
});

export const nonCashCredits = defineReport({
  ...OWED,
  name: 'non-cash-credits',
  title: 'Non-cash credits',
  description:
    'Jail days and community service credited in place of money. They are in no till or deposit. A credit that was taken back is negative.',
  period: 'MONTHS',
  columns: { ...DEBT_COLUMNS, creditCents: money('Credit') },
  rows: (run) =>
    listed(
      run,
      corrections,
      {
        where: [between('postedOn', run), among('kind', 'JAIL_CREDIT', 'SERVICE_CREDIT')],
        by: ['postedOn'],
        totals: { creditCents: { sum: 'adjustedCents', negated: true } },
      },
      async (correction) => ({
        ...(await toDebt(run, correction)),
        creditCents: -correction.adjustedCents,
      }),
    ),
});

export const voidsAndAdjustments = defineReport({
  ...AUDIT,
  name: 'voids-and-adjustments',
  title: 'Voids and adjustments',
  description:
    'Every void, transfer and returned payment, and every change made to a debt by hand, with who made it, who approved it and why. Debts that changed because a count, sentence or entry did are listed on request.',
  period: 'MONTHS',
  parameters: {
    changes: choiceParameter('Show', 'Which changes.', {
      manual: 'Reversals and adjustments',
      reversals: 'Only reversed payments',
      all: 'Changed orders too',
    }),
  },
  columns: {
    postedOn: day('Day'),
    change: text('Change'),
    ...RECEIPT,
    ...CASE,
    details: note('Details'),
    by: text('By'),
    approvedBy: text('Approved by'),
    reason: note('Reason'),
    reversedCents: money('Payment reversed'),
    adjustedCents: money('Debt adjusted'),
  },
  rows: (run, { changes = 'manual' }) =>
    listed(
      run,
      corrections,
      {
        where: [between('postedOn', run), among('kind', ...CHANGES[changes])],
        by: ['postedOn'],
        totals: sums('reversedCents', 'adjustedCents'),
      },
      async (correction) => {
        const { lookups } = run;
        const told = await toDebt(run, correction);
        if (!correction.receiptNumber) return { ...told, details: told.debt };
        const { receipt, paid, whole } = await receiptNumbered(run, correction.receiptNumber);
        const toCase = (await lookups.about(correction.toCaseId)).cells.caseNumber;
        const receipted = `Receipted ${receipt.businessOn} by ${await lookups.staff(receipt.cashierId)}`;
        return {
          ...told,
          ...(!correction.caseId && paid.cells),
          details: toCase ? `${receipted}; moved to ${toCase}` : receipted,
          approvedBy: await lookups.staff(correction.approvedBy),
          reason: whole.text(correction.reason),
        };
      },
    ),
});

import { accountSlice } from '@courtroll/accounts';
import { allOf, type Filter } from '@courtroll/document-store';
import { addDays, formatMoney } from '@courtroll/kernel';
import { NEVER, standings, transactions } from '@courtroll/ledger-projection';
import { planSlice, planStream, progressUnder } from '@courtroll/plans';
import { CASE, day, money, text } from '../columns';
import { choiceParameter, daysParameter, moneyParameter } from '../parameters';
import { defineReport, type Run } from '../report';
import { above, among, anyNonZero, below, between, equal, grouped, sums } from '../rows';
import { AUDIT, OWED, standing, upTo } from './common';

const DEBTOR_COLUMNS = { ...CASE, debtor: text('Debtor') };

/** Arrears would give away a hidden case's balance, so they are told only with the whole plan. */
async function standingOf({ log, lookups, profile }: Run, planId: string): Promise<string> {
  const plan = (await log.read(planStream(planId))).state(planSlice);
  const covered = await Promise.all(plan?.covered.map(({ caseId }) => lookups.about(caseId)) ?? []);
  const views = covered.flatMap(({ view }) => view ?? []);
  if (!plan || views.length < covered.length) return 'On a plan';
  const { arrearsCents, daysOverdue } = progressUnder(plan, views, profile.today);
  if (arrearsCents === 0) return 'Up to date';
  const days = daysOverdue === 1 ? '1 day' : `${daysOverdue} days`;
  return `${formatMoney(arrearsCents, profile.settings.currency)} behind, ${days}`;
}

async function debtorOf(
  run: Run,
  { caseId, debtorId }: { caseId: string; debtorId: string },
): Promise<{ caseId?: string; caseNumber?: string; debtor?: string; plan?: string }> {
  const about = await run.lookups.about(caseId);
  const cover = about.view?.state(accountSlice).plans.find((plan) => plan.debtorId === debtorId);
  return {
    ...about.cells,
    debtor: about.participant(debtorId),
    plan: cover && (await standingOf(run, cover.planId)),
  };
}

export const receivablesAgeing = defineReport({
  ...OWED,
  name: 'receivables-ageing',
  title: 'Receivables aging',
  description:
    'What each debtor owed in each case at the end of the day, by days past each debt’s due date. Debts on a payment plan are aged from their own due dates too, and the plan’s column says whether it is up to date today. A joint debt counts once, and interest counts once it is posted.',
  period: 'AS_OF',
  parameters: {
    overdueDays: daysParameter(
      'Days overdue, at least',
      'Only accounts with money overdue by this many days or more.',
    ),
    overdueCents: moneyParameter(
      'Amount overdue, at least',
      'Only accounts with at least this much so overdue.',
    ),
  },
  columns: {
    ...DEBTOR_COLUMNS,
    plan: text('Plan today'),
    dueOn: day('Earliest due'),
    notDueCents: money('Not overdue'),
    days1To30Cents: money('1–30 days'),
    days31To60Cents: money('31–60 days'),
    days61To90Cents: money('61–90 days'),
    over90Cents: money('Over 90 days'),
    owingCents: money('Owing'),
  },
  rows(run, { overdueDays, overdueCents }) {
    const ago = (days: number | undefined): string | undefined =>
      days === undefined ? undefined : addDays(run.asOf, -days);
    const overdue = (least?: number, most?: number): { sum: string; where: Filter } => ({
      sum: 'owingCents',
      where: between('dueOn', { from: ago(most), to: ago(least) }),
    });
    const isNarrowed = overdueDays !== undefined || overdueCents !== undefined;
    return grouped(
      run,
      standings,
      {
        where: [equal('isOwing', true), standing(run)],
        by: ['place', 'caseId', 'debtorId'],
        measures: {
          dueOn: { least: 'dueOn', where: below('dueOn', NEVER) },
          notDueCents: overdue(undefined, 0),
          days1To30Cents: overdue(1, 30),
          days31To60Cents: overdue(31, 60),
          days61To90Cents: overdue(61, 90),
          over90Cents: overdue(91),
          owingCents: { sum: 'owingCents' },
          sought: overdue(overdueDays ?? 1),
        },
        having: isNarrowed ? between('sought', { from: overdueCents || 1 }) : undefined,
      },
      async (group) => ({ ...group, ...(await debtorOf(run, group)) }),
    );
  },
});

export const partialPayments = defineReport({
  ...OWED,
  name: 'partial-payments',
  title: 'Partial payments',
  description:
    'Debtors who paid something in the period and still owed at the end of it. The amounts are for the whole life of the case. What was paid before conversion counts as an adjustment.',
  period: 'MONTHS',
  columns: {
    ...DEBTOR_COLUMNS,
    plan: text('Plan today'),
    lastPaidOn: day('Last paid'),
    debtCents: money('Assessed, as adjusted'),
    paidCents: money('Paid'),
    owingCents: money('Owing'),
  },
  rows: (run) =>
    grouped(
      run,
      standings,
      {
        where: [standing(run)],
        by: ['place', 'caseId', 'debtorId'],
        measures: {
          ...sums('debtCents', 'paidCents', 'owingCents'),
          lastPaidOn: { greatest: 'lastPaidOn' },
        },
        having: allOf(
          above('paidCents', 0),
          above('owingCents', 0),
          between('lastPaidOn', { from: run.from }),
        ),
      },
      async (group) => ({ ...group, ...(await debtorOf(run, group)) }),
    ),
});

export const conversionAdjustments = defineReport({
  ...AUDIT,
  name: 'conversion-adjustments',
  title: 'Conversion adjustments',
  description:
    'Converted cases whose balance in the earlier system was not their assessments less their payments. The balance was kept, and the difference posted as this adjustment, on the day of the import.',
  period: 'AS_OF',
  parameters: {
    cases: choiceParameter('Cases', 'Which converted cases.', {
      differing: 'Those that did not balance',
      all: 'All with money',
    }),
  },
  columns: {
    ...CASE,
    postedOn: day('Converted'),
    assessedCents: money('Assessed'),
    paidCents: money('Paid before'),
    adjustmentCents: money('Adjustment'),
    balanceCents: money('Opening balance'),
  },
  rows: (run, { cases }) =>
    grouped(
      run,
      transactions,
      {
        where: [
          equal('isConverted', true),
          among('kind', 'ASSESSED', 'PAID_BEFORE', 'CONVERSION'),
          upTo('postedOn', run),
        ],
        by: ['place', 'caseId'],
        measures: {
          postedOn: { least: 'postedOn' },
          assessedCents: { sum: 'owedCents', where: equal('kind', 'ASSESSED') },
          paidCents: { sum: 'owedCents', where: equal('kind', 'PAID_BEFORE'), negated: true },
          adjustmentCents: { sum: 'owedCents', where: equal('kind', 'CONVERSION') },
          balanceCents: { sum: 'owedCents' },
        },
        having: cases === 'all' ? undefined : anyNonZero('adjustmentCents'),
      },
      async (group) => ({ ...group, ...(await run.lookups.about(group.caseId)).cells }),
    ),
});

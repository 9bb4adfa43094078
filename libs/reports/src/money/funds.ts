import { payoutStream } from '@courtroll/banking';
import type { Itemisation, Profile } from '@courtroll/courts';
import { allOf, type Filter } from '@courtroll/document-store';
import { joined, monthOf, scaled } from '@courtroll/kernel';
import { allocations, journalLines, payouts, remittances } from '@courtroll/ledger-projection';
import { balance, day, money, note, percent, serial, text } from '../columns';
import { defineReport, type Run } from '../report';
import { above, anyNonZero, below, between, equal, gathered, grouped, listed, sums } from '../rows';
import { beforePeriod, FUND, MONTH_END, upTo } from './common';
import { formulaOf, tablesAtTheTime } from './formulas';

export const FUND_COLUMNS = { fund: text('Code'), fundName: text('Fund') };
const PAYEE_COLUMNS = { payee: text('Payee'), ledgerNumber: text('Ledger number') };
export const COLLECTED_COLUMNS = {
  collectedCents: money('Collected'),
  reversedCents: money('Reversed'),
  netCents: money('Net'),
};
export const COLLECTED = {
  collectedCents: { sum: 'cents', where: above('cents', 0) },
  reversedCents: { sum: 'cents', where: below('cents', 0) },
  netCents: { sum: 'cents' },
} as const;

export function fundIn(
  profile: Profile,
  fund: string,
): { fundName: string; payee?: string; ledgerNumber?: string; itemisedBy?: Itemisation } {
  const { payee, ledgerNumber, itemisedBy } =
    profile.find('funds', fund) ?? profile.versionsOf('funds', fund).at(-1) ?? {};
  return { fundName: profile.nameOf('funds', fund), payee, ledgerNumber, itemisedBy };
}

export function offenceName(profile: Profile, offence: string): string {
  return offence ? profile.nameOf('offences', offence) : 'No particular offense';
}

const shared = (run: Run): Filter[] => [between('postedOn', run), above('fund', '')];

async function netBy(
  run: Run,
  field: 'fee' | 'fund',
): Promise<Map<string, { cents: number; lastFee?: string }>> {
  const query = {
    where: shared(run),
    by: [field],
    measures: { ...sums('cents'), lastFee: { greatest: 'fee' } },
  };
  return new Map(
    await gathered(grouped(run, allocations, query, (net) => [net[field], net] as const)),
  );
}

export const distribution = defineReport({
  ...MONTH_END,
  name: 'distribution',
  title: 'Distribution',
  description:
    'What each fund got from each fee, with the formula and how it worked out. The amounts are the shares stored with each payment. A void, transfer or returned check is reversed on the day it was made. A fund’s total is on its last row.',
  period: 'MONTHS',
  parameters: FUND,
  columns: {
    ...FUND_COLUMNS,
    fee: text('Fee'),
    formula: note('Formula'),
    feeCents: balance('All of the fee'),
    appliedPercent: percent('Share as applied'),
    ...COLLECTED_COLUMNS,
    fundCents: balance('Fund total'),
  },
  async rows(run, { fund }) {
    const tables = await tablesAtTheTime(run);
    const [byFee, byFund] = [await netBy(run, 'fee'), await netBy(run, 'fund')];
    const measures = {
      ...COLLECTED,
      firstOn: { least: 'postedOn' },
      lastOn: { greatest: 'postedOn' },
      overridden: { count: true, where: equal('isOverridden', true) } as const,
    };
    return grouped(
      run,
      allocations,
      { where: [...shared(run), fund && equal('fund', fund)], by: ['fund', 'fee'], measures },
      ({ firstOn = '', lastOn = '', ...group }) => {
        const feeCents = byFee.get(group.fee)?.cents ?? 0;
        const whole = byFund.get(group.fund);
        const isShare = feeCents > 0 && group.netCents >= 0;
        return {
          ...group,
          ...fundIn(run.profile, group.fund),
          feeCents,
          fundCents: whole?.lastFee === group.fee ? whole.cents : undefined,
          fee: run.profile.nameOf('fees', group.fee),
          formula: joined(
            [
              formulaOf(tables, group.fee, group.fund, firstOn, lastOn),
              group.overridden > 0 && 'overridden on some debts',
            ],
            '; ',
          ),
          appliedPercent: isShare ? scaled(group.netCents, 10_000, feeCents) / 100 : undefined,
        };
      },
    );
  },
});

export const fundBalances = defineReport({
  ...MONTH_END,
  name: 'fund-balances',
  title: 'Fund balances',
  description:
    'The payables: what each fund was owed, collected and was paid, and what it was owed at the end of the last day. A negative balance is a shortfall that later collections make up.',
  period: 'MONTHS',
  parameters: FUND,
  columns: {
    ...FUND_COLUMNS,
    ...PAYEE_COLUMNS,
    openingCents: money('Opening'),
    collectedCents: money('Net collected'),
    remittedCents: money('Remitted'),
    closingCents: money('Owed'),
  },
  rows(run, { fund }) {
    const owed = { sum: 'cents', negated: true };
    const inPeriod = (isRemittance: boolean): Filter =>
      allOf(between('postedOn', run), equal('isRemittance', isRemittance));
    return grouped(
      run,
      journalLines,
      {
        where: [upTo('postedOn', run), fund ? equal('fund', fund) : above('fund', '')],
        by: ['fund'],
        measures: {
          openingCents: { ...owed, where: beforePeriod('postedOn', run) },
          collectedCents: { ...owed, where: inPeriod(false) },
          remittedCents: { ...owed, where: inPeriod(true) },
          closingCents: owed,
        },
        having: anyNonZero('openingCents', 'collectedCents', 'remittedCents'),
      },
      (group) => ({ ...group, ...fundIn(run.profile, group.fund) }),
    );
  },
});

export const agencyRemittance = defineReport({
  ...MONTH_END,
  name: 'agency-remittance',
  title: 'Agency remittance',
  description:
    'What each fund was sent for each closed month, with any shortfall brought or carried forward. A month that is still open has no rows here: see fund balances.',
  period: 'MONTHS',
  parameters: FUND,
  columns: {
    month: text('Month'),
    ...FUND_COLUMNS,
    ...PAYEE_COLUMNS,
    paidOn: day('Paid'),
    chequeNumber: serial('Check'),
    broughtCents: balance('Brought'),
    collectedCents: money('Collected'),
    paidEarlierCents: money('Paid earlier'),
    remittedCents: money('Remitted'),
    carriedCents: balance('Carried'),
  },
  rows: (run, { fund }) =>
    listed(
      run,
      remittances,
      {
        where: [
          between('month', { from: run.from && monthOf(run.from), to: run.to && monthOf(run.to) }),
          fund && equal('fund', fund),
        ],
        by: ['month'],
        totals: sums('collectedCents', 'paidEarlierCents', 'remittedCents'),
      },
      async ({ payoutId, ...remittance }) => {
        const payout = payoutId
          ? await run.lookups.document(payouts, payoutStream(payoutId).name)
          : undefined;
        return {
          ...remittance,
          ...fundIn(run.profile, remittance.fund),
          ...(payout && {
            payee: payout.payee.name,
            paidOn: payout.issuedOn,
            chequeNumber: payout.chequeNumber || undefined,
          }),
        };
      },
    ),
});

export const collectedByViolation = defineReport({
  ...MONTH_END,
  name: 'collected-by-violation',
  title: 'Collected by violation',
  description:
    'Payments on debts, restitution included, by the offense of the count that they were ordered on. Debts of a case as a whole, and converted balances, are on one row with no offense.',
  period: 'MONTHS',
  columns: { offence: text('Code'), offenceName: note('Offense'), ...COLLECTED_COLUMNS },
  rows: (run) =>
    grouped(
      run,
      allocations,
      {
        where: [equal('purpose', 'APPLIED'), between('postedOn', run)],
        by: ['offence'],
        measures: COLLECTED,
      },
      ({ offence, ...group }) => ({
        ...group,
        offence: offence || undefined,
        offenceName: offenceName(run.profile, offence),
      }),
    ),
});

import type { Itemisation } from '@courtroll/courts';
import { allocations, type Allocation } from '@courtroll/ledger-projection';
import { CASE, note } from '../columns';
import { defineReport, type Run } from '../report';
import { above, between, chained, equal, gathered, grouped } from '../rows';
import { FUND, MONTH_END } from './common';
import { COLLECTED, COLLECTED_COLUMNS, FUND_COLUMNS, fundIn, offenceName } from './funds';

const GROUPINGS = {
  FEE: ['fee'],
  OFFENCE: ['offence'],
  CASE: ['place', 'caseId'],
} as const satisfies Record<Itemisation, readonly (keyof Allocation)[]>;

async function itemOf(
  { profile, lookups }: Run,
  { fee, offence, caseId }: Partial<Pick<Allocation, 'fee' | 'offence' | 'caseId'>>,
): Promise<{ item?: string; caseNumber?: string; caseId?: string }> {
  if (fee !== undefined) return { item: profile.nameOf('fees', fee) };
  if (offence !== undefined) return { item: offenceName(profile, offence) };
  return caseId ? (await lookups.about(caseId)).cells : { item: 'Counter sales and fees' };
}

export const agencyStatement = defineReport({
  ...MONTH_END,
  name: 'agency-statement',
  title: 'Agency statement',
  description:
    'What was collected for each fund, itemized as its agency wants it: by fee, by offense or by case. The profile’s funds say which. For a closed month it adds up to what the remittance shows as collected.',
  period: 'MONTHS',
  parameters: FUND,
  columns: { ...FUND_COLUMNS, item: note('Item'), ...CASE, ...COLLECTED_COLUMNS },
  async rows(run, given) {
    const inPeriod = between('postedOn', run);
    const wanted = given.fund ? equal('fund', given.fund) : above('fund', '');
    const query = { where: [inPeriod, wanted], by: ['fund'], measures: {} } as const;
    const funds = await gathered(grouped(run, allocations, query, ({ fund }) => fund));
    return chained(
      funds.map((fund) => {
        const { fundName, itemisedBy = 'FEE' } = fundIn(run.profile, fund);
        const rows = grouped(
          run,
          allocations,
          {
            where: [inPeriod, equal('fund', fund)],
            by: GROUPINGS[itemisedBy],
            measures: COLLECTED,
          },
          async ({ caseId, ...group }) => ({
            ...group,
            ...(await itemOf(run, { ...group, caseId })),
            fund,
            fundName,
          }),
        );
        return { key: fund, rows };
      }),
    );
  },
});

import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../api/graphql';
import { useRead } from '../api/read';
import { PlanStanding } from '../case/account/plans/PlanPanel';
import { formatDay } from '../format/days';
import { useCourt } from '../session/session';
import { DataTable } from '../ui/DataTable';
import { Loaded } from '../ui/Loaded';
import { moneyColumn } from '../ui/money';
import { Tag } from '../ui/Notice';
import { PAGE_INFO, Pager, usePaging } from '../ui/paging';
import { caseColumn } from './FlaggedCases';

const OWING_CASES = graphql(
  `
    query OwingCases($court: String!, $flag: CaseFlag!, $first: Int, $after: String) {
      cases(court: $court, flag: $flag, first: $first, after: $after) {
        totalCount
        pageInfo {
          ...PageFields
        }
        nodes {
          id
          number
          caption
          level
          account {
            paidCents
            balanceCents
            nextDueOn
            plans {
              arrearsCents
              balanceCents
              daysOverdue
              isDelinquent
              nextDueOn
            }
          }
        }
      }
    }
  `,
  [PAGE_INFO],
);

type Account = ResultOf<typeof OWING_CASES>['cases']['nodes'][number]['account'];

function Standing({ plans: [plan], nextDueOn }: Account): ReactNode {
  const { today } = useCourt();
  if (plan) return <PlanStanding {...plan} />;
  if (!nextDueOn) return <Tag>Deferred</Tag>;
  return nextDueOn < today && <Tag tone="warning">Past due</Tag>;
}

export function OwingCases({ flag }: { flag: 'OWING' | 'ON_A_PLAN' }): ReactNode {
  const { code: court } = useCourt();
  const paging = usePaging([court, flag]);
  const read = useRead(OWING_CASES, { court, flag, ...paging.variables });
  return (
    <Loaded read={read}>
      {({ cases }) => (
        <>
          <DataTable
            label="Work list"
            rows={cases.nodes.map((one) => ({ ...one.account, case: one }))}
            keyOf={(row) => row.case.id}
            empty={flag === 'OWING' ? 'Nothing is owing.' : 'No case is on a payment plan.'}
            columns={[
              { ...caseColumn, width: '35%' },
              {
                heading: 'Next due',
                cell: ({ plans: [plan], nextDueOn }) => formatDay(plan?.nextDueOn ?? nextDueOn),
              },
              { heading: 'Standing', cell: (row) => <Standing {...row} /> },
              moneyColumn('Paid', 'paidCents'),
              moneyColumn('Owing', 'balanceCents'),
            ]}
          />
          <Pager paging={paging} of={cases} />
        </>
      )}
    </Loaded>
  );
}

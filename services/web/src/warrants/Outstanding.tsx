import type { ReactNode } from 'react';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { useCourt } from '../session/session';
import { Loaded } from '../ui/Loaded';
import { moneyColumn } from '../ui/money';
import { Panel } from '../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../ui/paging';
import { isOutstanding, WARRANT } from './warrant';
import { WarrantTable } from './WarrantTable';

const OUTSTANDING = graphql(
  `
    query OutstandingWarrants($court: String!, $first: Int, $after: String) {
      cases(court: $court, flag: OUTSTANDING_WARRANT, first: $first, after: $after) {
        pageInfo {
          ...PageFields
        }
        nodes {
          id
          warrants {
            ...WarrantFields
          }
        }
      }
    }
  `,
  [PAGE_INFO, WARRANT],
);

export function Outstanding(): ReactNode {
  const { code: court } = useCourt();
  const paging = usePaging(court);
  return (
    <Panel title="Outstanding warrants">
      <Loaded read={useRead(OUTSTANDING, { court, ...paging.variables })}>
        {({ cases }) => (
          <>
            <WarrantTable
              label="Outstanding warrants"
              empty="No warrant is outstanding."
              warrants={cases.nodes.flatMap(({ warrants }) => warrants).filter(isOutstanding)}
              more={[moneyColumn('Bail', 'bailCents'), moneyColumn('Owing', 'owingCents')]}
            />
            <Pager paging={paging} of={cases} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

import type { ReactNode } from 'react';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { formatDay } from '../format/days';
import { useCourt } from '../session/session';
import { DataTable } from '../ui/DataTable';
import { Loaded } from '../ui/Loaded';
import { PAGE_INFO, Pager, usePaging } from '../ui/paging';

const DECLINED_FILINGS = graphql(
  `
    query DeclinedFilings($court: String!, $first: Int, $after: String) {
      declinedFilings(court: $court, first: $first, after: $after) {
        totalCount
        nodes {
          id
          on
          title
          filer
          reason
          author
          caseType {
            name
          }
        }
        pageInfo {
          ...PageFields
        }
      }
    }
  `,
  [PAGE_INFO],
);

export function DeclinedFilings(): ReactNode {
  const { code: court } = useCourt();
  const paging = usePaging(court);
  const read = useRead(DECLINED_FILINGS, { court, ...paging.variables });
  return (
    <Loaded read={read}>
      {({ declinedFilings }) => (
        <>
          <DataTable
            label="Work list"
            rows={declinedFilings.nodes}
            keyOf={({ id }) => id}
            empty="No filing has been declined."
            columns={[
              { heading: 'Declined', nowrap: true, cell: ({ on }) => formatDay(on) },
              { heading: 'Title', cell: ({ title }) => title },
              { heading: 'Type', cell: ({ caseType }) => caseType.name },
              { heading: 'Offered by', cell: ({ filer }) => filer },
              {
                heading: 'Reason',
                cell: ({ reason }) => <span className="as-typed">{reason}</span>,
              },
              { heading: 'Declined by', cell: ({ author }) => author },
            ]}
          />
          <Pager paging={paging} of={declinedFilings} />
        </>
      )}
    </Loaded>
  );
}

import type { ReactNode } from 'react';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { CaseLink } from '../cases/summary';
import { formatDay, formatInstant } from '../format/days';
import { useCourt } from '../session/session';
import { DataTable } from '../ui/DataTable';
import { Loaded } from '../ui/Loaded';
import { Tag } from '../ui/Notice';
import { Panel } from '../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../ui/paging';

const OUT_OF_TIME = graphql(
  `
    query OutOfTimeSettings($court: String!, $first: Int, $after: String) {
      court(code: $court) {
        outOfTimeSettings(first: $first, after: $after) {
          totalCount
          pageInfo {
            ...PageFields
          }
          nodes {
            id
            hearing
            day
            limit
            lastDay
            stands
            recordedAt
            recordedBy
            case {
              id
              number
            }
          }
        }
      }
    }
  `,
  [PAGE_INFO],
);

const TITLE = 'Hearings set after a time limit';

export function OutOfTime(): ReactNode {
  const { code, timeZone } = useCourt();
  const paging = usePaging(code);
  return (
    <Panel title={TITLE}>
      <Loaded read={useRead(OUT_OF_TIME, { court: code, ...paging.variables })}>
        {({ court }) =>
          court && (
            <>
              <DataTable
                label={TITLE}
                rows={court.outOfTimeSettings.nodes}
                keyOf={({ id }) => id}
                empty="No hearing has been set out of time."
                columns={[
                  { heading: 'Case', cell: (row) => row.case && <CaseLink {...row.case} /> },
                  {
                    heading: 'Hearing',
                    cell: ({ hearing, stands }) => (
                      <>
                        {hearing} {!stands && <Tag>Since reset or vacated</Tag>}
                      </>
                    ),
                  },
                  { heading: 'Set for', cell: ({ day }) => formatDay(day) },
                  { heading: 'Limit', cell: ({ limit }) => limit },
                  { heading: 'Last day', cell: ({ lastDay }) => formatDay(lastDay) },
                  {
                    heading: 'Set by',
                    cell: (row) => `${row.recordedBy}, ${formatInstant(row.recordedAt, timeZone)}`,
                  },
                ]}
              />
              <Pager paging={paging} of={court.outOfTimeSettings} />
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}

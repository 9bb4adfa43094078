import { Anchor, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { graphql, type Schema } from '../api/graphql';
import { useRead } from '../api/read';
import { CASE_SUMMARY, CaseTable } from '../cases/summary';
import { counted } from '../format/words';
import { useCourt } from '../session/session';
import { Loaded } from '../ui/Loaded';
import { Panel } from '../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../ui/paging';

const ATTENTION = graphql(
  `
    query CasesNeedingAttention($court: String!, $why: CaseConcern!, $first: Int, $after: String) {
      court(code: $court) {
        casesNeedingAttention(why: $why, first: $first, after: $after) {
          totalCount
          pageInfo {
            ...PageFields
          }
          nodes {
            continuanceCount
            ...CaseSummary
          }
        }
      }
    }
  `,
  [PAGE_INFO, CASE_SUMMARY],
);

const TITLES: Record<Schema<'CaseConcern'>, string> = {
  NO_NEXT_EVENT: 'Pending cases with no hearing or deadline to come',
  IDLE: 'Pending cases with no recent entry',
  CONTINUANCES: 'Pending cases at or near the limit of continuances',
};

export function Attention({ why }: { why: Schema<'CaseConcern'> }): ReactNode {
  const criteria = { court: useCourt().code, why };
  const paging = usePaging(criteria);
  return (
    <Panel title={TITLES[why]}>
      <Loaded read={useRead(ATTENTION, { ...criteria, ...paging.variables })}>
        {({ court }) =>
          court && (
            <>
              <CaseTable
                cases={court.casesNeedingAttention.nodes}
                empty="None. The case watches in the court profile decide what is listed."
                after={{
                  heading: why === 'CONTINUANCES' ? 'Continued' : 'Next step',
                  nowrap: true,
                  cell: ({ id, continuanceCount }) => (
                    <Group gap="sm" wrap="nowrap">
                      <Anchor component={Link} to={`/cases/${id}/hearings`}>
                        {why === 'CONTINUANCES'
                          ? counted(continuanceCount, 'time')
                          : 'Set a hearing'}
                      </Anchor>
                      {why === 'IDLE' && (
                        <Anchor component={Link} to={`/cases/${id}/papers`}>
                          Give notice of dismissal
                        </Anchor>
                      )}
                    </Group>
                  ),
                }}
              />
              <Pager paging={paging} of={court.casesNeedingAttention} />
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}

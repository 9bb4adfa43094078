import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { CaseLink } from '../cases/summary';
import { formatDay } from '../format/days';
import { inWords } from '../format/words';
import { PartyLink } from '../parties/summary';
import { useCourt } from '../session/session';
import { DataTable } from '../ui/DataTable';
import { Loaded } from '../ui/Loaded';
import { moneyColumn } from '../ui/money';
import { Tag } from '../ui/Notice';
import { Panel } from '../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../ui/paging';
import { isOutstanding, toneOf, WARRANT } from './warrant';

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
            <DataTable
              label="Outstanding warrants"
              rows={cases.nodes.flatMap(({ warrants }) => warrants).filter(isOutstanding)}
              keyOf={({ number }) => number}
              empty="No warrant is outstanding."
              columns={[
                {
                  heading: 'Warrant',
                  cell: ({ number, type }) => (
                    <Anchor component={Link} to={`?number=${number}`} fw={550}>
                      {type.name} {number}
                    </Anchor>
                  ),
                },
                {
                  heading: 'For',
                  cell: ({ partyId, name }) => <PartyLink id={partyId}>{name}</PartyLink>,
                },
                {
                  heading: 'Case',
                  cell: (one) => <CaseLink id={one.caseId} number={one.caseNumber} />,
                },
                { heading: 'Issued', cell: ({ issuedOn }) => formatDay(issuedOn) },
                {
                  heading: 'Status',
                  cell: (one) => <Tag tone={toneOf(one)}>{inWords(one.status)}</Tag>,
                },
                moneyColumn('Bail', 'bailCents'),
                moneyColumn('Owing', 'owingCents'),
              ]}
            />
            <Pager paging={paging} of={cases} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { formatDay } from '../format/days';
import { useCourt } from '../session/session';
import { DataTable } from '../ui/DataTable';
import { Loaded } from '../ui/Loaded';
import { moneyColumn } from '../ui/money';
import { Tag } from '../ui/Notice';
import { Panel } from '../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../ui/paging';

const BONDSMEN = graphql(
  `
    query Bondsmen($court: String!, $first: Int, $after: String) {
      bondsmanStandings(court: $court, first: $first, after: $after) {
        pageInfo {
          ...PageFields
        }
        nodes {
          code
          name
          phone
          licenceNumber
          licenceExpiresOn
          isExpired
          openBonds
          securedCents
          unpaidCents
        }
      }
    }
  `,
  [PAGE_INFO],
);

export function Bondsmen(): ReactNode {
  const { code: court } = useCourt();
  const paging = usePaging(court);
  return (
    <Panel>
      <Loaded read={useRead(BONDSMEN, { court, ...paging.variables })}>
        {({ bondsmanStandings: page }) => (
          <>
            <DataTable
              label="Bondsmen"
              rows={page.nodes}
              keyOf={({ code }) => code}
              empty="The register is empty. An administrator adds bondsmen in the court profile."
              columns={[
                {
                  heading: 'Bondsman',
                  cell: ({ code, name }) => (
                    <Anchor component={Link} to={`/bonds?bondsman=${code}`} fw={550}>
                      {name}
                    </Anchor>
                  ),
                },
                { heading: 'Telephone', cell: ({ phone }) => phone },
                { heading: 'License', cell: ({ licenceNumber }) => licenceNumber },
                {
                  heading: 'Expires',
                  cell: ({ licenceExpiresOn, isExpired }) => (
                    <>
                      {formatDay(licenceExpiresOn)}{' '}
                      {isExpired && <Tag tone="critical">Expired</Tag>}
                    </>
                  ),
                },
                { heading: 'Open bonds', align: 'right', cell: ({ openBonds }) => openBonds },
                moneyColumn('At stake', 'securedCents'),
                moneyColumn('Forfeitures unpaid', 'unpaidCents'),
              ]}
            />
            <Pager paging={paging} of={page} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

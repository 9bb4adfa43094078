import { Accordion, Anchor, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { graphql } from '../../api/graphql';
import { useRead } from '../../api/read';
import { formatMonth, lastDayOf } from '../../format/days';
import { sumOf } from '../../format/money';
import { useCourt } from '../../session/session';
import { DataTable } from '../../ui/DataTable';
import { Empty, Loaded } from '../../ui/Loaded';
import { Money } from '../../ui/money';
import { Panel } from '../../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../../ui/paging';
import { REMITTANCE, remittanceColumns } from './remittances';

const CLOSED_MONTHS = graphql(
  `
    query ClosedMonths($court: String!, $first: Int, $after: String) {
      closedMonths(court: $court, first: $first, after: $after) {
        pageInfo {
          ...PageFields
        }
        nodes {
          month
          closedBy
          funds {
            ...RemittanceFields
          }
        }
      }
    }
  `,
  [PAGE_INFO, REMITTANCE],
);

const REPORTS = {
  'trial-balance': 'Trial balance',
  distribution: 'Distribution',
  'journal-export': 'Journal for the finance office',
};

export function ReportLinks({
  isClosed,
  ...period
}: {
  from: string;
  to: string;
  isClosed?: boolean;
}): ReactNode {
  const funds = isClosed
    ? { 'agency-remittance': 'Agency remittance', 'agency-statement': 'Agency statements' }
    : { 'fund-balances': 'Fund balances' };
  return Object.entries({ ...REPORTS, ...funds }).map(([name, title]) => (
    <Anchor key={name} component={Link} to={`/reports/${name}?${new URLSearchParams(period)}`}>
      {title}
    </Anchor>
  ));
}

export function ClosedMonths(): ReactNode {
  const { code: court } = useCourt();
  const paging = usePaging(court, 12);
  return (
    <Panel title="Closed months">
      <Loaded read={useRead(CLOSED_MONTHS, { court, ...paging.variables })}>
        {({ closedMonths }) => (
          <>
            {closedMonths.nodes.length === 0 && <Empty>No month has been closed.</Empty>}
            <Accordion chevronPosition="left" styles={{ label: { paddingBlock: 7 } }}>
              {closedMonths.nodes.map(({ month, closedBy, funds }) => (
                <Accordion.Item key={month} value={month}>
                  <Accordion.Control>
                    <Group component="span">
                      <Text span fw={550} w={150}>
                        {formatMonth(month)}
                      </Text>
                      <Text span c="dimmed" flex={1}>
                        Closed by {closedBy}
                      </Text>
                      <Text span>
                        <Money cents={sumOf(funds, ({ remittedCents }) => remittedCents)} />
                      </Text>
                    </Group>
                  </Accordion.Control>
                  <Accordion.Panel>
                    <DataTable
                      label={`Funds in ${formatMonth(month)}`}
                      rows={funds}
                      keyOf={({ fund }) => fund.code}
                      columns={remittanceColumns(funds, 'Paid at the close')}
                      empty="Nothing was collected for any fund."
                    />
                    <Group gap="md" p="xs">
                      <ReportLinks isClosed from={`${month}-01`} to={lastDayOf(month)} />
                    </Group>
                  </Accordion.Panel>
                </Accordion.Item>
              ))}
            </Accordion>
            <Pager paging={paging} of={closedMonths} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

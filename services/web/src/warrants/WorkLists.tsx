import { Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { ActionButtons } from '../case/actionLists';
import { useCourt } from '../session/session';
import type { Action } from '../ui/actions';
import type { Column } from '../ui/DataTable';
import { Loaded } from '../ui/Loaded';
import { moneyColumn } from '../ui/money';
import { Panel } from '../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../ui/paging';
import { contactAction, stepActions } from './actions';
import { WARRANT, Word, type Warrant } from './warrant';
import { WarrantTable } from './WarrantTable';

const WORK = graphql(
  `
    query WarrantWork($court: String!, $first: Int, $afterStopped: String, $afterPaid: String) {
      unacknowledgedWarrants(court: $court, first: $first, after: $afterStopped) {
        pageInfo {
          ...PageFields
        }
        nodes {
          ...WarrantFields
        }
      }
      warrantsPaidOn(court: $court, first: $first, after: $afterPaid) {
        pageInfo {
          ...PageFields
        }
        nodes {
          ...WarrantFields
        }
      }
    }
  `,
  [PAGE_INFO, WARRANT],
);

const PAGE = 10;
const STOPPED = 'Holds and recalls that the agency has not acknowledged';
const PAID = 'Paid or bonded while a warrant is outstanding';

const buttons = (actionsFor: (warrant: Warrant) => Action[]): Column<Warrant> => ({
  heading: 'Actions',
  hideHeading: true,
  cell: (warrant) => (
    <Group gap={6} justify="end" wrap="nowrap">
      <ActionButtons actions={actionsFor(warrant)} />
    </Group>
  ),
});

/** What could get someone wrongly arrested. Each list shows only while it has something on it. */
export function WorkLists(): ReactNode {
  const { code: court } = useCourt();
  const [stopped, paid] = [usePaging(court, PAGE), usePaging(court, PAGE)];
  const pages = {
    first: PAGE,
    afterStopped: stopped.variables.after,
    afterPaid: paid.variables.after,
  };
  return (
    <Loaded read={useRead(WORK, { court, ...pages })}>
      {({ unacknowledgedWarrants, warrantsPaidOn }) => (
        <Stack gap="sm">
          {unacknowledgedWarrants.nodes.length + stopped.skipped > 0 && (
            <Panel title={STOPPED}>
              <WarrantTable
                label={STOPPED}
                empty="There are no more."
                warrants={unacknowledgedWarrants.nodes}
                more={[
                  { heading: 'Agency', cell: (one) => <Word of={one} /> },
                  buttons((one) => [contactAction(one)]),
                ]}
              />
              <Pager paging={stopped} of={unacknowledgedWarrants} />
            </Panel>
          )}
          {warrantsPaidOn.nodes.length + paid.skipped > 0 && (
            <Panel title={PAID}>
              <WarrantTable
                label={PAID}
                empty="There are no more."
                warrants={warrantsPaidOn.nodes}
                more={[
                  moneyColumn('Received', 'unreviewedCents'),
                  { heading: 'Bond', cell: ({ unreviewedBond }) => unreviewedBond },
                  moneyColumn('Owing', 'owingCents'),
                  buttons((one) => stepActions(one).slice(0, 2)),
                ]}
              />
              <Pager paging={paid} of={warrantsPaidOn} />
            </Panel>
          )}
        </Stack>
      )}
    </Loaded>
  );
}

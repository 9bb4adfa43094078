import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { ActionButtons } from '../case/actionLists';
import { Aside } from '../case/marks';
import { TRANSFER_KINDS } from '../case/related/transfers';
import { formatDay } from '../format/days';
import { counted, joined } from '../format/words';
import { useCourt } from '../session/session';
import { DataTable, type Column } from '../ui/DataTable';
import { Loaded } from '../ui/Loaded';
import { PAGE_INFO, Pager, usePaging } from '../ui/paging';
import { FlaggedCases, waitingColumn } from './FlaggedCases';
import {
  AcceptTransferDialog,
  INCOMING,
  ReturnTransferDialog,
  type Incoming,
} from './transferDialogs';

const INCOMING_TRANSFERS = graphql(
  `
    query IncomingTransfers($court: String!, $first: Int, $after: String) {
      incomingTransfers(court: $court, first: $first, after: $after) {
        totalCount
        nodes {
          ...Incoming
        }
        pageInfo {
          ...PageFields
        }
      }
    }
  `,
  [INCOMING, PAGE_INFO],
);

const SENDING: Column<Pick<Incoming, 'kind' | 'reason' | 'sentOn'>>[] = [
  {
    heading: 'Sent as',
    cell: ({ kind, reason }) => (
      <>
        {TRANSFER_KINDS[kind]}
        <Aside>{reason}</Aside>
      </>
    ),
  },
  { heading: 'Sent', nowrap: true, cell: ({ sentOn }) => formatDay(sentOn) },
  waitingColumn(({ sentOn }) => sentOn),
];

const RECEIVING: Column<Incoming>[] = [
  {
    heading: 'Case',
    cell: ({ contents, from }) => (
      <>
        <b className="nowrap">{contents.number}</b> {contents.caption}
        <Aside>From {from.name}</Aside>
      </>
    ),
  },
  {
    heading: 'Contents',
    cell: ({ contents: { caseTypeName, participants, charges, entryCount } }) => (
      <>
        {joined([
          caseTypeName,
          counted(participants.length, 'party', 'parties'),
          counted(entryCount, 'entry', 'entries'),
        ])}
        <Aside>{charges.join('; ')}</Aside>
      </>
    ),
  },
  ...SENDING,
  {
    heading: 'Actions',
    hideHeading: true,
    cell: (transfer) => (
      <Group gap={6} justify="end" wrap="nowrap" role="group" aria-label={transfer.contents.number}>
        <ActionButtons
          actions={[
            {
              label: 'Accept',
              needs: 'OPEN_CASES',
              dialog: <AcceptTransferDialog transfer={transfer} />,
            },
            {
              label: 'Return',
              needs: 'OPEN_CASES',
              dialog: <ReturnTransferDialog transfer={transfer} />,
            },
          ]}
        />
      </Group>
    ),
  },
];

export function TransfersIn(): ReactNode {
  const { code: court } = useCourt();
  const paging = usePaging(court);
  const read = useRead(INCOMING_TRANSFERS, { court, ...paging.variables });
  return (
    <Loaded read={read}>
      {({ incomingTransfers: transfers }) => (
        <>
          <DataTable
            label="Work list"
            rows={transfers.nodes}
            keyOf={({ id }) => id}
            empty="No case from another court is waiting."
            columns={RECEIVING}
          />
          <Pager paging={paging} of={transfers} />
        </>
      )}
    </Loaded>
  );
}

export function TransfersOut(): ReactNode {
  return (
    <FlaggedCases
      flag="TRANSFER_WAITING"
      empty="No case is waiting in another court’s queue."
      itemsOf={({ transfers }) => transfers.filter(({ outcome }) => !outcome)}
      columns={[{ heading: 'Sent to', cell: ({ to }) => to.name }, ...SENDING]}
    />
  );
}

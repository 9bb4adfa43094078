import { Anchor, Button, Text } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { graphql, type ResultOf } from '../api/graphql';
import { useRead } from '../api/read';
import { useTicking } from '../books/ticking';
import { actionsColumn } from '../case/actionLists';
import { OnField, Preamble } from '../case/fields';
import { CaseLink } from '../cases/summary';
import { formatDay } from '../format/days';
import { counted, inWords } from '../format/words';
import { CommandDialog } from '../forms/CommandForm';
import { useCourt } from '../session/session';
import { ActionButton, type Action } from '../ui/actions';
import { DataTable, type Column } from '../ui/DataTable';
import { Loaded } from '../ui/Loaded';
import { Tag } from '../ui/Notice';
import { Panel } from '../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../ui/paging';
import { AddressOf, FileLink } from './parts';
import { COPY } from './query';
import { copyActions } from './service';

const TRAY = graphql(
  `
    query Tray($court: String!, $isAddressed: Boolean, $first: Int, $after: String) {
      unsentCopies(court: $court, isAddressed: $isAddressed, first: $first, after: $after) {
        totalCount
        pageInfo {
          ...PageFields
        }
        nodes {
          ...CopyFields
          paper {
            title
            issuedOn
            case {
              id
              number
            }
          }
        }
      }
    }
  `,
  [COPY, PAGE_INFO],
);

type Unsent = ResultOf<typeof TRAY>['unsentCopies']['nodes'][number];

/** As many as the server prints at once. */
const BATCH = 100;

const ADVICE = {
  mail: 'Tick, print, then mark as mailed. Each recipient’s papers print together, for one envelope.',
  hand: 'These bear no address. A protected one is on the person’s record, for those who may see it: put it on the envelope only.',
};

const packetOf = ({ recipient, partyId, address }: Unsent): string =>
  [recipient, partyId, address].join('\n');

const nameOf = ({ paper, recipient }: Unsent): string =>
  `${paper.title} to ${recipient} in ${paper.case.number}`;

function recipientColumn(rows: readonly Unsent[]): Column<Unsent> {
  const cell = (copy: Unsent): ReactNode => {
    const packet = rows.filter((other) => packetOf(other) === packetOf(copy));
    if (packet[0] !== copy) return null;
    return (
      <>
        {copy.partyId ? (
          <Anchor component={Link} to={`/parties/${copy.partyId}`} fw={550}>
            {copy.recipient}
          </Anchor>
        ) : (
          <b>{copy.recipient}</b>
        )}{' '}
        {packet.length > 1 && <Tag>Packet of {packet.length}</Tag>} <AddressOf of={copy} />
      </>
    );
  };
  return { heading: 'Recipient', cell };
}

const COLUMNS: Column<Unsent>[] = [
  {
    heading: 'Paper',
    cell: ({ path, paper, language }) => (
      <>
        <FileLink path={path}>{paper.title}</FileLink>{' '}
        {language !== 'ENGLISH' && <Tag tone="info">{inWords(language)}</Tag>}
      </>
    ),
  },
  { heading: 'Case', cell: ({ paper }) => <CaseLink {...paper.case} /> },
  { heading: 'Issued', nowrap: true, cell: ({ paper }) => formatDay(paper.issuedOn) },
  actionsColumn(nameOf, (copy) => copyActions(copy.paper.case.id, copy.paper.title, copy)),
];

function BatchButtons({ ticked }: { ticked: readonly Unsent[] }): ReactNode {
  const { code: court } = useCourt();
  const papers = counted(ticked.length, 'paper');
  const copies = ticked.map(({ id, paper }) => ({ caseId: paper.case.id, copyId: id }));
  const mail: Action = {
    label: 'Mark as mailed',
    needs: 'FILE_ENTRIES',
    dialog: (
      <CommandDialog
        command="recordMailing"
        title="Mark as mailed"
        fixed={{ copies }}
        done={`${papers} marked as mailed.`}
      >
        <Preamble>
          This dockets service by mail of {papers}, in{' '}
          {counted(new Set(ticked.map(packetOf)).size, 'envelope')}.
        </Preamble>
        <OnField label="Mailed on" />
      </CommandDialog>
    ),
  };
  if (ticked.length === 0) return null;
  return (
    <>
      <Button
        component="a"
        href={`/papers/batches/${court}.pdf?copies=${ticked.map(({ id }) => id).join()}`}
        target="_blank"
        size="compact-sm"
        leftSection={<IconPrinter size={15} aria-hidden />}
      >
        Print {papers}
      </Button>
      <ActionButton action={mail} />
    </>
  );
}

export function TrayPanel({ isAddressed }: { isAddressed: boolean }): ReactNode {
  const { code: court } = useCourt();
  const paging = usePaging([court, isAddressed], BATCH);
  const read = useRead(TRAY, { court, isAddressed, ...paging.variables });
  const rows = read.data?.unsentCopies.nodes ?? [];
  const { ticked, column: ticks } = useTicking(rows, nameOf);
  return (
    <Panel
      title={isAddressed ? 'To mail' : 'To address by hand'}
      actions={<BatchButtons ticked={ticked} />}
    >
      <Loaded read={read}>
        {({ unsentCopies }) => (
          <>
            {rows.length > 0 && (
              <Text c="dimmed" px="sm" pt="xs">
                {isAddressed ? ADVICE.mail : ADVICE.hand}
              </Text>
            )}
            <DataTable
              label="Unsent papers"
              rows={rows}
              keyOf={({ id }) => id}
              empty="Nothing is waiting to be sent."
              columns={[ticks, recipientColumn(rows), ...COLUMNS]}
            />
            <Pager paging={paging} of={unsentCopies} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

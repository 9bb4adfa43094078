import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { Link } from 'react-router';
import { graphql, type ResultOf, type Schema } from '../api/graphql';
import { useRead } from '../api/read';
import { Preamble } from '../case/fields';
import { formatDay } from '../format/days';
import { counted, inWords } from '../format/words';
import { CodeField } from '../forms/CodeField';
import { CommandDialog } from '../forms/CommandForm';
import { CsvFields } from '../forms/CsvFields';
import { ChoiceField, choicesOf, DayField, FieldRow, TextField } from '../forms/fields';
import { PartyField } from '../forms/RecordFields';
import { useCourt } from '../session/session';
import { ActionButton } from '../ui/actions';
import { DataTable, type Column } from '../ui/DataTable';
import { Loaded } from '../ui/Loaded';
import { Page, Panel } from '../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../ui/paging';

const LEAVE = graphql(
  `
    query Leave($court: String!, $from: Day, $first: Int, $after: String) {
      court(code: $court) {
        leave(from: $from, first: $first, after: $after) {
          pageInfo {
            ...PageFields
          }
          nodes {
            id
            kind
            name
            from
            to
            note
          }
        }
      }
    }
  `,
  [PAGE_INFO],
);
type Leave = NonNullable<ResultOf<typeof LEAVE>['court']>['leave']['nodes'][number];

const TABLES = { JUDGE: 'judges', ROOM: 'rooms', OFFICER: 'officers' } as const;
const KINDS = choicesOf('JUDGE', 'OFFICER', 'ATTORNEY', 'ROOM');
const needs = 'SET_HEARINGS';

function WhoFields(): ReactNode {
  const { setValue } = useFormContext();
  const kind = useWatch({ name: 'kind' }) as Schema<'ResourceKind'>;
  const who = { path: 'key', label: 'Name', required: true, flex: 1 };
  return (
    <FieldRow>
      <div onChange={() => setValue('key', null)}>
        <ChoiceField path="kind" label="For" required choices={KINDS} w={140} />
      </div>
      {kind === 'ATTORNEY' ? (
        <PartyField {...who} attorneysOnly />
      ) : (
        <CodeField key={kind} {...who} table={TABLES[kind]} />
      )}
    </FieldRow>
  );
}

function EnterDialog(): ReactNode {
  const { code: court } = useCourt();
  return (
    <CommandDialog
      command="enterLeave"
      title="Enter leave"
      fixed={{ court }}
      initial={{ kind: 'JUDGE' }}
      done="Leave entered."
    >
      <WhoFields />
      <FieldRow>
        <DayField path="from" label="First day" direction="future" required />
        <DayField path="to" label="Last day" direction="future" required />
      </FieldRow>
      <TextField path="note" label="Note" description="All who see the calendar can read it." />
    </CommandDialog>
  );
}

function RosterDialog(): ReactNode {
  const { code: court } = useCourt();
  return (
    <CommandDialog
      command="loadRoster"
      title="Load a roster"
      submitLabel="Load"
      fixed={{ court }}
      done={({ entered, passedOver }) =>
        `${counted(entered, 'row')} entered, ${passedOver} past or already there.`
      }
    >
      <Preamble>
        The columns are <b>who</b> (the code, name or badge of a judge, officer or room),{' '}
        <b>from</b>, and if needed <b>to</b> and <b>note</b>.
      </Preamble>
      <CsvFields />
    </CommandDialog>
  );
}

function WithdrawDialog({ id, name, from, to }: Leave): ReactNode {
  return (
    <CommandDialog
      command="withdrawLeave"
      title="Withdraw leave"
      fixed={{ leaveId: id }}
      done="Leave withdrawn."
    >
      <Preamble>
        {name} can then be booked from {formatDay(from)} to {formatDay(to)}.
      </Preamble>
    </CommandDialog>
  );
}

const COLUMNS: Column<Leave>[] = [
  { heading: 'First day', width: 110, cell: ({ from }) => formatDay(from) },
  { heading: 'Last day', width: 110, cell: ({ to }) => formatDay(to) },
  { heading: 'For', width: 100, cell: ({ kind }) => inWords(kind) },
  { heading: 'Name', cell: ({ name }) => name },
  { heading: 'Note', cell: ({ note }) => note },
  {
    heading: 'Actions',
    hideHeading: true,
    align: 'right',
    cell: (leave) => (
      <ActionButton
        size="compact-xs"
        action={{ label: 'Withdraw', needs, dialog: <WithdrawDialog {...leave} /> }}
      />
    ),
  },
];

export function LeavePage(): ReactNode {
  const { code: court, today } = useCourt();
  const paging = usePaging(court);
  const read = useRead(LEAVE, { court, from: today, ...paging.variables });
  const enter = { label: 'Enter leave', needs, dialog: <EnterDialog /> } as const;
  const actions = (
    <>
      <Button variant="default" component={Link} to="/calendar">
        Calendar
      </Button>
      <ActionButton
        action={{ label: 'Load a roster', needs, dialog: <RosterDialog /> }}
        size="sm"
      />
      <ActionButton action={enter} variant="filled" size="sm" />
    </>
  );
  return (
    <Page
      title="Leave"
      subtitle="Days on which someone, or a room, is not to be booked."
      actions={actions}
    >
      <Panel>
        <Loaded read={read}>
          {({ court: found }) =>
            found && (
              <>
                <DataTable
                  label="Leave"
                  rows={found.leave.nodes}
                  keyOf={({ id }) => id}
                  empty="No leave is entered for today or later."
                  columns={COLUMNS}
                />
                <Pager paging={paging} of={found.leave} />
              </>
            )
          }
        </Loaded>
      </Panel>
    </Page>
  );
}

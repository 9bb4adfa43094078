import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { actionsColumn } from '../../case/actionLists';
import { OnField, Preamble, ReasonField } from '../../case/fields';
import { CommandDialog } from '../../forms/CommandForm';
import { ActionButton, type Action } from '../../ui/actions';
import { DataTable, type Column } from '../../ui/DataTable';
import { Tag } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { useParty, type PartyDetails } from '../page/record';
import { addingActions } from './adding';
import { describePeriod, type Detail, type DetailList } from './words';

function detailActions(detail: Detail, name: string): Action[] {
  const fixed = { partyId: detail.partyId, detailId: detail.id };
  return [
    {
      label: 'No longer applies',
      needs: 'EDIT_PARTIES',
      when: detail.to === null,
      dialog: (
        <CommandDialog
          command="endPartyDetail"
          title="No longer applies"
          submitLabel="End it"
          size="md"
          fixed={fixed}
          done="Ended."
        >
          <Preamble>
            <b>{name}</b> stays in the history, with its last day.
          </Preamble>
          <OnField path="to" label="Last day" />
        </CommandDialog>
      ),
    },
    {
      label: 'Entered by mistake',
      needs: 'EDIT_PARTIES',
      dialog: (
        <CommandDialog
          command="withdrawPartyDetail"
          title="Entered by mistake"
          submitLabel="Withdraw it"
          size="md"
          fixed={fixed}
          done="Withdrawn."
        >
          <Preamble>
            <b>{name}</b> is taken off this record, and a search for it no longer leads here.
          </Preamble>
          <ReasonField />
        </CommandDialog>
      ),
    },
  ];
}

function Marks({ detail }: { detail: Detail }): ReactNode {
  const { id } = useParty();
  return (
    <Group gap={6}>
      <Text c="dimmed">{describePeriod(detail)}</Text>
      {detail.confidential && <Tag tone="critical">Confidential</Tag>}
      {detail.partyId !== id && <Tag>From a merged record</Tag>}
    </Group>
  );
}

interface DetailPanelProps<List extends DetailList, Row = PartyDetails[List][number]> {
  readonly list: List;
  readonly title: string;
  readonly columns: readonly Column<Row>[];
  nameOf(row: Row): string;
}

/** One list of a party's details, those that still apply first. */
export function DetailPanel<List extends DetailList>({
  list,
  title,
  columns,
  nameOf,
}: DetailPanelProps<List>): ReactNode {
  const party = useParty();
  const details: readonly (PartyDetails[List][number] & Detail)[] = party[list];
  const add = addingActions(party)[list];
  if (add.when === false && details.length === 0) return null;
  const lastDay = ({ to }: Detail): string => to ?? '9999';
  return (
    <Panel title={title} actions={<ActionButton action={add} />}>
      <DataTable
        label={title}
        rows={details.toSorted((a, b) => lastDay(b).localeCompare(lastDay(a)))}
        keyOf={({ id, partyId }) => `${partyId}/${id}`}
        empty="None on record."
        columns={[
          ...columns,
          {
            heading: 'Dates and notes',
            hideHeading: true,
            cell: (detail) => <Marks detail={detail} />,
          },
          actionsColumn(nameOf, (detail: (typeof details)[number]) =>
            detailActions(detail, nameOf(detail)),
          ),
        ]}
      />
    </Panel>
  );
}

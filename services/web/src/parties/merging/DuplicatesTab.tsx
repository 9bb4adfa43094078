import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useMay } from '../../session/session';
import { ActionButton, type Action } from '../../ui/actions';
import { DataTable, type Column } from '../../ui/DataTable';
import { Loaded } from '../../ui/Loaded';
import { Panel } from '../../ui/Page';
import { useParty } from '../page/record';
import { describeParty, PartyLink, type PartySummary } from '../summary';
import { FindDuplicateDialog, MergeDialog, unmergeAction } from './dialogs';
import { usePossibleDuplicates } from './possible';

type Row = { readonly party: PartySummary };

const WHO: Column<Row>[] = [
  {
    heading: 'Name',
    width: '24%',
    cell: ({ party }) => <PartyLink id={party.id}>{party.indexName}</PartyLink>,
  },
  { heading: 'Details', cell: ({ party }) => <Text c="dimmed">{describeParty(party)}</Text> },
];

function actionColumn(actionFor: (otherId: string) => Action): Column<Row> {
  return {
    heading: 'Action',
    hideHeading: true,
    align: 'right',
    cell: ({ party }) => <ActionButton action={actionFor(party.id)} />,
  };
}

function PossibleDuplicates(): ReactNode {
  const party = useParty();
  const read = usePossibleDuplicates(party);
  const needs = 'MERGE_PARTIES';
  const find = (
    <ActionButton
      action={{ label: 'Find another', needs, dialog: <FindDuplicateDialog party={party} /> }}
    />
  );
  return (
    <Panel title="Possible duplicates" actions={find}>
      <Loaded read={read}>
        {(matches) => (
          <DataTable
            label="Possible duplicates"
            rows={matches}
            keyOf={(match) => match.party.id}
            empty="No other record resembles this one."
            columns={[
              ...WHO,
              { heading: 'Why', cell: ({ reasons }) => reasons.join(' · ') },
              actionColumn((duplicateId) => ({
                label: 'Compare',
                needs,
                dialog: <MergeDialog survivorId={party.id} duplicateId={duplicateId} />,
              })),
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

export function DuplicatesTab(): ReactNode {
  const { id: survivorId, duplicates } = useParty();
  const mayMerge = useMay()('MERGE_PARTIES');
  return (
    <>
      {mayMerge && <PossibleDuplicates />}
      <Panel title="Merged into this record">
        <DataTable
          label="Merged records"
          rows={duplicates.map((party) => ({ party }))}
          keyOf={({ party }) => party.id}
          empty="No record has been merged into this one."
          columns={[
            ...WHO,
            mayMerge && actionColumn((duplicateId) => unmergeAction({ survivorId, duplicateId })),
          ]}
        />
      </Panel>
    </>
  );
}

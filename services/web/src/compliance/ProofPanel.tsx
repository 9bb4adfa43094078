import type { ReactNode } from 'react';
import { OnField, Preamble } from '../case/fields';
import { useCase } from '../case/record';
import { formatDay } from '../format/days';
import { CommandDialog } from '../forms/CommandForm';
import { FieldRow, TextField } from '../forms/fields';
import { ActionButton, type Action } from '../ui/actions';
import { DataTable } from '../ui/DataTable';
import { Tag } from '../ui/Notice';
import { Panel } from '../ui/Page';
import type { Compliance } from './query';

type Counts = Compliance['correctableCounts'];

function proofAction(caseId: string, { chargeId, isOpen, proof }: Counts[number]): Action {
  return {
    label: 'Record proof',
    needs: 'FILE_ENTRIES',
    when: isOpen && !proof,
    dialog: (
      <CommandDialog
        command="recordProof"
        title="Record proof"
        fixed={{ caseId, chargeId }}
        done="The proof is docketed."
      >
        <Preamble>
          The dismissal fee takes the place of the fine. Once it is paid, the count is dismissed.
        </Preamble>
        <FieldRow>
          <TextField path="description" label="What was shown" required flex="1 1 auto" />
          <OnField />
        </FieldRow>
      </CommandDialog>
    ),
  };
}

export function ProofPanel({ counts }: { counts: Counts }): ReactNode {
  const { id, charges } = useCase();
  return (
    <Panel title="Proof of correction">
      <DataTable
        label="Proof of correction"
        rows={counts}
        keyOf={({ chargeId }) => chargeId}
        empty=""
        columns={[
          {
            heading: 'Count',
            cell({ chargeId }) {
              const charge = charges.find((one) => one.id === chargeId);
              return `${charge?.count}. ${charge?.current.description}`;
            },
          },
          {
            heading: 'Proof',
            cell: ({ proof, shownOn }) => proof && `${formatDay(shownOn)}: ${proof}`,
          },
          {
            heading: 'Status',
            cell: ({ isOpen, proof }) =>
              isOpen ? (
                <Tag tone="warning">{proof ? 'Fee to pay' : 'No proof yet'}</Tag>
              ) : (
                <Tag tone="good">Decided</Tag>
              ),
          },
          {
            heading: 'Actions',
            hideHeading: true,
            align: 'right',
            cell: (count) => <ActionButton action={proofAction(id, count)} />,
          },
        ]}
      />
    </Panel>
  );
}

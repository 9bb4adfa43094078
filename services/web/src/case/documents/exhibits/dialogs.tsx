import type { ReactNode } from 'react';
import { formatDay, formatInstant } from '../../../format/days';
import { CommandDialog } from '../../../forms/CommandForm';
import { ChoiceField, choicesOf, FieldRow, TextField } from '../../../forms/fields';
import { DataTable } from '../../../ui/DataTable';
import { Dialog } from '../../../ui/dialogs';
import { OnField, Preamble, ReasonAndDay, ReasonField } from '../../fields';
import { Aside } from '../../marks';
import { isParty, participantChoices, present } from '../../participants/query';
import { isProsecution, useCase } from '../../record';
import { whereabouts, type Exhibit, type Shown } from './query';

function Which({ exhibit }: { exhibit: Exhibit }): ReactNode {
  return (
    <Preamble>
      <b>{exhibit.description}</b>, tagged {exhibit.tag}.
    </Preamble>
  );
}

export function ReceiveDialog({ lastHolder }: { lastHolder?: string }): ReactNode {
  const record = useCase();
  const others = [...(isProsecution(record) ? ['The prosecution'] : []), 'The court'];
  return (
    <CommandDialog
      command="receiveExhibit"
      title="Receive an exhibit"
      submitLabel="Receive exhibit"
      fixed={{ caseId: record.id }}
      initial={{ holder: lastHolder }}
      prepare={({ submitterId, ...values }) =>
        others.includes(submitterId ?? '')
          ? { ...values, submitterName: submitterId }
          : { ...values, submitterId }
      }
      done={({ tag }) => `Exhibit received. Tag it ${tag}.`}
    >
      <TextField path="description" label="Description" required />
      <FieldRow>
        <ChoiceField
          path="submitterId"
          label="Submitted by"
          required
          flex="1 1 220px"
          choices={[
            ...participantChoices(present(record).filter(isParty)),
            ...others.map((name) => ({ value: name, label: name })),
          ]}
        />
        <TextField path="number" label="Exhibit number" placeholder="Next" w={130} />
      </FieldRow>
      <FieldRow>
        <TextField path="holder" label="Kept at" required flex="1 1 220px" />
        <OnField label="Received on" />
      </FieldRow>
    </CommandDialog>
  );
}

export function RuleDialog({ exhibit }: Shown): ReactNode {
  const { id } = useCase();
  const choices = choicesOf('ADMITTED', 'REFUSED', 'WITHDRAWN');
  return (
    <CommandDialog
      command="ruleOnExhibit"
      title={`Record a ruling on exhibit ${exhibit.number}`}
      submitLabel="Record ruling"
      fixed={{ caseId: id, exhibitId: exhibit.id }}
      done="Ruling recorded."
    >
      <Which exhibit={exhibit} />
      <FieldRow>
        <ChoiceField path="ruling" label="Ruling" required choices={choices} flex="1 1 180px" />
        <OnField />
      </FieldRow>
    </CommandDialog>
  );
}

export function RelabelDialog({ exhibit, seenRevision }: Shown): ReactNode {
  const { id } = useCase();
  return (
    <CommandDialog
      command="relabelExhibit"
      title={`Renumber or correct exhibit ${exhibit.number}`}
      submitLabel="Save"
      fixed={{ caseId: id, exhibitId: exhibit.id, seenRevision }}
      initial={{ number: exhibit.number, description: exhibit.description }}
      done="Exhibit relabeled."
    >
      <FieldRow>
        <TextField path="number" label="Exhibit number" required w={130} />
        <TextField path="description" label="Description" required flex="1 1 220px" />
      </FieldRow>
      <ReasonField />
    </CommandDialog>
  );
}

const MOVES = {
  moveExhibit: { noun: 'move', holder: 'Now at or with' },
  returnExhibit: { noun: 'return', holder: 'Returned to' },
  destroyExhibit: { noun: 'destruction', holder: 'Destroyed by' },
};

export function MoveDialog({
  command,
  exhibit,
  seenRevision,
}: Shown & { command: keyof typeof MOVES }): ReactNode {
  const { id } = useCase();
  const { noun, holder } = MOVES[command];
  return (
    <CommandDialog
      command={command}
      title={`Record the ${noun} of exhibit ${exhibit.number}`}
      submitLabel={`Record ${noun}`}
      fixed={{ caseId: id, exhibitId: exhibit.id, seenRevision }}
      done={`The ${noun} is recorded.`}
    >
      <Which exhibit={exhibit} />
      <TextField
        path="holder"
        label={holder}
        required
        description="Everyone who can see this case can read it."
      />
      <ReasonAndDay />
    </CommandDialog>
  );
}

export function ChainDialog({ exhibit }: Shown): ReactNode {
  const { court } = useCase();
  return (
    <Dialog title={`Chain of custody of exhibit ${exhibit.number}`} size={760}>
      <Which exhibit={exhibit} />
      <DataTable
        label="Chain of custody"
        rows={exhibit.chain}
        keyOf={(link) => exhibit.chain.indexOf(link)}
        empty=""
        columns={[
          { heading: 'Date', nowrap: true, cell: ({ on }) => formatDay(on) },
          { heading: 'Custody', cell: whereabouts },
          {
            heading: 'Reason',
            cell: ({ reason }) => reason ?? `Received from ${exhibit.submitter}`,
          },
          {
            heading: 'Recorded',
            nowrap: true,
            cell: ({ recordedAt, author }) => (
              <>
                <Aside>{formatInstant(recordedAt, court.timeZone)}</Aside>
                <Aside>{author}</Aside>
              </>
            ),
          },
        ]}
      />
    </Dialog>
  );
}

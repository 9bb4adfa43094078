import type { ReactNode } from 'react';
import { CommandDialog } from '../../../forms/CommandForm';
import { ChoicesField, DayField, FieldRow, TextField } from '../../../forms/fields';
import { CaseField } from '../../../forms/RecordFields';
import { Preamble } from '../../fields';
import { useCase } from '../../record';
import type { Exhibit } from './query';

export function ShareDialog({ exhibit }: { exhibit: Exhibit }): ReactNode {
  const { id } = useCase();
  return (
    <CommandDialog
      command="shareExhibit"
      title={`Use exhibit ${exhibit.number} in another case`}
      submitLabel="Add to that case"
      fixed={{ caseId: id, exhibitId: exhibit.id }}
      done="The exhibit now serves both cases."
    >
      <Preamble>
        It keeps the tag {exhibit.tag} and one chain of custody. Each case rules on it separately.
      </Preamble>
      <FieldRow>
        <CaseField path="otherCaseId" label="Other case" required except={id} flex={1} />
        <TextField path="number" label="Its number there" placeholder="Next" w={140} />
      </FieldRow>
    </CommandDialog>
  );
}

export function ReclaimDialog({ held }: { held: readonly Exhibit[] }): ReactNode {
  return (
    <CommandDialog
      command="sendReclaimNotice"
      title="Send a reclaim notice"
      submitLabel="Issue notices"
      fixed={{ caseId: useCase().id }}
      initial={{ exhibitIds: held.map(({ id }) => id) }}
      done="Each submitter’s notice is issued."
    >
      <ChoicesField
        path="exhibitIds"
        label="Exhibits"
        required
        choices={held.map(({ id, number, description }) => ({
          value: id,
          label: `${number}: ${description}`,
        }))}
      />
      <DayField path="dueOn" label="Collect by" direction="future" required />
    </CommandDialog>
  );
}

import type { ReactNode } from 'react';
import { formatDay } from '../../format/days';
import { CommandDialog } from '../../forms/CommandForm';
import { ChoiceField, FieldRow, TextField } from '../../forms/fields';
import { isUndecided, type Disposition } from '../charges/query';
import { CaseCodeField, OnField, Preamble, ReasonAndDay } from '../fields';
import { isParty, participantChoices, present } from '../participants/query';
import { useCase } from '../record';
import { TargetCasesField } from '../related/TargetCasesField';

function DispositionAndDay(): ReactNode {
  return (
    <FieldRow>
      <CaseCodeField path="disposition" label="Disposition" table="dispositions" required />
      <OnField />
    </FieldRow>
  );
}

export function DisposeCaseDialog(): ReactNode {
  const record = useCase();
  return (
    <CommandDialog
      command="disposeCase"
      title="Dispose of the case"
      submitLabel="Enter disposition"
      fixed={{ caseId: record.id }}
      done="Disposition entered."
    >
      <DispositionAndDay />
      <FieldRow>
        <ChoiceField
          path="participantId"
          label="As to"
          blank="Everyone"
          choices={participantChoices(present(record).filter(isParty))}
          flex="1 1 200px"
        />
        <TextField
          path="issue"
          label="Only this claim or issue"
          description="Deciding one issue leaves the case pending."
          flex="1 1 260px"
        />
      </FieldRow>
      {record.charges.some(isUndecided) && (
        <Preamble>Unless an issue is named, every open count gets this disposition.</Preamble>
      )}
    </CommandDialog>
  );
}

export function DisposeCasesDialog(): ReactNode {
  const { id } = useCase();
  return (
    <CommandDialog
      command="disposeCases"
      title="Dispose of related cases together"
      submitLabel="Enter dispositions"
      initial={{ caseIds: [id] }}
      done="Dispositions entered."
    >
      <DispositionAndDay />
      <TargetCasesField
        outcome="All that is open will be disposed of in"
        only={({ status }) => status === 'PENDING' || status === 'INACTIVE'}
      />
    </CommandDialog>
  );
}

interface VacateProps {
  readonly disposition: Pick<Disposition, 'id' | 'name' | 'on'>;
  readonly subject: string;
}

export function VacateDispositionDialog({ disposition, subject }: VacateProps): ReactNode {
  const { id } = useCase();
  return (
    <CommandDialog
      command="vacateDisposition"
      title="Vacate disposition"
      fixed={{ caseId: id, dispositionId: disposition.id }}
      done="Disposition vacated."
    >
      <Preamble>
        <b>{subject}</b>. “{disposition.name}” of {formatDay(disposition.on)} is set aside, with any
        sentence that rests on it alone. If that leaves something undecided, the case is pending
        again.
      </Preamble>
      <ReasonAndDay />
    </CommandDialog>
  );
}

import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { participantChoices, present } from '../case/participants/query';
import { useCase } from '../case/record';
import { CommandDialog } from '../forms/CommandForm';
import { ChoiceField, ChoicesField, FieldRow, NumberField, TextField } from '../forms/fields';
import { onlyChosenWay, SettingFields } from './SettingFields';
import { useCalendarTables } from './tables';

const OFFICER_CHOICES = [
  { value: true, label: 'Must attend' },
  { value: false, label: 'Is not needed' },
];

function Fields(): ReactNode {
  const record = useCase();
  const { hearingTypes } = useCalendarTables(record.caseType.code);
  const type = (useWatch({ name: 'type' }) as string | null) ?? undefined;
  const needsOfficer = (useWatch({ name: 'needsOfficer' }) as boolean | null) ?? undefined;
  return (
    <>
      <FieldRow>
        <ChoiceField path="type" label="Type" required choices={hearingTypes} w={220} />
        <TextField path="purpose" label="Purpose" flex={1} />
        <NumberField path="priority" label="Priority (1–9)" placeholder="5" w={110} />
      </FieldRow>
      <SettingFields caseId={record.id} type={type} needsOfficer={needsOfficer} />
      <FieldRow>
        <div style={{ flex: 1 }}>
          <ChoicesField
            path="participantIds"
            label="Who must attend, besides counsel"
            description="With none ticked, both sides must."
            choices={participantChoices(present(record))}
          />
        </div>
        {record.citation && (
          <ChoiceField
            path="needsOfficer"
            label="Citing officer"
            blank="As usual for the type"
            choices={OFFICER_CHOICES}
          />
        )}
      </FieldRow>
    </>
  );
}

export function SetHearingDialog(): ReactNode {
  const record = useCase();
  const participantIds = present(record)
    .filter(({ standing }) => standing === 'CLAIMANT' || standing === 'RESPONDENT')
    .map(({ id }) => id);
  const initial = { _way: 'FREE', participantIds };
  return (
    <CommandDialog
      command="setHearing"
      title="Set a hearing"
      submitLabel="Set hearing"
      size="xl"
      fixed={{ caseId: record.id }}
      initial={initial}
      prepare={onlyChosenWay}
      done="Hearing set."
    >
      <Fields />
    </CommandDialog>
  );
}

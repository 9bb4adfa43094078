import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { Preamble, ReasonField } from '../../case/fields';
import { CommandDialog } from '../../forms/CommandForm';
import { ChoiceField, DayField, FieldRow, ProseField, TextField } from '../../forms/fields';
import type { Action } from '../../ui/actions';
import { PersonNameFields, VehicleFields } from '../entry/fields';
import type { OfParty, PartyDetails } from './record';

const CAUSES = [
  { value: 'MISTAKE', label: 'To correct a typing mistake' },
  { value: 'LEGAL', label: 'The name has legally changed' },
];

export function NameFields({ party, path }: OfParty & { path: string }): ReactNode {
  if (party.kind !== 'PERSON')
    return <TextField path={`${path}.organisation`} label="Name" required />;
  return (
    <FieldRow>
      <PersonNameFields path={path} required withTitle />
    </FieldRow>
  );
}

function CauseFields({ party }: OfParty): ReactNode {
  const cause = useWatch({ name: '_cause' }) as string | undefined;
  const isLegal = cause === 'LEGAL';
  return (
    <>
      <FieldRow>
        <ChoiceField path="_cause" label="Why it changes" required choices={CAUSES} w={260} />
        {isLegal && <DayField path="changedOn" label="Changed on" required />}
        <ReasonField />
      </FieldRow>
      {cause && (
        <Preamble>
          “{party.displayName}”{' '}
          {isLegal
            ? 'is kept as a former name, and still finds this record.'
            : 'is not kept as another name.'}{' '}
          Captions stay as they were filed.
        </Preamble>
      )}
    </>
  );
}

export function RenameDialog({ party }: OfParty): ReactNode {
  return (
    <CommandDialog
      command="renameParty"
      title="Change name"
      size="xl"
      fixed={{ partyId: party.id, seenRevision: party.revision }}
      initial={{ name: party.name }}
      prepare={(keyed) =>
        '_cause' in keyed && keyed._cause === 'LEGAL' ? keyed : { ...keyed, changedOn: null }
      }
      done="Name changed."
    >
      <NameFields party={party} path="name" />
      <CauseFields party={party} />
    </CommandDialog>
  );
}

const PARTICULARS: Record<PartyDetails['kind'], { title: string; fields: ReactNode }> = {
  PERSON: {
    title: 'Edit description',
    fields: (
      <>
        <FieldRow>
          {['Sex', 'Race', 'Height', 'Weight', 'Eyes', 'Hair'].map((label) => (
            <TextField
              key={label}
              path={`description.${label.toLowerCase()}`}
              label={label}
              flex="1 1 90px"
            />
          ))}
        </FieldRow>
        <ProseField path="description.marks" label="Scars, marks and tattoos" />
      </>
    ),
  },
  ORGANISATION: {
    title: 'Edit contact person',
    fields: <TextField path="contactPerson" label="Contact person" />,
  },
  VEHICLE: {
    title: 'Edit vehicle',
    fields: (
      <>
        <VehicleFields path="vehicle" />
        <TextField path="vehicle.style" label="Body style" w={200} />
      </>
    ),
  },
};

export function describeAction(party: PartyDetails): Action {
  const { id, revision, description, contactPerson, vehicle } = party;
  const { title, fields } = PARTICULARS[party.kind];
  const dialog = (
    <CommandDialog
      command="describeParty"
      title={title}
      submitLabel="Save"
      size="xl"
      fixed={{ partyId: id, seenRevision: revision }}
      initial={{ description, contactPerson, vehicle }}
      done="Saved."
    >
      {fields}
    </CommandDialog>
  );
  return { label: title, needs: 'EDIT_PARTIES', dialog };
}

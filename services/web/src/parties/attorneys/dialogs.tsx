import { useEffect, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { useNavigate } from 'react-router';
import type { CommandInput, Schema } from '../../api/graphql';
import { useRead } from '../../api/read';
import { CommandDialog } from '../../forms/CommandForm';
import { CheckField, ChoiceField, choicesOf, FieldRow, TextField } from '../../forms/fields';
import { withoutBlanks, type Draft } from '../../forms/values';
import { useCourt } from '../../session/session';
import { Loaded } from '../../ui/Loaded';
import { Notice } from '../../ui/Notice';
import { AddressFields } from '../entry/fields';
import { PartyEntry } from '../entry/PartyEntry';
import { PARTY_RECORD, pathTo, type OfParty, type PartyDetails } from '../page/record';

type Keyed = Draft<CommandInput<'listAttorney'>>;

const STANDINGS = choicesOf<Schema<'BarStanding'>>('ACTIVE', 'INACTIVE', 'SUSPENDED');
const BLANK_ADMISSION = {
  barNumber: null,
  barState: null,
  firm: null,
  proHacVice: null,
  standing: 'ACTIVE',
} as const;

function AdmissionFields(): ReactNode {
  return (
    <>
      <FieldRow>
        <TextField path="admission.barNumber" label="Bar number" w={120} />
        <TextField path="admission.barState" label="Bar state" w={80} />
        <TextField path="admission.firm" label="Firm or office" flex="1 1 180px" />
        <ChoiceField
          path="admission.standing"
          label="Standing"
          required
          choices={STANDINGS}
          w={130}
        />
      </FieldRow>
      <CheckField
        path="admission.proHacVice"
        label="Pro hac vice"
        description="Admitted from another state, case by case."
      />
    </>
  );
}

/** Saving replaces a whole entry, so the form starts from the one that the picked record has. */
function ExistingEntry({ party: { admission, revision } }: { party: PartyDetails }): ReactNode {
  const { setValue } = useFormContext();
  useEffect(() => {
    if (!admission) return undefined;
    setValue('admission', admission);
    setValue('seenRevision', revision);
    return () => {
      setValue('admission', BLANK_ADMISSION);
      setValue('seenRevision', null);
    };
  }, [admission, revision, setValue]);
  return (
    <Notice tone="info">
      {admission
        ? 'Already in the directory. Saving updates their entry.'
        : 'Once in the directory, this record can be found by the staff of every court.'}
    </Notice>
  );
}

function PickedRecord({ id }: { id: string }): ReactNode {
  const read = useRead(PARTY_RECORD, { id });
  return <Loaded read={read}>{({ party }) => party && <ExistingEntry party={party} />}</Loaded>;
}

function OfficeOrRecord(): ReactNode {
  const partyId = useWatch({ name: 'partyId' }) as string | null | undefined;
  return partyId ? <PickedRecord id={partyId} /> : <AddressFields path="newParty.addresses.0" />;
}

function asListing(keyed: Keyed): Keyed {
  if (keyed.partyId) return { ...keyed, newParty: null };
  const typed = withoutBlanks(keyed.newParty) as NonNullable<Keyed['newParty']> | undefined;
  const addresses = typed?.addresses?.map(
    (address) => ({ ...address, kind: 'WORK', source: 'PARTY' }) as const,
  );
  return { ...keyed, newParty: { ...typed, addresses } };
}

export function AddAttorneyDialog(): ReactNode {
  const navigate = useNavigate();
  return (
    <CommandDialog
      command="listAttorney"
      title="Add an attorney or law office"
      submitLabel="Save"
      size="xl"
      fixed={{ court: useCourt().code }}
      initial={{ admission: BLANK_ADMISSION }}
      prepare={asListing}
      done="Saved in the directory."
      onDone={({ partyId }) => void navigate(pathTo({ id: partyId }))}
    >
      <PartyEntry path="" required brief />
      <OfficeOrRecord />
      <AdmissionFields />
    </CommandDialog>
  );
}

export function AdmissionDialog({ party: { id, revision, admission } }: OfParty): ReactNode {
  return (
    <CommandDialog
      command="listAttorney"
      title="Edit directory entry"
      submitLabel="Save"
      fixed={{ court: useCourt().code, partyId: id, seenRevision: revision }}
      initial={{ admission }}
      done="Saved in the directory."
    >
      <AdmissionFields />
    </CommandDialog>
  );
}

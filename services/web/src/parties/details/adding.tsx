import type { ReactNode } from 'react';
import type { CommandInput, Schema } from '../../api/graphql';
import { CodeField } from '../../forms/CodeField';
import { CommandDialog } from '../../forms/CommandForm';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  DayField,
  FieldRow,
  TextField,
} from '../../forms/fields';
import { PartyField } from '../../forms/RecordFields';
import type { Draft } from '../../forms/values';
import type { Action } from '../../ui/actions';
import { AddressFields } from '../entry/fields';
import { NameFields } from '../page/dialogs';
import type { OfParty, PartyDetails } from '../page/record';
import { ADDRESS_SOURCES, NAME_KINDS, type DetailList } from './words';

const choicesFrom = (names: Record<string, string>): { value: string; label: string }[] =>
  Object.entries(names).map(([value, label]) => ({ value, label }));

function PeriodFields({ path }: { path: string }): ReactNode {
  return (
    <>
      <DayField path={`${path}.from`} label="First day" placeholder="Unknown" />
      <DayField path={`${path}.to`} label="Last day" placeholder="Still current" />
    </>
  );
}

function ConfidentialField({ path }: { path: string }): ReactNode {
  return (
    <CheckField
      path={`${path}.confidential`}
      label="Confidential"
      description="Shown only to staff who may see non-public records."
    />
  );
}

function OtherNameFields({ party }: OfParty): ReactNode {
  return (
    <>
      <NameFields party={party} path="otherNames.0.name" />
      <FieldRow>
        <ChoiceField
          path="otherNames.0.kind"
          label="Kind"
          required
          choices={choicesFrom(NAME_KINDS)}
          flex={1}
        />
        <PeriodFields path="otherNames.0" />
      </FieldRow>
    </>
  );
}

const IDENTIFIER_FIELDS = (
  <>
    <FieldRow>
      <CodeField
        path="identifiers.0.type"
        label="Type"
        table="partyIdentifiers"
        required
        flex={1}
      />
      <TextField path="identifiers.0.value" label="Number" required flex={1} />
    </FieldRow>
    <FieldRow>
      <TextField path="identifiers.0.issuer" label="Issuing state or agency" flex={1} />
      <PeriodFields path="identifiers.0" />
    </FieldRow>
  </>
);

const ADDRESS_FIELDS = (
  <>
    <AddressFields path="addresses.0" required />
    <FieldRow>
      <ChoiceField
        path="addresses.0.source"
        label="Source"
        required
        choices={choicesFrom(ADDRESS_SOURCES).filter(({ value }) => value !== 'CONVERSION')}
        flex={1}
      />
      <ChoiceField
        path="addresses.0.kind"
        label="Kind"
        required
        choices={choicesOf<Schema<'AddressKind'>>('HOME', 'MAILING', 'WORK')}
        w={110}
      />
      <PeriodFields path="addresses.0" />
    </FieldRow>
    <FieldRow>
      <CodeField
        path="addresses.0.role"
        label="Only in the role of"
        table="partyRoles"
        placeholder="Every role"
        flex={1}
      />
      <TextField path="addresses.0.country" label="Country, if abroad" flex={1} />
    </FieldRow>
    <ConfidentialField path="addresses.0" />
  </>
);

const CONTACT_FIELDS = (
  <>
    <FieldRow>
      <ChoiceField
        path="contacts.0.kind"
        label="Kind"
        required
        choices={choicesOf<Schema<'ContactKind'>>('PHONE', 'EMAIL')}
        w={110}
      />
      <TextField path="contacts.0.value" label="Number or address" required flex={1} />
    </FieldRow>
    <ConfidentialField path="contacts.0" />
  </>
);

function RelateDialog({ party }: OfParty): ReactNode {
  return (
    <CommandDialog
      command="relateParties"
      title="Add relationship"
      fixed={{ partyId: party.id }}
      done="Relationship added."
    >
      <PartyField path="otherId" label="Other party" required except={party.id} />
      <FieldRow>
        <CodeField
          path="type"
          label="Relationship"
          table="relationships"
          required
          description={`What the other party is to ${party.displayName}.`}
          flex={1}
        />
        <DayField path="from" label="Since" placeholder="Unknown" />
      </FieldRow>
    </CommandDialog>
  );
}

/** For each list of details, the action that adds to it. */
export function addingActions(party: PartyDetails): Record<DetailList, Action> {
  const needs = 'EDIT_PARTIES';
  const isPerson = party.kind === 'PERSON';
  const isNamed = party.kind !== 'VEHICLE';
  function adding(
    noun: string,
    when: boolean,
    fields: ReactNode,
    initial?: Draft<CommandInput<'addPartyDetails'>>,
  ): Action {
    const label = `Add ${noun}`;
    const dialog = (
      <CommandDialog
        command="addPartyDetails"
        title={label}
        size={noun === 'birth date' ? 'sm' : 680}
        fixed={{ partyId: party.id }}
        initial={initial}
        done={`The ${noun} is added.`}
      >
        {fields}
      </CommandDialog>
    );
    return { label, needs, when, dialog };
  }
  return {
    addresses: adding('address', isNamed, ADDRESS_FIELDS, {
      addresses: [{ source: 'PARTY', kind: isPerson && !party.admission ? 'HOME' : 'WORK' }],
    }),
    contacts: adding('phone or email', isNamed, CONTACT_FIELDS, { contacts: [{ kind: 'PHONE' }] }),
    identifiers: adding('identifier', isNamed, IDENTIFIER_FIELDS),
    otherNames: adding('other name', isNamed, <OtherNameFields party={party} />, {
      otherNames: [{ kind: isPerson ? 'ALIAS' : 'TRADE' }],
    }),
    birthDates: adding(
      'birth date',
      isPerson,
      <DayField path="birthDates.0" label="Birth date" required />,
    ),
    relationships: { label: 'Add relationship', needs, dialog: <RelateDialog party={party} /> },
  };
}

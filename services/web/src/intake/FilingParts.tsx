import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFieldArray, useFormContext, useWatch } from 'react-hook-form';
import { joined } from '../format/words';
import { CodeField } from '../forms/CodeField';
import { CheckField, ChoiceField, choicesOf, DayField, FieldRow, TextField } from '../forms/fields';
import { PartyField } from '../forms/RecordFields';
import { PartyEntry } from '../parties/entry/PartyEntry';
import { SmallButton } from '../ui/SmallButton';
import { canBeCharged, type KeyedFiling, type KeyedParticipant, type Role } from './filing';
import { FormSection } from './FormSection';

const FOOTINGS = [
  ...choicesOf('PRIVATE', 'PUBLIC_DEFENDER', 'APPOINTED'),
  { value: 'SELF', label: 'Self-represented' },
];

function Counsel({ path }: { path: string }): ReactNode {
  const kind = useWatch({ name: `${path}.kind` }) as string | undefined;
  return (
    <>
      <ChoiceField
        path={`${path}.kind`}
        label="Counsel"
        choices={FOOTINGS}
        blank="Not known"
        w={160}
      />
      {kind && kind !== 'SELF' && (
        <PartyField
          path={`${path}.attorneyId`}
          label="Attorney"
          attorneysOnly
          required
          flex="0 1 300px"
        />
      )}
    </>
  );
}

export function Participants({ roles }: { roles: readonly Role[] }): ReactNode {
  const { fields, append, remove } = useFieldArray({ name: 'participants' });
  const { getValues, setValue } = useFormContext<KeyedFiling>();
  const participants = (useWatch({ name: 'participants' }) as KeyedParticipant[] | undefined) ?? [];
  const choices = roles.map(({ code, name }) => ({ value: code, label: name }));

  /** A count names its defendant by place, so the places after a removed party move up. */
  function removeParty(at: number): void {
    getValues('charges')?.forEach(({ defendant }, count) => {
      if (typeof defendant === 'number' && defendant >= at)
        setValue(`charges.${count}.defendant`, defendant === at ? null : defendant - 1);
    });
    remove(at);
  }

  return (
    <>
      {fields.map(({ id }, at) => {
        const role = roles.find(({ code }) => code === participants[at]?.role);
        const path = `participants.${at}`;
        const isParty =
          role?.standing === 'CLAIMANT' ||
          role?.standing === 'RESPONDENT' ||
          role?.standing === 'OTHER_PARTY';
        const leading = (
          <>
            <ChoiceField path={`${path}.role`} label="Role" required choices={choices} w={170} />
            {isParty && <Counsel path={`${path}.counsel`} />}
          </>
        );
        return (
          <FormSection key={id} title={role?.name ?? 'Participant'}>
            <PartyEntry
              path={path}
              required
              isVehicle={role?.standing === 'VEHICLE'}
              leading={leading}
            />
            <Group justify="end">
              <SmallButton onClick={() => removeParty(at)}>
                Remove this {role?.name.toLowerCase() ?? 'participant'}
              </SmallButton>
            </Group>
          </FormSection>
        );
      })}
      <Group>
        <SmallButton onClick={() => append({ role: '' }, { shouldFocus: false })}>
          Add a party, victim or other participant
        </SmallButton>
      </Group>
    </>
  );
}

function nameOf(participant: KeyedParticipant | undefined, at: number): string {
  const { newParty, partyId, _picked } = (participant ?? {}) as KeyedParticipant & {
    _picked?: { name: string };
  };
  const { first, last, organisation } = newParty?.name ?? {};
  return (
    (partyId && _picked?.name) ||
    organisation ||
    joined([first, last], ' ') ||
    `Participant ${at + 1}`
  );
}

export function Counts({
  caseType,
  roles,
}: {
  caseType: string;
  roles: readonly Role[];
}): ReactNode {
  const { fields, append, remove } = useFieldArray({ name: 'charges' });
  const [participants = [], charges = []] = useWatch({ name: ['participants', 'charges'] }) as [
    KeyedParticipant[],
    KeyedFiling['charges'] & object,
  ];
  const defendants = canBeCharged(participants, roles).map((at) => ({
    value: at,
    label: nameOf(participants[at], at),
  }));
  // Further counts usually arise from the same incident.
  const addCount = (): void =>
    append({ ...structuredClone(charges.at(-1)), offence: '' }, { shouldFocus: false });
  return (
    <>
      {fields.map(({ id }, at) => (
        <FormSection key={id} title={`Count ${at + 1}`}>
          <FieldRow>
            {defendants.length > 1 && (
              <ChoiceField
                path={`charges.${at}.defendant`}
                label="Against"
                required
                choices={defendants}
                w={180}
              />
            )}
            <DayField path={`charges.${at}.offenceOn`} label="Offense date" required />
            <CodeField
              path={`charges.${at}.offence`}
              label="Offense"
              table="offences"
              caseType={caseType}
              on={charges[at]?.offenceOn ?? undefined}
              showCode
              required
              flex="3 1 260px"
            />
            <TextField path={`charges.${at}.circumstances.place`} label="Place" flex="2 1 160px" />
            <DayField path={`charges.${at}.circumstances.arrestedOn`} label="Arrest date" />
          </FieldRow>
          <Group gap="lg">
            <CheckField
              path={`charges.${at}.circumstances.domesticViolence`}
              label="Domestic violence"
            />
            <CheckField path={`charges.${at}.circumstances.injury`} label="Injury" />
            <Group flex={1} justify="end">
              <SmallButton onClick={() => remove(at)}>Remove count {at + 1}</SmallButton>
            </Group>
          </Group>
        </FormSection>
      ))}
      <Group>
        <SmallButton onClick={addCount}>Add a count</SmallButton>
      </Group>
    </>
  );
}

export function OutsideNumbers(): ReactNode {
  const numbers = (useWatch({ name: 'identifiers' }) as KeyedFiling['identifiers']) ?? [];
  const lastBegun = numbers.findLastIndex((row) => row?.type || row?.value);
  return (
    <FormSection title="Other numbers">
      {Array.from({ length: lastBegun + 2 }, (_, at) => (
        <FieldRow key={at}>
          <CodeField
            path={`identifiers.${at}.type`}
            label="Kind of number"
            table="caseIdentifiers"
            required={at <= lastBegun}
            w={260}
          />
          <TextField
            path={`identifiers.${at}.value`}
            label="Number"
            required={at <= lastBegun}
            w={220}
          />
        </FieldRow>
      ))}
    </FormSection>
  );
}

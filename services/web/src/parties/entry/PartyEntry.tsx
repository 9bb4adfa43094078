import { Button, Group, NativeSelect, Stack } from '@mantine/core';
import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { useField } from '../../forms/field';
import { choicesOf, DayField, FieldRow, TextField } from '../../forms/fields';
import { Notice } from '../../ui/Notice';
import { describeParty, type PartySummary } from '../summary';
import type { PartyKind } from './choice';
import { AddressFields, PersonNameFields, VehicleFields, type GroupProps } from './fields';
import { LikelyMatches, useLikelyMatches } from './LikelyMatches';

interface PartyEntryProps extends GroupProps {
  /** A vehicle, and not a person or organisation. */
  readonly isVehicle?: boolean;
  /** Only the name, as for a witness. */
  readonly brief?: boolean;
  /** Fields that share the first row, such as a role. */
  readonly leading?: ReactNode;
}

const KINDS = choicesOf<PartyKind>('PERSON', 'ORGANISATION');

/**
 * Keys a party at `path` ('' for the top of the form), offering those on record who may be the
 * same. Pass the values through `chosenParty` before sending them.
 */
export function PartyEntry({
  path,
  required,
  isVehicle = false,
  brief = false,
  leading,
}: PartyEntryProps): ReactNode {
  const at = (field: string): string => (path ? `${path}.${field}` : field);
  const partyId = useField<string>({ path: at('partyId'), label: '' });
  const picked = useField<{ name: string; detail: string }>({ path: at('_picked'), label: '' });
  const chosenKind = useField<PartyKind>({ path: at('_kind'), label: '' });
  const { setValue } = useFormContext();
  const kind = isVehicle ? 'VEHICLE' : (chosenKind.value ?? 'PERSON');
  const { matches, error } = useLikelyMatches(at('newParty'), kind, {
    pause: Boolean(partyId.value),
  });
  const element = useRef<HTMLDivElement>(null);

  function choose(party: PartySummary | undefined): void {
    partyId.set(party?.id);
    picked.set(party && { name: party.indexName, detail: describeParty(party) });
    // The field that had focus is about to go.
    requestAnimationFrame(() =>
      element.current?.querySelector<HTMLElement>(party ? '[data-chosen]' : 'input')?.focus(),
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    const match = event.altKey && matches[Number(/^Digit([1-9])$/.exec(event.code)?.[1]) - 1];
    if (!match) return;
    event.preventDefault();
    choose(match.party);
  }

  const problem = partyId.props.error && (
    <Notice tone="critical" role="alert">
      {partyId.props.error}
    </Notice>
  );
  const address = !brief && !isVehicle && <AddressFields path={at('newParty.addresses.0')} />;
  return (
    <Stack gap="xs" ref={element} onKeyDown={onKeyDown}>
      {partyId.value ? (
        <>
          {leading && <FieldRow>{leading}</FieldRow>}
          <Notice tone="good" data-path={at('partyId')}>
            <Group gap="xs">
              <span>
                On record: <b>{picked.value?.name}</b> {picked.value?.detail}
              </span>
              <Button
                variant="default"
                size="compact-xs"
                data-chosen
                onClick={() => choose(undefined)}
              >
                Not this one
              </Button>
            </Group>
          </Notice>
          {problem}
        </>
      ) : (
        <>
          {leading && <FieldRow>{leading}</FieldRow>}
          {isVehicle ? (
            <VehicleFields path={at('newParty.vehicle')} />
          ) : (
            <FieldRow>
              <NativeSelect
                label="Kind"
                w={126}
                data={KINDS}
                value={kind}
                onChange={({ target }) => {
                  chosenKind.set(target.value as PartyKind);
                  for (const part of ['name', 'birthDates', 'identifiers', 'contactPerson'])
                    setValue(at(`newParty.${part}`), null);
                }}
              />
              {kind === 'PERSON' ? (
                <PersonNameFields path={at('newParty.name')} required={required} />
              ) : (
                <>
                  <TextField
                    path={at('newParty.name.organisation')}
                    label="Legal name"
                    required={required}
                    flex="2 1 200px"
                  />
                  <TextField
                    path={at('newParty.contactPerson')}
                    label="Contact person"
                    flex="1 1 140px"
                  />
                </>
              )}
            </FieldRow>
          )}
          {kind === 'PERSON' && !brief && (
            <FieldRow>
              <DayField path={at('newParty.birthDates.0')} label="Birth date" w={126} />
              <TextField path={at('newParty.identifiers.0.value')} label="Driver license" w={180} />
              <TextField path={at('newParty.identifiers.0.issuer')} label="License state" w={90} />
              <TextField path={at('newParty.description.sex')} label="Sex" w={50} />
            </FieldRow>
          )}
          <LikelyMatches matches={matches} error={error} onUse={choose} />
        </>
      )}
      {address}
    </Stack>
  );
}

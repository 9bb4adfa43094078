import { joined } from '@courtroll/kernel';
import type { PartyName, Vehicle } from './details';

interface Named {
  readonly name?: PartyName;
  readonly vehicle?: Vehicle;
}

export function fullName({ organisation, first, middle, last, suffix }: PartyName): string {
  return organisation ?? joined([first, middle, last, suffix]);
}

function vehicleName({ plate, plateState, vin }: Vehicle): string {
  return plate ? joined([plateState, plate]) : `VIN ${vin}`;
}

export function displayName({ name, vehicle }: Named): string {
  if (name) return fullName(name);
  return vehicle ? vehicleName(vehicle) : '';
}

/** Surname first, as an index lists it. */
export function indexName(party: Named): string {
  if (!party.name?.last) return displayName(party);
  const { first, middle, last, suffix } = party.name;
  return joined([last, joined([first, middle, suffix])], ', ');
}

/** Stands in for a name that must not be spelt out. */
export function initialsOf(party: Named): string {
  if (!party.name) return 'Vehicle';
  const { first, middle, last, organisation } = party.name;
  return (organisation?.split(' ') ?? [first, middle, last])
    .map((part) => (part ? `${[...part][0]?.toUpperCase()}.` : ''))
    .join('');
}

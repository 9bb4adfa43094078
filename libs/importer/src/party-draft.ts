import { isPresent } from '@courtroll/kernel';
import { fullName, type PartyName } from '@courtroll/parties';
import { Cell, fingerprint, isBlank, withoutRepeats } from './draft';
import type { PartyMapping } from './mapping';
import { nameIn } from './names';
import type { Filled } from './values';

const NO_STREET = 'Street not recorded';

/** A party as one row names them. */
export interface Mention {
  /** The same in every row and file that names this party. */
  readonly key: string;
  readonly name?: Cell<PartyName>;
  readonly cells: Filled<PartyMapping>;
}

export function keyOf(parts: readonly Cell[]): string {
  return parts.map(({ value = '' }) => String(value).replace(/\s+/g, ' ')).join(' | ');
}

/** Two strangers can share a name, so a party whose key has a blank belongs to this case alone. */
export function mentionIn(cells: Filled<PartyMapping>, caseKey: string): Mention | undefined {
  const name = nameIn(cells.name);
  const label = name?.value
    ? fullName(name.value)
    : (cells.vehicle?.plate?.value ?? cells.vehicle?.vin?.value);
  if (label === undefined) return undefined;
  const { key = [], birthDate } = cells;
  const isShared = key.length > 0 && !key.some(isBlank);
  const local = ['In case', caseKey, label, birthDate?.value].filter(isPresent).join(' | ');
  return { key: (isShared ? keyOf(key) : local).toUpperCase(), name, cells };
}

function addressesIn({ addresses }: Filled<PartyMapping>): object[] {
  return addresses
    .filter((address) => !isBlank(address))
    .map((address) => (isBlank(address.line1) ? { ...address, line1: NO_STREET } : address));
}

function counselIn({ counsel }: Filled<PartyMapping>): object[] {
  const kind = counsel?.kind && !isBlank(counsel.kind) ? counsel.kind : undefined;
  if (kind?.value === 'SELF') return [{ kind }];
  const attorney = nameIn(counsel?.name);
  return attorney ? [{ kind: kind ?? 'UNSPECIFIED', attorney }] : [];
}

/** One participant, with every name, address and number that any row of the case gives them. */
export function participantDraft(mentions: readonly [Mention, ...Mention[]]): object {
  const [{ key, name, cells }] = mentions;
  const gathered = <Item>(pick: (one: Filled<PartyMapping>) => readonly Item[]): Item[] =>
    withoutRepeats(mentions.flatMap((mention) => pick(mention.cells)));
  const otherNames = withoutRepeats(mentions.map((mention) => mention.name))
    .filter((other) => fingerprint(other) !== fingerprint(name))
    .map((other) => ({ name: other }));
  return {
    party: {
      name,
      otherNames,
      vehicle: cells.vehicle,
      description: gathered((one) => [one.description]).find((one) => !isBlank(one)),
      birthDates: gathered((one) => [one.birthDate]).filter((one) => !isBlank(one)),
      identifiers: gathered((one) => one.identifiers).filter(({ value }) => !isBlank(value)),
      addresses: gathered(addressesIn),
    },
    key,
    role: cells.role,
    counsel: gathered(counselIn),
  };
}

import { checkFormat, loadProfile, type Profile } from '@courtroll/courts';
import {
  refuse,
  within,
  type Permission,
  type Scope,
  type Stream,
  type Transaction,
} from '@courtroll/kernel';
import type { DetailLists, NewParty, PartyChoice, PartyKind } from './details';
import { PartyRegistered, partyStream, type RecordedDetails } from './events';
import { partySlice, type Party } from './party';

/** A party's master record, inside a command. */
export class PartyRecord {
  constructor(
    readonly id: string,
    readonly stream: Stream,
  ) {}

  get party(): Party {
    const party = this.stream.state(partySlice);
    if (!party) throw new Error(`There is no party ${this.id}.`);
    return party;
  }
}

/** For an id that the record itself supplied. An id from a caller goes through `loadParty`. */
export async function partyOnRecord(tx: Transaction, partyId: string): Promise<PartyRecord> {
  return new PartyRecord(partyId, await tx.read(partyStream(partyId)));
}

export async function loadParty(
  tx: Transaction,
  partyId: string,
  field: string,
): Promise<PartyRecord> {
  const record = await partyOnRecord(tx, partyId);
  const party = record.stream.state(partySlice);
  if (!party || !(party.admission ?? (await tx.knowsOf(partyStream(partyId))))) {
    refuse('NOT_FOUND', 'UNKNOWN_PARTY', 'There is no such party.', field);
  }
  return record;
}

/** The record that stands for this one today. */
export async function survivorOf(tx: Transaction, record: PartyRecord): Promise<PartyRecord> {
  const { mergedInto } = record.party;
  return mergedInto ? survivorOf(tx, await partyOnRecord(tx, mergedInto)) : record;
}

/** The record and all that are merged into it, directly or through others. */
export async function familyOf(tx: Transaction, record: PartyRecord): Promise<PartyRecord[]> {
  const family = [record];
  for (const { party } of family) {
    for (const id of party.duplicateIds) family.push(await partyOnRecord(tx, id));
  }
  return family;
}

export interface PartyInCourt {
  readonly scope: Scope;
  readonly record: PartyRecord;
  readonly profile: Profile;
}

/** A master record belongs to no one court, so the change is made in a court where the actor may. */
export async function loadPartyFor(
  tx: Transaction,
  permission: Permission,
  partyId: string,
  field = 'partyId',
): Promise<PartyInCourt> {
  const record = await loadParty(tx, partyId, field);
  const home = record.party.registeredIn;
  const courts = tx.actor.grants
    .filter((grant) => grant.permissions.includes(permission))
    .map(({ court }) => court);
  const profile = await loadProfile(tx, courts.includes(home) ? home : (courts[0] ?? home));
  return { scope: profile.scope, record, profile };
}

/** Checks details against the court's tables, and gives each its id. */
export function checkedDetails(
  tx: Transaction,
  profile: Profile,
  lists: DetailLists,
): RecordedDetails {
  const { otherNames, birthDates, identifiers, addresses, contacts } = lists;
  for (const [list, items] of Object.entries({ otherNames, identifiers, addresses, contacts })) {
    const at = items.findIndex(({ from, to }) => from && to && to < from);
    if (at >= 0)
      refuse(
        'INVALID',
        'ENDS_BEFORE_START',
        'The last day is before the first.',
        `${list}.${at}.to`,
      );
  }
  return {
    otherNames: otherNames.map((name) => ({ ...name, id: tx.newId() })),
    birthDates: birthDates.map((date, at) => ({
      id: tx.newId(),
      date: profile.pastDay(date, `birthDates.${at}`),
    })),
    identifiers: identifiers.map((identifier, at) => {
      const type = profile.require('partyIdentifiers', identifier.type, {
        field: `identifiers.${at}.type`,
      });
      checkFormat(identifier.value, type.masks, type.name, `identifiers.${at}.value`);
      return { ...identifier, id: tx.newId(), typeName: type.name, sensitive: type.sensitive };
    }),
    addresses: addresses.map((address, at) => {
      const field = `addresses.${at}.role`;
      const role = address.role
        ? profile.require('partyRoles', address.role, { field })
        : undefined;
      // An address marked as a victim's would tell anyone who saw it that they are one.
      const confidential =
        address.confidential || role?.confidential === true || role?.standing === 'VICTIM';
      return { ...address, confidential, id: tx.newId() };
    }),
    contacts: contacts.map((contact) => ({ ...contact, id: tx.newId() })),
  };
}

function kindOf({ name }: NewParty): PartyKind {
  if (!name) return 'VEHICLE';
  return name.organisation ? 'ORGANISATION' : 'PERSON';
}

export async function register(
  tx: Transaction,
  profile: Profile,
  party: NewParty,
  partyId = tx.newId(),
): Promise<PartyRecord> {
  const { name, vehicle, description, contactPerson } = party;
  const details = checkedDetails(tx, profile, party);
  const record = await partyOnRecord(tx, partyId);
  record.stream.record(PartyRegistered, {
    kind: kindOf(party),
    name,
    vehicle,
    description,
    contactPerson,
    details,
  });
  return record;
}

/** The party a caller picked, or the one they keyed. */
export async function chosenParty(
  tx: Transaction,
  profile: Profile,
  choice: PartyChoice,
): Promise<PartyRecord> {
  const { partyId, newParty } = choice;
  if (partyId && !newParty) {
    const picked = await loadParty(tx, partyId, 'partyId');
    // Knowing of a duplicate is no right to know of the record it was merged into.
    return picked.party.mergedInto
      ? loadParty(tx, (await survivorOf(tx, picked)).id, 'partyId')
      : picked;
  }
  if (newParty && !partyId) return within('newParty', () => register(tx, profile, newParty));
  return refuse(
    'INVALID',
    'PARTY_NOT_CHOSEN',
    'Either pick a party on record or key a new one.',
    'partyId',
  );
}

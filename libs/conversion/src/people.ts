import { appear, appearsFor, join, ParticipantAdded, type CaseFile } from '@courtroll/cases';
import { identifierKey } from '@courtroll/courts';
import { is, joined, within } from '@courtroll/kernel';
import {
  admission,
  AttorneyListed,
  checkedDetails,
  familyOf,
  fullName,
  newParty,
  PartyDetailsAdded,
  partyOnRecord,
  register,
  survivorOf,
  type DetailLists,
  type NewParty,
  type Party,
  type PartyName,
  type PartyRecord,
  type PostalAddress,
} from '@courtroll/parties';
import { convertedId } from './ids';
import type { LegacyCounsel, LegacyParticipant } from './legacy-case';

const nameKey = (name: PartyName): string => identifierKey(fullName(name));

const addressKey = ({ line1, line2, city, region, postalCode }: PostalAddress): string =>
  identifierKey(joined([line1, line2, city, region, postalCode]));

const numberKey = ({ type, value }: { type: string; value: string }): string =>
  `${type}/${identifierKey(value)}`;

/** The items that are not among those known, each once. */
function beyond<Item, Known>(
  known: readonly Known[],
  items: readonly Item[],
  keyOf: (item: NoInfer<Item | Known>) => string,
): Item[] {
  const seen = new Set(known.map(keyOf));
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}

/** What this case tells of a party that is not on record yet. Another name is kept as an alias. */
function newDetails(given: NewParty, { name, details }: Party): DetailLists {
  const names = [...(name ? [{ name }] : []), ...details.otherNames];
  const alias = given.name ? [{ kind: 'ALIAS', name: given.name } as const] : [];
  const birthDates = details.birthDates.map(({ date }) => date);
  return {
    otherNames: beyond(names, [...alias, ...given.otherNames], (one) => nameKey(one.name)),
    birthDates: beyond(birthDates, given.birthDates, String),
    identifiers: beyond(details.identifiers, given.identifiers, numberKey),
    addresses: beyond(details.addresses, given.addresses, addressKey),
    contacts: beyond(details.contacts, given.contacts, ({ value }) => identifierKey(value)),
  };
}

/** Puts the party on record, or adds what is new to the record that an earlier case made. */
async function enrol(file: CaseFile, partyId: string, given: NewParty): Promise<PartyRecord> {
  const { tx, profile } = file;
  const record = await partyOnRecord(tx, partyId);
  if (record.stream.revision < 0) {
    const addresses = beyond([], given.addresses, addressKey);
    return register(tx, profile, { ...given, addresses }, partyId);
  }
  const lists = newDetails(given, record.party);
  if (Object.values(lists).flat().length > 0) {
    record.stream.record(PartyDetailsAdded, { details: checkedDetails(tx, profile, lists) });
  }
  return survivorOf(tx, record);
}

async function attorneyNamed(file: CaseFile, name: PartyName): Promise<PartyRecord> {
  const partyId = convertedId(file.tx, 'attorney', file.profile.code, nameKey(name));
  const record = await enrol(file, partyId, newParty.parse({ name }));
  if (!record.party.admission) {
    record.stream.record(AttorneyListed, { admission: admission.parse({}) });
  }
  return record;
}

/** With no `participantId`, for the prosecution. */
export async function convertCounsel(
  file: CaseFile,
  { kind, attorney }: LegacyCounsel,
  participantId?: string,
): Promise<void> {
  const record = attorney && (await attorneyNamed(file, attorney));
  if (appearsFor(file, record?.id, participantId)) return;
  appear(file, record, { kind, participantId }, file.case.filedOn);
}

function partyIdOf(file: CaseFile, { key, party }: LegacyParticipant): string {
  return convertedId(file.tx, party.vehicle ? 'vehicle' : 'party', file.profile.code, key);
}

/** The participant that a conversion made of this party, even if staff have merged or moved them. */
export async function convertedParticipant(
  file: CaseFile,
  legacy: LegacyParticipant,
): Promise<string | undefined> {
  const record = await partyOnRecord(file.tx, partyIdOf(file, legacy));
  if (record.stream.revision < 0) return undefined;
  const family = await familyOf(file.tx, await survivorOf(file.tx, record));
  return file.stream
    .eventsAfter(-1)
    .flatMap((event) => (is(event, ParticipantAdded) ? [event.data] : []))
    .find(({ partyId, role }) => role === legacy.role && family.some(({ id }) => id === partyId))
    ?.participantId;
}

export async function convertParticipant(
  file: CaseFile,
  legacy: LegacyParticipant,
): Promise<string> {
  const on = file.case.filedOn;
  // As when a clerk keys a victim: their whereabouts stay withheld if they have a case of their own.
  const confidential = file.code('partyRoles', legacy.role, 'role', on).standing === 'VICTIM';
  const party: NewParty = {
    ...legacy.party,
    addresses: legacy.party.addresses.map((one) => ({
      ...one,
      confidential,
      source: 'CONVERSION',
    })),
    contacts: legacy.party.contacts.map((one) => ({ ...one, confidential })),
  };
  const record = await within('party', () => enrol(file, partyIdOf(file, legacy), party));
  const { id } = join(file, record, { role: legacy.role, newParty: party }, on);
  for (const [at, counsel] of legacy.counsel.entries()) {
    await within(`counsel.${at}`, () => convertCounsel(file, counsel, id));
  }
  return id;
}

import {
  counselSlice,
  mention,
  participantsSlice,
  type CaseFile,
  type Participant,
} from '@courtroll/cases';
import { grouped, joined, unique, type CourtDay, type Transaction } from '@courtroll/kernel';
import {
  displayName,
  familyOf,
  flagsSlice,
  partyOnRecord,
  survivorOf,
  type Detail,
  type PartyRecord,
  type PostalAddress,
} from '@courtroll/parties';
import type { IssuedCopy, Recipient } from './events';
import { languageSlice } from './papers';
import type { Language } from './vocabulary';

export type Addressee = Omit<IssuedCopy, 'id' | 'level'>;
type Address = Detail<'addresses'>;

/** The record that stands for a party today, then those merged into it. */
export async function recordsOf(
  tx: Transaction,
  partyId: string,
): Promise<[PartyRecord, ...PartyRecord[]]> {
  const survivor = await survivorOf(tx, await partyOnRecord(tx, partyId));
  return [survivor, ...(await familyOf(tx, survivor)).slice(1)];
}

function linesOf({ line1, line2, city, region, postalCode, country }: PostalAddress): string {
  return joined([line1, line2, joined([city, joined([region, postalCode])], ', '), country], '\n');
}

/** So that an address is recognised however it is spaced or punctuated. */
export const bare = (text: string): string => text.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '');

/** One kept for the role comes first, then one for mail, and among equals the latest. */
function inForce(addresses: readonly Address[], day: CourtDay, role?: string): Address | undefined {
  const rank = (address: Address): number =>
    (address.role ? 2 : 0) + (address.kind === 'MAILING' ? 1 : 0);
  return addresses
    .filter(({ from = day, to = day }) => from <= day && day <= to)
    .filter((address) => !address.role || address.role === role)
    .sort((a, b) => rank(a) - rank(b))
    .at(-1);
}

/** An address is protected if it, or the same street in another entry, is marked confidential. */
export function addressOf(
  records: readonly PartyRecord[],
  day: CourtDay,
  participant?: Participant,
): Pick<Addressee, 'address' | 'delivery'> {
  const all = records.toReversed().flatMap(({ party }) => party.details.addresses);
  const address =
    inForce(all, day, participant?.role) ??
    (all.length === 0 ? participant?.addressOnFiling : undefined);
  if (!address) return { delivery: 'NO_ADDRESS' };
  const isProtected =
    participant?.confidential === true ||
    all.some((other) => other.confidential && bare(other.line1) === bare(address.line1));
  return isProtected
    ? { delivery: 'WITHHELD' }
    : { delivery: 'ADDRESSED', address: linesOf(address) };
}

/** Someone who is confidential in one role, such as a victim, has no address in any other either. */
export function addressIn(
  file: CaseFile,
  records: readonly PartyRecord[],
  participant?: Participant,
): Pick<Addressee, 'address' | 'delivery'> {
  const confidential = file
    .state(participantsSlice)
    .some((one) => one.confidential && records.some(({ id }) => id === one.partyId));
  const asProtected = participant && confidential ? { ...participant, confidential } : participant;
  return addressOf(records, file.profile.today, asProtected);
}

/** Unless a clerk has chosen, Spanish goes to those flagged as needing it in court. */
function languageOf(
  records: readonly PartyRecord[],
  day: CourtDay,
  participant?: Participant,
): Language {
  const [chosen] = records.flatMap(({ stream }) => stream.state(languageSlice) ?? []);
  const interpreted = records
    .flatMap(({ stream }) => stream.state(flagsSlice))
    .filter(({ confidential }) => !confidential)
    .filter(({ kind, until = day }) => kind === 'INTERPRETER' && day <= until);
  const needs = [...interpreted.map(({ text }) => text), ...(participant?.victim?.languages ?? [])];
  return chosen ?? (needs.some((need) => /spanish|espa[nñ]ol/i.test(need)) ? 'SPANISH' : 'ENGLISH');
}

async function careOfCounsel(file: CaseFile, participantId: string): Promise<string | undefined> {
  const theirs = file
    .state(counselSlice)
    .filter((one) => one.participantId === participantId && one.attorneyId && !one.ended);
  const { attorneyId } = theirs.find(({ isLead }) => isLead) ?? theirs[0] ?? {};
  if (!attorneyId) return undefined;
  const records = await recordsOf(file.tx, attorneyId);
  const { address } = addressOf(records, file.profile.today);
  return address && `c/o ${displayName(records[0].party)}\n${address}`;
}

/** Named by their party record, a confidential participant is confidential still. */
async function participantFor(
  file: CaseFile,
  recipient: { participantId: string } | { partyId: string },
): Promise<Participant | undefined> {
  if ('participantId' in recipient) return file.participant(recipient.participantId, 'to');
  const records = await recordsOf(file.tx, recipient.partyId);
  return file.participants.find(
    ({ partyId, confidential }) => confidential && records.some(({ id }) => id === partyId),
  );
}

export async function addresseeOf(file: CaseFile, recipient: Recipient): Promise<Addressee> {
  if ('name' in recipient) {
    const delivery = recipient.address ? 'ADDRESSED' : 'NO_ADDRESS';
    return { ...recipient, delivery, language: 'ENGLISH' };
  }
  const participant = await participantFor(file, recipient);
  const { partyId } =
    'partyId' in recipient ? recipient : file.participant(recipient.participantId, 'to');
  const records = await recordsOf(file.tx, partyId);
  const own = addressIn(file, records, participant);
  const careOf =
    own.delivery === 'WITHHELD' && participant && (await careOfCounsel(file, participant.id));
  return {
    participantId: participant?.id,
    partyId: records[0].id,
    name: participant?.name ?? displayName(records[0].party),
    language: languageOf(records, file.profile.today, participant),
    ...(careOf ? { delivery: 'CARE_OF_COUNSEL', address: careOf } : own),
  };
}

/** Someone with several clients or several roles gets one copy. */
export async function addresseesOf(file: CaseFile, to: readonly Recipient[]): Promise<Addressee[]> {
  const all: Addressee[] = [];
  for (const recipient of to) all.push(await addresseeOf(file, recipient));
  return grouped(all, ({ partyId, name }) => partyId ?? name).map(([first]) => first);
}

/** The attorneys of record: all of them, or one participant's. */
export function counselOf(file: CaseFile, participantId?: string): Recipient[] {
  const attorneyIds = file
    .state(counselSlice)
    .filter((one) => !one.ended && (!participantId || one.participantId === participantId))
    .flatMap(({ attorneyId }) => attorneyId ?? []);
  return unique(attorneyIds).map((partyId) => ({ partyId }));
}

export function withCounsel(file: CaseFile, participantId: string): Recipient[] {
  return [{ participantId }, ...counselOf(file, participantId)];
}

/** The state is reached through its prosecutor, and a vehicle through its owner. */
export function takesMail(file: CaseFile, { standing }: Participant): boolean {
  const kind = file.profile.find('caseTypes', file.case.caseType)?.kind;
  const isProsecution = kind === 'CRIMINAL' || kind === 'TRAFFIC' || kind === 'PARKING';
  return standing !== 'VEHICLE' && !(isProsecution && standing === 'CLAIMANT');
}

export function partiesAndCounsel(file: CaseFile): Recipient[] {
  const parties = file.participants
    .filter((one) => takesMail(file, one))
    .filter(({ standing }) => standing !== 'NON_PARTY' && standing !== 'VICTIM');
  return [...parties.map(({ id }) => ({ participantId: id })), ...counselOf(file)];
}

/** How the register names a recipient. Anyone who can see a case reads its register. */
export function mentionOf(file: CaseFile, who: Pick<Addressee, 'participantId' | 'name'>): string {
  const participant = file.state(participantsSlice).find(({ id }) => id === who.participantId);
  return participant ? mention(participant) : (who.name ?? 'the file');
}

import { caseStream } from '@courtroll/cases';
import type { ReaderAt } from '@courtroll/courts';
import {
  defineSlice,
  unique,
  type Reader,
  type ReadStream,
  type StreamRef,
  type Transaction,
} from '@courtroll/kernel';
import { partySlice, partyStream } from '@courtroll/parties';
import { WantedIn, WarrantFiled, WarrantNumbered } from './events';
import {
  isOutstanding,
  outstandingWarrants,
  warrantAt,
  warrantsSlice,
  type Warrant,
} from './warrant';

/*
 * Someone may be arrested on the answer, so a warrant is found through the log alone. These small
 * streams only point to cases: the status is always read from the case itself.
 */

const counterStream = (court: string): StreamRef => ({
  name: `warrants-${court}`,
  lastEventOnly: true,
});
const numberStream = (court: string, number: number): StreamRef => ({
  name: `warrant-${court}-${number}`,
});
const wantedStream = (partyId: string): StreamRef => ({
  name: `wanted-${partyId}`,
  lastEventOnly: true,
});

const lastNumber = defineSlice(0, (on) => on(WarrantNumbered, (_, { number }) => number));
const filedIn = defineSlice<string | undefined>(undefined, (on) =>
  on(WarrantFiled, (_, { caseId }) => caseId),
);
const wantedIn = defineSlice<readonly string[]>([], (on) =>
  on(WantedIn, (_, { caseIds }) => caseIds),
);

export async function numberWarrant(
  tx: Transaction,
  court: string,
  caseId: string,
): Promise<number> {
  const counter = await tx.read(counterStream(court));
  const number = counter.state(lastNumber) + 1;
  counter.record(WarrantNumbered, { number }, { court });
  (await tx.read(numberStream(court, number))).record(WarrantFiled, { caseId }, { court });
  return number;
}

export async function relistWanted(
  tx: Transaction,
  partyId: string,
  caseId: string,
): Promise<void> {
  const [wanted, file] = [await tx.read(wantedStream(partyId)), await tx.read(caseStream(caseId))];
  const listed = wanted.state(wantedIn);
  const isWanted = outstandingWarrants(file).some((warrant) => warrant.partyId === partyId);
  if (isWanted === listed.includes(caseId)) return;
  const others = listed.filter((other) => other !== caseId);
  wanted.record(WantedIn, { caseIds: isWanted ? [...others, caseId] : others });
}

/** A warrant with its case as the log has it now. The caller decides who may see it. */
export interface FoundWarrant {
  readonly caseId: string;
  readonly file: ReadStream;
  readonly warrant: Warrant;
}

export async function warrantsIn(reader: ReaderAt, caseId: string): Promise<FoundWarrant[]> {
  const file = await reader.read(caseStream(caseId));
  return file
    .state(warrantsSlice)
    .all.map((warrant) => ({ caseId, file, warrant: warrantAt(warrant, reader.now) }));
}

export async function warrantNumbered(
  reader: ReaderAt,
  court: string,
  number: number,
): Promise<FoundWarrant | undefined> {
  const caseId = (await reader.read(numberStream(court, number))).state(filedIn);
  const theirs = caseId ? await warrantsIn(reader, caseId) : [];
  return theirs.find(({ warrant }) => warrant.number === number);
}

/** Every record of one person, whichever of them is named. */
export async function recordsOf(reader: Reader, partyId: string): Promise<Set<string>> {
  const ids = new Set([partyId]);
  for (const id of ids) {
    const { mergedInto = id, duplicateIds = [] } =
      (await reader.read(partyStream(id))).state(partySlice) ?? {};
    for (const other of [mergedInto, ...duplicateIds]) ids.add(other);
  }
  return ids;
}

/** In every court of the installation. */
export async function outstandingFor(reader: ReaderAt, partyId: string): Promise<FoundWarrant[]> {
  const records = await recordsOf(reader, partyId);
  const lists = await Promise.all([...records].map((id) => reader.read(wantedStream(id))));
  const caseIds = unique(lists.flatMap((list) => list.state(wantedIn)));
  const found = await Promise.all(caseIds.map((caseId) => warrantsIn(reader, caseId)));
  return found
    .flat()
    .filter(({ warrant }) => isOutstanding(warrant) && records.has(warrant.partyId));
}

import {
  caseOf,
  caseOnRecord,
  ParticipantAdded,
  ParticipantIdentified,
  ParticipantRecast,
  type CaseFile,
} from '@courtroll/cases';
import { defineConsequence, idIn, is } from '@courtroll/kernel';
import {
  bare,
  draftWordings,
  issueOf,
  OrderRevised,
  papersSlice,
  recordsOf,
  restrictCopies,
  waitingOrders,
  type Copy,
  type Wording,
} from '@courtroll/papers';
import { PartyDetailsAdded, PartyMerged } from '@courtroll/parties';
import { casesNoticedTo } from './mailing-lists';

type Shows = (text: string) => boolean;

const bodyOf = (wordings: readonly Wording[] = []): string =>
  wordings.flatMap(({ passages }) => passages.map(({ text }) => text)).join('\n');

/** A draft can still be changed, so it loses each line that gives the address. */
function takeOutOfDrafts(file: CaseFile, shows: Shows): void {
  const without = (text: string): string =>
    text.replace(/^.*$/gm, (line) => (shows(line) ? '(Address withheld)' : line));
  for (const { paperId } of waitingOrders(file)) {
    const was = draftWordings(file.stream, paperId);
    const wordings = was.map((wording) => ({
      ...wording,
      passages: wording.passages.map((one) => ({ ...one, text: without(one.text) })),
    }));
    if (bodyOf(wordings) !== bodyOf(was)) file.record(OrderRevised, { paperId, wordings });
  }
}

async function close(
  file: CaseFile,
  streets: readonly string[],
  isTheirs: (copy: Copy) => boolean,
): Promise<void> {
  const shows: Shows = (text) => streets.some((street) => bare(text).includes(street));
  takeOutOfDrafts(file, shows);
  await restrictCopies(
    file,
    (copy, { paperId }) =>
      (isTheirs(copy) && shows(copy.address ?? '')) ||
      shows(bodyOf(issueOf(file.stream, paperId)?.wordings)),
  );
}

/** This cannot wait for the worker: a reprint would show the address meanwhile. */
export const protectedAddressesAreClosed = defineConsequence(
  [PartyDetailsAdded, PartyMerged],
  async (event, tx) => {
    if (
      is(event, PartyDetailsAdded) &&
      !event.data.details.addresses.some((one) => one.confidential)
    )
      return;
    const partyId = idIn(event.stream, 'party') ?? event.stream;
    const streets = (await recordsOf(tx, partyId))
      .flatMap(({ party }) => party.details.addresses)
      .flatMap(({ confidential, line1 }) => (confidential && bare(line1)) || []);
    if (streets.length === 0) return;
    for (const caseId of await casesNoticedTo(tx, partyId))
      await close(await caseOnRecord(tx, caseId), streets, () => true);
  },
);

/** As when a witness proves to be a victim. Whoever lives with them keeps a public copy. */
export const confidentialAddressesAreClosed = defineConsequence(
  [ParticipantAdded, ParticipantIdentified, ParticipantRecast],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    const participant = file.participants.find(({ id }) => id === event.data.participantId);
    const hasPapers = file.state(papersSlice).length + waitingOrders(file).length > 0;
    if (!participant?.confidential || !hasPapers) return;
    const records = await recordsOf(tx, participant.partyId);
    const streets = records
      .flatMap(({ party }) => party.details.addresses)
      .flatMap(({ line1 }) => bare(line1) || []);
    await close(file, streets, ({ partyId }) => records.some(({ id }) => id === partyId));
  },
);

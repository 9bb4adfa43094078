import { caseOnRecord, type CaseFile } from '@courtroll/cases';
import { defineConsequence, idIn, is } from '@courtroll/kernel';
import {
  bare,
  draftWordings,
  issueOf,
  OrderRevised,
  recordsOf,
  restrictCopies,
  waitingOrders,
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
    const shows: Shows = (text) => streets.some((street) => bare(text).includes(street));
    for (const caseId of await casesNoticedTo(tx, partyId)) {
      const file = await caseOnRecord(tx, caseId);
      takeOutOfDrafts(file, shows);
      await restrictCopies(
        file,
        ({ address = '' }, { paperId }) =>
          shows(address) || shows(bodyOf(issueOf(file.stream, paperId)?.wordings)),
      );
    }
  },
);

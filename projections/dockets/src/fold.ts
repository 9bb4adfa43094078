import { audienceOf } from '@courtroll/access';
import {
  awaitedTransfer,
  FilingDeclined,
  receivingScope,
  TransferEnded,
} from '@courtroll/caseflow';
import { EntryDocketed, EntryRestored, EntryStruck, isClosed, scopeOf } from '@courtroll/cases';
import { idIn, is, latest, type RecordedEvent } from '@courtroll/kernel';
import type { Documents, Projection } from '@courtroll/read-models';
import { continuancesIn, plannedThrough } from '@courtroll/ticklers';
import { attachments, foldAttachment } from './attachments';
import {
  CASE_SLICES,
  caseDocuments,
  CaseView,
  declinedFilings,
  entryDocuments,
  entryId,
  incomingTransfers,
  type CaseDocument,
} from './documents';
import { dueItems, foldDue, outOfTimeSettings } from './due';
import { termsOf } from './terms';

async function foldCase(
  caseId: string,
  event: RecordedEvent,
  documents: Documents,
): Promise<CaseView> {
  const before = await documents.get(caseDocuments, caseId);
  const slices = { ...before?.slices };
  for (const [name, slice] of Object.entries(CASE_SLICES)) {
    const state = slice.evolve(slices[name] ?? slice.initial, event);
    if (state !== slice.initial) slices[name] = state;
  }
  const folded = { id: caseId, revision: event.revision, slices };
  const view = new CaseView(folded);
  const { court, caseType, status, filedOn, number, statusHistory } = view.case;
  const scope = scopeOf(view.case);
  // Most events are the minutes that actions write, and those change no term.
  const isMinute = is(event, EntryDocketed) && event.data.automatic;
  const lastEntryOn = before?.lastEntryOn ?? filedOn;
  const after: CaseDocument = {
    ...folded,
    ...{ court, caseType, status, filedOn, number },
    audience: audienceOf(scope),
    confidants: audienceOf({ ...scope, level: 'NON_PUBLIC' }),
    terms: before && isMinute ? before.terms : termsOf(view),
    plannedThrough: plannedThrough(view) ?? filedOn,
    lastEntryOn: is(event, EntryDocketed) ? latest(lastEntryOn, event.data.filedOn) : lastEntryOn,
    closedOn:
      (isClosed(view.case) && statusHistory.findLast((one) => one.status === 'CLOSED')?.on) || '',
    continuances: continuancesIn(view),
  };
  documents.put(caseDocuments, after);
  foldDue(before, after, documents);
  return view;
}

async function foldEntry(
  caseId: string,
  event: RecordedEvent,
  documents: Documents,
): Promise<void> {
  const { actorId, recordedAt } = event;
  if (is(event, EntryDocketed)) {
    const place = { id: entryId(caseId, event.data.number), caseId };
    documents.put(entryDocuments, {
      ...event.data,
      ...place,
      actorId,
      enteredAt: recordedAt,
      struck: false,
      corrections: [],
    });
  } else if (is(event, EntryStruck) || is(event, EntryRestored)) {
    const { number, reason } = event.data;
    const entry = await documents.get(entryDocuments, entryId(caseId, number));
    if (!entry) throw new Error(`Case ${caseId} has no entry ${number}.`);
    const isStrike = event.type === EntryStruck.type;
    const corrections = [...entry.corrections, { isStrike, reason, actorId, at: recordedAt }];
    documents.put(entryDocuments, { ...entry, struck: isStrike, corrections });
  }
}

function foldTransfer(view: CaseView, event: RecordedEvent, documents: Documents): void {
  if (is(event, TransferEnded)) documents.remove(incomingTransfers, event.data.transferId);
  const transfer = awaitedTransfer(view);
  if (!transfer) return;
  const fromCourt = view.case.court;
  const audience = audienceOf(receivingScope(view.case, transfer));
  documents.put(incomingTransfers, { ...transfer, caseId: view.id, fromCourt, audience });
}

export const dockets: Projection = {
  name: 'dockets',
  version: 3,
  collections: [
    caseDocuments,
    entryDocuments,
    attachments,
    incomingTransfers,
    declinedFilings,
    dueItems,
    outOfTimeSettings,
  ],
  streamKinds: ['case', 'declined'],
  async apply(event, documents) {
    const caseId = idIn(event.stream, 'case');
    if (caseId) {
      foldTransfer(await foldCase(caseId, event, documents), event, documents);
      await foldEntry(caseId, event, documents);
      await foldAttachment(caseId, event, documents);
    } else if (is(event, FilingDeclined)) {
      const { court, actorId, data, stream } = event;
      const audience = audienceOf({ court, caseType: data.caseType, level: data.level });
      documents.put(declinedFilings, {
        ...data,
        id: idIn(stream, 'declined') ?? stream,
        court,
        actorId,
        audience,
      });
    }
  },
};

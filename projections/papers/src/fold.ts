import { audienceOf } from '@courtroll/access';
import { CaseOpened, CaseReclassified, EntryRestored, EntryStruck } from '@courtroll/cases';
import type { Collection, Document } from '@courtroll/document-store';
import { DocumentCorrected, scopeOfDocument } from '@courtroll/documents';
import { idIn, is, isAnyOf, joined } from '@courtroll/kernel';
import {
  ordersSlice,
  PaperIssued,
  papers,
  papersSlice,
  serviceSlice,
  unsentCopies,
} from '@courtroll/papers';
import type { Documents, Projection } from '@courtroll/read-models';
import {
  folders,
  signed,
  unsent,
  waiting,
  type Folder,
  type UnsentCopy,
  type WaitingOrder,
} from './documents';

const matters = isAnyOf(
  CaseReclassified,
  EntryStruck,
  EntryRestored,
  DocumentCorrected,
  ...papers.events,
);

function unsentIn({ id: caseId, scope, papers: all, service }: Folder): UnsentCopy[] {
  return all.flatMap((paper) =>
    unsentCopies(paper, service).map(({ id, name, partyId, address, level }) => ({
      ...{ id, caseId, paperId: paper.paperId, court: scope.court, issuedOn: paper.on },
      audience: audienceOf(scopeOfDocument(scope, level)),
      packet: joined([name?.toUpperCase(), partyId, address], '\n'),
      isAddressed: address !== undefined,
    })),
  );
}

function waitingIn({ id: caseId, scope, orders }: Folder): WaitingOrder[] {
  return orders
    .filter(({ status }) => status === 'WAITING')
    .map(({ paperId, level, judge = '', on }) => ({
      ...{ id: paperId, caseId, paperId, court: scope.court, queuedOn: on },
      audience: audienceOf(scopeOfDocument(scope, level)),
      judge: judge.toUpperCase(),
    }));
}

function relist<Row extends Document>(
  documents: Documents,
  collection: Collection<Row>,
  before: readonly Row[],
  after: readonly Row[],
): void {
  const kept = new Set(after.map(({ id }) => id));
  for (const { id } of before) if (!kept.has(id)) documents.remove(collection, id);
  for (const row of after) documents.put(collection, row);
}

export const paperTrays: Projection = {
  name: 'papers',
  version: 2,
  collections: [folders, unsent, waiting, signed],
  streamKinds: ['case'],
  async apply(event, documents) {
    const caseId = idIn(event.stream, 'case') ?? event.stream;
    if (is(event, CaseOpened)) {
      const scope = { court: event.court, caseType: event.data.caseType, level: event.data.level };
      documents.put(folders, { id: caseId, scope, papers: [], orders: [], service: [] });
    }
    if (!matters(event)) return;
    const was = await documents.get(folders, caseId);
    if (!was) throw new Error(`Case ${caseId} has not been opened.`);
    const { caseType, level } = is(event, CaseReclassified) ? event.data : was.scope;
    const now: Folder = {
      id: caseId,
      scope: { ...was.scope, caseType, level },
      papers: papersSlice.evolve(was.papers, event),
      orders: ordersSlice.evolve(was.orders, event),
      service: serviceSlice.evolve(was.service, event),
    };
    documents.put(folders, now);
    relist(documents, unsent, unsentIn(was), unsentIn(now));
    relist(documents, waiting, waitingIn(was), waitingIn(now));
    const code = is(event, PaperIssued) && event.data.signature?.checkCode;
    if (code) documents.put(signed, { id: code, caseId, paperId: event.data.paperId });
  },
};

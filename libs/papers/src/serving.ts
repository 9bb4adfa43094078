import {
  caseId,
  defineCaseCommand,
  happenedOn,
  inEachCase,
  isStruck,
  loadCase,
  MAX_CASES_AT_ONCE,
  registerSlice,
  type CaseFile,
} from '@courtroll/cases';
import { documentsSlice, scopeOfDocument, type Attachment } from '@courtroll/documents';
import {
  defineCommand,
  grouped,
  id,
  joined,
  line,
  refuse,
  type AccessLevel,
  type CourtDay,
  type NonEmpty,
} from '@courtroll/kernel';
import { z } from 'zod';
import { addresseeOf, mentionOf, type Addressee } from './addressing';
import { copyId, copyIn } from './copies';
import { ServiceRecorded } from './events';
import { papersSlice, serviceSlice, unsentCopies, type Copy, type Paper } from './papers';
import { chosenRecipient, recipientInput } from './recipients';
import { serviceMethod, type ServiceMethod } from './vocabulary';

/** What is served, and on whom. */
interface Item {
  readonly title: string;
  readonly level: AccessLevel;
  readonly entry: number;
  readonly since: CourtDay;
  readonly isProcess: boolean;
  readonly who: Pick<Addressee, 'participantId' | 'partyId' | 'name' | 'delivery'>;
  readonly copyId?: string;
  readonly documentId?: string;
}

interface Attempt {
  readonly method: ServiceMethod;
  readonly isServed: boolean;
  readonly on?: CourtDay;
  readonly isProcess?: boolean;
  readonly servedBy?: string;
  readonly note?: string;
  readonly proofDocumentId?: string;
}

const HOW: Record<ServiceMethod, string> = {
  PERSONAL: 'in person',
  SUBSTITUTE: 'by substitute service',
  IN_COURT: 'by hand at the court',
  MAIL: 'by mail',
  CERTIFIED_MAIL: 'by certified mail',
  ELECTRONIC: 'electronically',
  PUBLICATION: 'by publication',
};

function itemOf({ paper, copy }: { paper: Paper; copy: Copy }): Item {
  if (copy.delivery === 'FILE')
    refuse('INVALID', 'COURT_COPY', 'The court’s own copy is served on nobody.', 'copyId');
  const { title, level, entry, on: since, purpose } = paper;
  return {
    title,
    level,
    entry,
    since,
    isProcess: purpose === 'SUMMONS',
    who: copy,
    copyId: copy.id,
  };
}

function documentIn(file: CaseFile, wanted: string, field: string): Attachment {
  const found = file.state(documentsSlice).find(({ documentId }) => documentId === wanted);
  if (!found || !file.tx.sees(scopeOfDocument(file.scope, found.level)))
    refuse('NOT_FOUND', 'UNKNOWN_DOCUMENT', 'This case has no such document.', field);
  return found;
}

/** One entry for one paper, however many it was served on. The note stays out of the register. */
function serve(file: CaseFile, items: NonEmpty<Item>, attempt: Attempt): number {
  const [{ entry: servedEntry, since, title, level, isProcess: isUsuallyProcess }] = items;
  const { method, isServed, isProcess = isUsuallyProcess } = attempt;
  const on = file.profile.pastDay(attempt.on, 'on');
  if (isStruck(file.state(registerSlice), servedEntry))
    refuse('BLOCKED', 'ENTRY_IS_STRUCK', `Entry ${servedEntry} is struck.`);
  if (on < since) refuse('INVALID', 'SERVED_BEFORE_ISSUED', `It dates from ${since}.`, 'on');
  const what = level === 'PUBLIC' ? title : 'Non-public paper';
  const whom =
    level === 'PUBLIC' && `on ${items.map(({ who }) => mentionOf(file, who)).join('; ')}`;
  const code = isProcess ? 'PROCESS_SERVED' : 'PAPER_SERVED';
  const entry = file.docket({
    code: isServed ? code : 'SERVICE_FAILED',
    title: `${what} ${isServed ? 'served' : 'not served'}`,
    text: `${joined([`Entry ${servedEntry}:`, isServed ? 'served' : 'tried', HOW[method], whom])}.`,
    concerns: items.flatMap(({ who }) => who.participantId ?? []),
    on,
    strikable: true,
  });
  for (const { who, ...item } of items) {
    const { participantId, partyId, name = '', delivery } = who;
    const isAddressProtected = delivery === 'WITHHELD' || delivery === 'CARE_OF_COUNSEL';
    const person = { participantId, partyId, name, isAddressProtected };
    const service = { ...item, ...attempt, ...person, entry, servedEntry, isProcess, on };
    file.record(ServiceRecorded, service, on);
  }
  return entry;
}

export const recordService = defineCaseCommand({
  name: 'recordService',
  description:
    'Records and dockets one attempt to serve a copy or a stored document. Striking the entry takes it back.',
  permission: 'FILE_ENTRIES',
  evenIfClosed: true,
  input: {
    copyId: copyId.optional().describe('The copy served. Give this, or `documentId` and `to`.'),
    documentId: id.optional().describe('The stored document served.'),
    to: recipientInput.optional().describe('Whom the document was served on.'),
    method: serviceMethod.describe('How.'),
    isServed: z.boolean().default(true).describe('False if it failed, or the mail came back.'),
    on: happenedOn,
    isProcess: z
      .boolean()
      .optional()
      .describe(
        'Whether it is original process, which starts the time to answer. Absent: if a summons.',
      ),
    servedBy: line(200).optional().describe('Who served it.'),
    note: line(500).optional().describe('The return or tracking number, or why it failed.'),
    proofDocumentId: id.optional().describe('The stored return or affidavit.'),
  },
  result: { entry: z.int().describe('The number of the docket entry.') },
  async decide({ copyId: copy, documentId, to, ...attempt }, file) {
    if (!attempt.isServed && !attempt.note)
      refuse('INVALID', 'REASON_REQUIRED', 'Say why it failed.', 'note');
    if (attempt.proofDocumentId) documentIn(file, attempt.proofDocumentId, 'proofDocumentId');
    if (copy && !documentId && !to)
      return { entry: serve(file, [itemOf(copyIn(file, copy))], attempt) };
    if (copy || !documentId || !to) {
      const message = 'Give either a copy, or a document and whom it was served on.';
      refuse('INVALID', 'UNCLEAR_SERVICE', message, documentId ? 'to' : 'documentId');
    }
    const { title, level, entry, filedOn: since } = documentIn(file, documentId, 'documentId');
    const who = await addresseeOf(file, chosenRecipient(file, to, 'to'));
    const paper = file.state(papersSlice).find((one) => one.entry === entry);
    // Serving someone their own stored copy takes it out of the tray.
    const own = paper?.copies.find((one) => one.documentId === documentId && one.name === who.name);
    const isProcess = paper?.purpose === 'SUMMONS';
    const item = { title, level, entry, since, who, documentId, isProcess, copyId: own?.id };
    return { entry: serve(file, [item], attempt) };
  },
});

export const recordMailing = defineCommand({
  name: 'recordMailing',
  description: 'Records that unsent copies were mailed, with one docket entry for each paper.',
  permission: 'FILE_ENTRIES',
  input: z.object({
    copies: z
      .array(z.object({ caseId, copyId }).meta({ title: 'MailedCopy', description: 'A copy.' }))
      .min(1, 'needs at least one copy')
      .max(MAX_CASES_AT_ONCE, `cannot list more than ${MAX_CASES_AT_ONCE}`)
      .describe('The copies. Either all are recorded or none is.'),
    on: happenedOn,
  }),
  result: z.object({}),
  async load({ copies }, tx) {
    const files: CaseFile[] = [];
    for (const [first] of grouped(copies, (one) => one.caseId))
      files.push(await loadCase(tx, first.caseId, 'copies'));
    const [first] = files as NonEmpty<CaseFile>;
    return { scope: first.scope, files };
  },
  async decide({ copies, on }, { files }) {
    await inEachCase(files, (file) => {
      const wanted = new Set(copies.flatMap((one) => (one.caseId === file.id ? one.copyId : [])));
      const found = [...wanted].map((one) => copyIn(file, one));
      for (const { paper, copy } of found) {
        if (!unsentCopies(paper, file.state(serviceSlice)).includes(copy)) {
          const message = `“${paper.title}” to ${mentionOf(file, copy)} was sent, replaced or withdrawn since the list was shown.`;
          refuse('STALE', 'COPY_IS_NOT_UNSENT', message);
        }
      }
      for (const ofPaper of grouped(found, ({ paper }) => paper))
        serve(file, ofPaper.map(itemOf) as NonEmpty<Item>, { method: 'MAIL', isServed: true, on });
    });
    return {};
  },
});

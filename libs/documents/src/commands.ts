import {
  defineCaseCommand,
  entryNumber,
  findEntry,
  isStruck,
  registerSlice,
  type CaseFile,
  type Entry,
} from '@courtroll/cases';
import {
  accessLevel,
  id,
  is,
  line,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
} from '@courtroll/kernel';
import { z } from 'zod';
import { documentsSlice, scopeOfDocument } from './documents';
import { DocumentAttached, DocumentCorrected } from './events';

export const MAX_DOCUMENTS_PER_ENTRY = 100;

/** Papers still arrive after a case is closed. */
const onDocuments = { permission: 'FILE_ENTRIES', evenIfClosed: true } as const;

const documentId = id.describe('The document.');
const title = line(200).describe('What the document is called.');
const level = accessLevel.describe('PUBLIC leaves it as open as its case is.');

/** All that the sender of a file has a say in. */
const placing = {
  entry: entryNumber,
  title: title.optional(),
  level: level.default('PUBLIC'),
  // A direction mark could make a name seem to end otherwise than it does.
  fileName: line(200).refine(
    (name) => !/[/\\\p{Bidi_Control}]/u.test(name),
    'cannot hold a slash or a mark that changes the direction of text',
  ),
};

function entryIn(file: CaseFile, number: number): Entry {
  return (
    findEntry(file.stream, (entry) => entry.number === number) ??
    refuse('NOT_FOUND', 'UNKNOWN_ENTRY', `This case has no entry ${number}.`, 'entry')
  );
}

export const admitDocument = {
  ...defineCaseCommand({
    ...onDocuments,
    name: 'admitDocument',
    description: 'Run dry before a file is read, to learn whether its sender may attach it here.',
    input: placing,
    decide: ({ entry }, file) => void entryIn(file, entry),
  }),
  internal: true as const,
};

/** It has no mutation: only the service that stored a file may say which it is and what it holds. */
export const attachDocument = {
  ...defineCaseCommand({
    ...onDocuments,
    name: 'attachDocument',
    description: 'Makes a stored file part of the record, under a docket entry.',
    input: {
      ...placing,
      documentId,
      mediaType: line(200),
      sizeBytes: z.int().min(1),
      sha256: z.hash('sha256'),
    },
    result: { documentId },
    decide(input, file) {
      const { number, filedOn, title: entryTitle } = entryIn(file, input.entry);
      if (isStruck(file.state(registerSlice), number))
        refuse('BLOCKED', 'ENTRY_IS_STRUCK', `Entry ${number} is struck.`, 'entry');
      const others = file.state(documentsSlice).filter(({ entry }) => entry === number);
      if (others.length >= MAX_DOCUMENTS_PER_ENTRY) {
        const message = `An entry can hold at most ${MAX_DOCUMENTS_PER_ENTRY} documents.`;
        refuse('BLOCKED', 'TOO_MANY_DOCUMENTS', message, 'entry');
      }
      file.record(DocumentAttached, { ...input, filedOn, title: input.title ?? entryTitle });
      return { documentId: input.documentId };
    },
  }),
  internal: true as const,
  incidental: ['documentId'],
};

export const correctDocument = defineCaseCommand({
  ...onDocuments,
  name: 'correctDocument',
  description: 'Corrects a document’s title or access level. Its file can never be changed.',
  input: { documentId, title: title.optional(), level: level.optional(), reason, seenRevision },
  async decide(input, file) {
    const was = file.state(documentsSlice).find((one) => one.documentId === input.documentId);
    if (!was || !file.tx.sees(scopeOfDocument(file.scope, was.level)))
      refuse('NOT_FOUND', 'UNKNOWN_DOCUMENT', 'This case has no such document.', 'documentId');
    refuseIfStale(
      file.stream,
      input.seenRevision,
      'this document',
      (event) => is(event, DocumentCorrected) && event.data.documentId === was.documentId,
    );
    const now = { title: input.title ?? was.title, level: input.level ?? was.level };
    if (now.title === was.title && now.level === was.level)
      refuse('INVALID', 'NOTHING_CHANGED', 'Change the title or who may see it.', 'title');
    file.record(DocumentCorrected, { ...input, ...now });
    if (was.level === 'PUBLIC' && now.level !== 'PUBLIC') await file.tx.restrict();
  },
});

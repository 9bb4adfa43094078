import { isStruck, registerSlice } from '@courtroll/cases';
import type { AttachmentCorrection, AttachmentDocument } from '@courtroll/dockets-projection';
import { accessLevel, courtDay } from '@courtroll/kernel';
import { papersSlice } from '@courtroll/papers';
import { z } from 'zod';
import { builder } from '../builder';
import { EntryType } from '../cases/register';
import { connection, mapPage } from '../connection';
import { enumOf } from '../derive';
import { CaseRef, inCase, type InCase } from '../refs';

const CorrectionType = builder.objectRef<AttachmentCorrection>('DocumentCorrection').implement({
  description: 'A change to a document’s title or access level.',
  fields: (t) => ({
    isRetitling: t.exposeBoolean('isRetitling', { description: 'Whether the title changed.' }),
    level: t.expose('level', {
      type: enumOf(accessLevel),
      nullable: true,
      description: 'The new level, if that changed.',
    }),
    reason: t.exposeString('reason', { description: 'The reason given.' }),
    at: t.expose('at', { type: 'Instant', description: 'When.' }),
    author: t.string({
      description: 'By whom.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
  }),
});

const DocumentType = builder.objectRef<InCase<AttachmentDocument>>('Document').implement({
  description: 'A file that is part of the record, kept exactly as it was received.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The document.' }),
    title: t.exposeString('title', { description: 'What it is called.' }),
    entryNumber: t.exposeInt('entry', { description: 'The docket entry that it is attached to.' }),
    filedOn: t.expose('filedOn', { type: 'Day', description: 'That entry’s filed date.' }),
    struck: t.boolean({
      description: 'Whether that entry is struck. The document is kept all the same.',
      resolve: ({ view, entry }) => isStruck(view.state(registerSlice), entry),
    }),
    level: t.expose('level', {
      type: enumOf(accessLevel),
      description: 'Its own level. PUBLIC leaves it as open as its case is.',
    }),
    path: t.string({
      description: 'Where on this server to GET the file, with the same credentials.',
      resolve: ({ id }) => `/documents/${id}`,
    }),
    isIssuedCopy: t.boolean({
      description: 'Whether it is one recipient’s copy of a notice or order that the court made.',
      resolve: ({ view, id }) =>
        view.state(papersSlice).some(({ copies }) => copies.some((one) => one.documentId === id)),
    }),
    fileName: t.exposeString('fileName', { description: 'The name that the file came with.' }),
    mediaType: t.exposeString('mediaType', { description: 'Its type, as told from its bytes.' }),
    sizeBytes: t.exposeInt('sizeBytes', { description: 'Its size.' }),
    sha256: t.exposeString('sha256', {
      description: 'The SHA-256 of the file as received, in hexadecimal.',
    }),
    receivedAt: t.expose('receivedAt', { type: 'Instant', description: 'When it was attached.' }),
    author: t.string({
      description: 'Who attached it.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
    corrections: t.expose('corrections', {
      type: [CorrectionType],
      description: 'Every correction, oldest first.',
    }),
  }),
});

builder.objectField(CaseRef, 'documents', (t) =>
  connection(t, {
    of: DocumentType,
    description: 'The documents that the caller may see, in the order of the register.',
    args: {
      from: courtDay.optional().describe('The first filed date.'),
      to: courtDay.optional().describe('The last filed date.'),
      newestFirst: z.boolean().default(false).describe('Reverse the order.'),
    },
    resolve: async (view, criteria, page, context) =>
      mapPage(await context.dockets.attachments(view, criteria, page), (one) => ({ ...one, view })),
  }),
);

builder.objectField(EntryType, 'documents', (t) =>
  t.field({
    type: [DocumentType],
    description: 'Those of its documents that the caller may see, in the order attached.',
    async resolve(entry, _, { context }) {
      if (!entry.documentIds) return [];
      context.budget.spend(entry.documentIds.length);
      return inCase(entry.view, await context.dockets.attachmentsOf(entry.view, entry));
    },
  }),
);

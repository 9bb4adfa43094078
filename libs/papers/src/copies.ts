import { caseOf, defineCaseCommand, ParticipantRecast, type CaseFile } from '@courtroll/cases';
import {
  DocumentAttached,
  DocumentCorrected,
  documentsSlice,
  scopeOfDocument,
} from '@courtroll/documents';
import { defineConsequence, id, line, reason, refuse } from '@courtroll/kernel';
import { z } from 'zod';
import { mentionOf } from './addressing';
import { CopyRestricted, CopyStored, CopyWithdrawn } from './events';
import { findCopy, papersSlice, serviceSlice, unsentCopies, type Copy, type Paper } from './papers';

export const copyId = id.describe('One recipient’s copy of a paper.');

/** A copy that the actor may not see is refused exactly as one that does not exist. */
export function copyIn(file: CaseFile, wanted: string): { paper: Paper; copy: Copy } {
  const found = findCopy(file, wanted);
  if (!found || !file.tx.sees(scopeOfDocument(file.scope, found.copy.level)))
    refuse('NOT_FOUND', 'UNKNOWN_COPY', 'This case has no such paper.', 'copyId');
  return found;
}

export const storeCopy = defineCaseCommand({
  name: 'storeCopy',
  description: 'Makes the PDF of an issued copy a document, under the paper’s docket entry.',
  permission: 'FILE_ENTRIES',
  evenIfClosed: true,
  internal: true,
  input: {
    copyId,
    documentId: id,
    fileName: line(200),
    mediaType: line(200),
    sizeBytes: z.int().min(1),
    sha256: z.hash('sha256'),
  },
  decide(input, file) {
    const { paper, copy } = copyIn(file, input.copyId);
    if (copy.documentId) refuse('DUPLICATE', 'ALREADY_STORED', 'This copy is stored already.');
    const title =
      copy.delivery === 'FILE' ? paper.title : `${paper.title}, to ${mentionOf(file, copy)}`;
    const place = { entry: paper.entry, filedOn: paper.on, level: copy.level };
    file.record(DocumentAttached, { ...input, ...place, title });
    file.record(CopyStored, input);
  },
});

export const withdrawCopy = defineCaseCommand({
  name: 'withdrawCopy',
  description: 'Takes an unsent copy out of the tray. It stays in the record.',
  permission: 'FILE_ENTRIES',
  evenIfClosed: true,
  input: { copyId, reason },
  decide(input, file) {
    const { paper, copy } = copyIn(file, input.copyId);
    if (!unsentCopies(paper, file.state(serviceSlice)).includes(copy))
      refuse('BLOCKED', 'COPY_IS_NOT_UNSENT', 'This copy is not waiting to be sent.');
    file.record(CopyWithdrawn, input);
  },
});

/** An issued copy cannot be changed, so when it shows what has become confidential it is closed. */
export async function restrictCopies(
  file: CaseFile,
  shows: (copy: Copy, paper: Paper) => boolean,
): Promise<void> {
  const copies = file
    .state(papersSlice)
    .flatMap((paper) => paper.copies.filter((one) => one.level === 'PUBLIC' && shows(one, paper)));
  for (const copy of copies) {
    file.record(CopyRestricted, { copyId: copy.id });
    const stored = file.state(documentsSlice).find((one) => one.documentId === copy.documentId);
    const why = 'It shows something that is now confidential.';
    if (stored) file.record(DocumentCorrected, { ...stored, level: 'NON_PUBLIC', reason: why });
  }
  if (copies.length > 0) await file.tx.restrict();
}

export const copiesFollowConfidentiality = defineConsequence(
  [ParticipantRecast],
  async (event, tx) => {
    const { participantId, confidential } = event.data;
    if (!confidential) return;
    await restrictCopies(
      await caseOf(tx, event),
      (copy, paper) => copy.participantId === participantId || paper.subjectId === participantId,
    );
  },
);

import { audienceOf, sees } from '@courtroll/access';
import { scopeOf } from '@courtroll/cases';
import type { Collection } from '@courtroll/document-store';
import {
  DocumentAttached,
  DocumentCorrected,
  scopeOfDocument,
  type Attachment,
} from '@courtroll/documents';
import {
  accessLevel,
  is,
  type AccessLevel,
  type Actor,
  type Instant,
  type RecordedEvent,
} from '@courtroll/kernel';
import type { Documents } from '@courtroll/read-models';
import { entryDocuments, entryId, type CaseView } from './documents';

export interface AttachmentCorrection {
  readonly isRetitling: boolean;
  /** Absent where the level stayed as it was. */
  readonly level?: AccessLevel;
  readonly reason: string;
  readonly at: Instant;
  readonly actorId: string;
}

/** It has no audience of its own, so it follows its case through any reclassifying. */
export interface AttachmentDocument extends Attachment {
  readonly id: string;
  readonly caseId: string;
  /** Its place in the case's stream, which orders those of one entry. */
  readonly revision: number;
  readonly receivedAt: Instant;
  readonly actorId: string;
  readonly corrections: readonly AttachmentCorrection[];
}

export const attachments: Collection<AttachmentDocument> = {
  name: 'attachments',
  indexes: [['caseId', 'filedOn', 'entry', 'revision']],
};

/** The levels of the documents that an actor may see in a case. */
export function levelsSeen(actor: Actor, view: CaseView): AccessLevel[] {
  return accessLevel.options.filter((level) =>
    sees(actor, audienceOf(scopeOfDocument(scopeOf(view.case), level))),
  );
}

export async function foldAttachment(
  caseId: string,
  event: RecordedEvent,
  documents: Documents,
): Promise<void> {
  const { actorId, recordedAt, revision } = event;
  if (is(event, DocumentAttached)) {
    const { documentId: id, entry: number } = event.data;
    const entry = await documents.get(entryDocuments, entryId(caseId, number));
    if (!entry) throw new Error(`Case ${caseId} has no entry ${number}.`);
    documents.put(entryDocuments, { ...entry, documentIds: [...(entry.documentIds ?? []), id] });
    const receipt = { id, caseId, revision, actorId, receivedAt: recordedAt };
    documents.put(attachments, { ...event.data, ...receipt, corrections: [] });
  } else if (is(event, DocumentCorrected)) {
    const { documentId, title, level, reason } = event.data;
    const was = await documents.get(attachments, documentId);
    if (!was) throw new Error(`Case ${caseId} has no document ${documentId}.`);
    const change = { isRetitling: title !== was.title, ...(level !== was.level && { level }) };
    const corrections = [...was.corrections, { ...change, reason, actorId, at: recordedAt }];
    documents.put(attachments, { ...was, title, level, corrections });
  }
}

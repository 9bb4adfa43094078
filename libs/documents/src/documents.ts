import { defineSlice, updated, type AccessLevel, type DataOf, type Scope } from '@courtroll/kernel';
import { DocumentAttached, DocumentCorrected } from './events';

export type Attachment = DataOf<typeof DocumentAttached>;

export const documentsSlice = defineSlice<readonly Attachment[]>([], (on) => {
  on(DocumentAttached, (all, attached) => [...all, attached]);
  on(DocumentCorrected, (all, { documentId, title, level }) =>
    updated(all, (one) => one.documentId === documentId, { title, level }),
  );
});

/** A document can be more closed than its case, and never more open. */
export function scopeOfDocument(ofCase: Scope, level: AccessLevel): Scope {
  return level === 'PUBLIC' ? ofCase : { ...ofCase, level };
}

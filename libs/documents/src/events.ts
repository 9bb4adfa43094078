import { accessLevel, courtDay, defineEvent, id } from '@courtroll/kernel';
import { z } from 'zod';

export const DocumentAttached = defineEvent('DocumentAttached', {
  description: 'A stored file became part of the record, under a docket entry.',
  clear: {
    /** Also names its blob and its key. */
    documentId: id,
    entry: z.int(),
    filedOn: courtDay,
    level: accessLevel,
  },
  fields: {
    title: z.string(),
    fileName: z.string(),
    mediaType: z.string(),
    sizeBytes: z.int(),
    sha256: z.string(),
  },
});

export const DocumentCorrected = defineEvent('DocumentCorrected', {
  description: 'A document was given another title or access level. Its file never changes.',
  clear: { documentId: id, level: accessLevel },
  fields: { title: z.string(), reason: z.string() },
});

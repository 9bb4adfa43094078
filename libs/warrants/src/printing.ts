import { defineCaseCommand, type CaseFile, type Participant } from '@courtroll/cases';
import { documentsSlice, scopeOfDocument } from '@courtroll/documents';
import { id, refuse, type DataOf } from '@courtroll/kernel';
import { issue } from '@courtroll/papers';
import { z } from 'zod';
import { WARRANT_CONDITIONS, WarrantPhotoChosen, type WarrantIssued } from './events';
import { warrantIn } from './steps';

export const AS_ISSUED = 'WARRANT_AS_ISSUED';

/** Keeps the warrant's words as they were on the day, under its own docket entry. */
export async function keepWords(
  file: CaseFile,
  subject: Participant,
  warrant: Pick<
    DataOf<typeof WarrantIssued>,
    'number' | 'typeName' | 'reason' | 'bailCents' | 'conditions' | 'judge'
  >,
  entry: number,
): Promise<void> {
  const { number, typeName, reason, bailCents, conditions, judge } = warrant;
  await issue(file, {
    ...{ purpose: 'WARRANT', kind: AS_ISSUED, reference: String(number) },
    ...{ to: [], subjectId: subject.id, judge, entry },
    level: subject.confidential && file.case.level === 'PUBLIC' ? 'NON_PUBLIC' : 'PUBLIC',
    values: {
      ...{ warrantNumber: String(number), warrantType: typeName, reason },
      bail: bailCents ? { cents: bailCents } : undefined,
      conditions: conditions.map((one) => WARRANT_CONDITIONS[one]).join('\n'),
    },
  });
}

const MAX_PHOTO_BYTES = 5_000_000;

export const chooseWarrantPhoto = defineCaseCommand({
  name: 'chooseWarrantPhoto',
  description:
    'Picks the document of the case that is printed on a warrant as its subject’s photo.',
  permission: 'UPDATE_WARRANTS',
  input: {
    number: z.int().min(1).describe('The number of the warrant, in its court.'),
    documentId: id.optional().describe('A JPEG of up to 5 MB. Absent: no photo.'),
  },
  async decide(input, file) {
    await warrantIn(file, input.number);
    if (input.documentId) {
      const photo = file.state(documentsSlice).find((one) => one.documentId === input.documentId);
      if (!photo || !file.tx.sees(scopeOfDocument(file.scope, photo.level)))
        refuse('NOT_FOUND', 'UNKNOWN_DOCUMENT', 'This case has no such document.', 'documentId');
      if (photo.mediaType !== 'image/jpeg' || photo.sizeBytes > MAX_PHOTO_BYTES)
        refuse('INVALID', 'NOT_A_PHOTO', 'It must be a JPEG of up to 5 MB.', 'documentId');
    }
    file.record(WarrantPhotoChosen, input);
  },
});

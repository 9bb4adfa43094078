import { defineCaseCommand, openTo, participantId } from '@courtroll/cases';
import { documentsSlice, scopeOfDocument } from '@courtroll/documents';
import { defineEvent, defineSlice, id, refuse } from '@courtroll/kernel';

const SHOWN_BY_BROWSERS = ['image/jpeg', 'image/png'];

export const PhotoChosen = defineEvent('PhotoChosen', {
  description: 'A document was named as a participant’s photograph, or none is any longer.',
  clear: { participantId: id, documentId: id.optional() },
});

/** For each participant, their photograph's document. */
export const photosSlice = defineSlice<Readonly<Record<string, string | undefined>>>({}, (on) =>
  on(PhotoChosen, (all, chosen) => ({ ...all, [chosen.participantId]: chosen.documentId })),
);

export const choosePhoto = defineCaseCommand({
  name: 'choosePhoto',
  description: 'Says which of the case’s documents is a participant’s photograph.',
  permission: 'FILE_ENTRIES',
  evenIfClosed: true,
  input: {
    participantId,
    documentId: id.optional().describe('A JPEG or PNG in the case. Absent: they have none.'),
  },
  decide(input, file) {
    openTo(file, input.participantId);
    const image = file
      .state(documentsSlice)
      .filter(({ level }) => file.tx.sees(scopeOfDocument(file.scope, level)))
      .find(({ documentId }) => documentId === input.documentId);
    if (input.documentId && !SHOWN_BY_BROWSERS.includes(image?.mediaType ?? ''))
      refuse('INVALID', 'NOT_A_PHOTO', 'This case has no such JPEG or PNG.', 'documentId');
    file.record(PhotoChosen, input);
  },
});

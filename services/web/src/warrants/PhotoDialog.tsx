import type { ReactNode } from 'react';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { Preamble } from '../case/fields';
import { CommandDialog } from '../forms/CommandForm';
import { ChoiceField } from '../forms/fields';
import type { Warrant } from './warrant';

const PICTURES = graphql(`
  query CasePictures($id: ID!) {
    case(id: $id) {
      id
      documents(newestFirst: true, first: 200) {
        nodes {
          id
          title
          fileName
          mediaType
        }
      }
    }
  }
`);

export function PhotoDialog({
  warrant: { caseId, number, participantId, photoId },
}: {
  warrant: Warrant;
}): ReactNode {
  const choices = (useRead(PICTURES, { id: caseId }).data?.case?.documents.nodes ?? [])
    .filter(({ id, mediaType }) => mediaType === 'image/jpeg' || id === photoId)
    .map(({ id, title, fileName }) => ({ value: id, label: `${title} · ${fileName}` }));
  return (
    <CommandDialog
      command="choosePhoto"
      title={`Photo: warrant ${number}`}
      submitLabel="Save"
      fixed={{ caseId, participantId }}
      initial={{ documentId: photoId }}
      done="Photo saved."
    >
      <Preamble>Attach a JPEG under the case’s Documents, and choose it here.</Preamble>
      <ChoiceField path="documentId" label="Photo" blank="None" choices={choices} />
    </CommandDialog>
  );
}

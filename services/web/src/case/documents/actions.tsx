import { Code } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDay, formatInstant } from '../../format/days';
import { CommandDialog } from '../../forms/CommandForm';
import { ChoiceField, TextField } from '../../forms/fields';
import { ServeDocumentDialog } from '../../papers/service';
import type { Action } from '../../ui/actions';
import { Dialog } from '../../ui/dialogs';
import { Facts } from '../../ui/Page';
import { Preamble, ReasonField } from '../fields';
import { Aside } from '../marks';
import { useCase, useSeenCase } from '../record';
import type { Entry } from '../register/query';
import { AttachDialog } from './AttachDialog';
import type { CaseDocument } from './query';

const LEVELS = [
  { value: 'PUBLIC', label: 'Everyone who can see the case' },
  { value: 'NON_PUBLIC', label: 'Only those who can see non-public records' },
];

function CorrectDialog({ document }: { document: CaseDocument }): ReactNode {
  const seen = useSeenCase();
  return (
    <CommandDialog
      command="correctDocument"
      title="Correct title or access"
      submitLabel="Save correction"
      fixed={{ ...seen, documentId: document.id }}
      initial={{ title: document.title, level: document.level }}
      done="Document corrected."
    >
      <Preamble>
        <b>{document.fileName}</b>, at entry {document.entryNumber}. The file itself never changes.
      </Preamble>
      <TextField path="title" label="Title" required />
      <ChoiceField path="level" label="Who may see it" required choices={LEVELS} />
      <ReasonField />
    </CommandDialog>
  );
}

function FingerprintDialog({ document }: { document: CaseDocument }): ReactNode {
  const { court } = useCase();
  return (
    <Dialog title="Proof of receipt" size={700}>
      <Facts
        of={{
          File: document.fileName,
          Size: `${document.sizeBytes.toLocaleString('en-US')} bytes`,
          Received: `${formatInstant(document.receivedAt, court.timeZone)}, by ${document.author}`,
          'SHA-256': (
            <>
              <Code style={{ overflowWrap: 'anywhere' }}>{document.sha256}</Code>
              <Aside>
                Checked each time the file is opened. A copy with this fingerprint is unchanged.
              </Aside>
            </>
          ),
        }}
      />
    </Dialog>
  );
}

function ServeDialog({ document }: { document: CaseDocument }): ReactNode {
  return <ServeDocumentDialog caseId={useCase().id} document={document} />;
}

export function documentActions(document: CaseDocument): Action[] {
  return [
    {
      label: 'Record service',
      needs: 'FILE_ENTRIES',
      when: !document.struck,
      dialog: <ServeDialog document={document} />,
    },
    {
      label: 'Correct title or access',
      needs: 'FILE_ENTRIES',
      dialog: <CorrectDialog document={document} />,
    },
    {
      label: 'Proof of receipt',
      needs: 'VIEW_CASES',
      dialog: <FingerprintDialog document={document} />,
    },
  ];
}

export function attachAction(entry: Entry): Action {
  return {
    label: 'Attach files',
    needs: 'FILE_ENTRIES',
    when: !entry.struck,
    dialog: (
      <AttachDialog entry={entry.number} followsOthers={entry.documents.length > 0}>
        <b>{entry.title}</b>, filed {formatDay(entry.filedOn)}.
      </AttachDialog>
    ),
  };
}

import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { OnField, Preamble, ReasonField } from '../case/fields';
import { CommandDialog } from '../forms/CommandForm';
import { CheckField, ChoiceField, FieldRow, TextField } from '../forms/fields';
import type { Action } from '../ui/actions';
import { asRecipient, keyOf, METHODS, RECIPIENTS, type Copy } from './query';

const PROOFS = graphql(`
  query ProofsOfService($id: ID!) {
    case(id: $id) {
      id
      documents(newestFirst: true) {
        nodes {
          id
          title
          entryNumber
        }
      }
    }
  }
`);

const RESULTS = [
  { value: true, label: 'Served' },
  { value: false, label: 'Failed, or came back' },
];

function AttemptFields({ caseId }: { caseId: string }): ReactNode {
  const documents = useRead(PROOFS, { id: caseId }).data?.case?.documents.nodes ?? [];
  const hasFailed = useWatch({ name: 'isServed' }) === false;
  const methods = Object.entries(METHODS).map(([value, label]) => ({ value, label }));
  return (
    <>
      <FieldRow>
        <ChoiceField path="method" label="Method" required choices={methods} flex={1} />
        <ChoiceField path="isServed" label="Result" required choices={RESULTS} flex={1} />
        <OnField />
      </FieldRow>
      <FieldRow>
        <TextField path="servedBy" label="Served by" flex={1} />
        <TextField
          path="note"
          label={hasFailed ? 'Why it failed' : 'Return or tracking number'}
          required={hasFailed}
          flex={1}
        />
      </FieldRow>
      <ChoiceField
        path="proofDocumentId"
        label="Proof on file"
        blank="None"
        choices={documents.map(({ id, title, entryNumber }) => ({
          value: id,
          label: `Entry ${entryNumber}: ${title}`,
        }))}
      />
    </>
  );
}

export function copyActions(caseId: string, title: string, copy: Copy): Action[] {
  const fixed = { caseId, copyId: copy.id };
  const which = (
    <Preamble>
      <b>{title}</b>, to {copy.recipient}.
    </Preamble>
  );
  const serve = (
    <CommandDialog
      command="recordService"
      title="Record service"
      fixed={fixed}
      initial={{ isServed: true }}
      done="Recorded and docketed."
    >
      {which}
      <AttemptFields caseId={caseId} />
    </CommandDialog>
  );
  const withdraw = (
    <CommandDialog
      command="withdrawCopy"
      title="Do not send"
      fixed={fixed}
      done="It is out of the tray."
    >
      {which}
      <ReasonField />
    </CommandDialog>
  );
  return [
    {
      label: 'Record service',
      needs: 'FILE_ENTRIES',
      when: copy.delivery !== 'FILE',
      dialog: serve,
    },
    { label: 'Do not send', needs: 'FILE_ENTRIES', when: copy.isUnsent, dialog: withdraw },
  ];
}

export function ServeDocumentDialog({
  caseId,
  document,
}: {
  caseId: string;
  document: { id: string; title: string };
}): ReactNode {
  const people = useRead(RECIPIENTS, { id: caseId }).data?.case?.noticeRecipients ?? [];
  return (
    <CommandDialog
      command="recordService"
      title="Record service"
      fixed={{ caseId, documentId: document.id }}
      initial={{ isServed: true }}
      prepare={(values) => {
        const picked = people.find((one) => keyOf(one) === (values as { _on?: string })._on);
        return { ...values, to: picked ? asRecipient(picked) : values.to };
      }}
      done="Recorded and docketed."
    >
      <Preamble>
        <b>{document.title}</b>
      </Preamble>
      <FieldRow>
        <ChoiceField
          path="_on"
          label="Served on"
          blank="Someone else"
          flex={1}
          choices={people.map((one) => ({
            value: keyOf(one),
            label: `${one.name}, ${one.role.toLowerCase()}`,
          }))}
        />
        <OtherName />
      </FieldRow>
      <AttemptFields caseId={caseId} />
      <CheckField
        path="isProcess"
        label="This is original process, which starts the time to answer"
      />
    </CommandDialog>
  );
}

function OtherName(): ReactNode {
  const isPicked = Boolean(useWatch({ name: '_on' }));
  return !isPicked && <TextField path="to.name" label="Name" required flex={1} />;
}

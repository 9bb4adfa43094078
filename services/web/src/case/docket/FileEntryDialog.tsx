import { useState, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import type { CommandInput, Schema } from '../../api/graphql';
import { formatDay } from '../../format/days';
import { joined } from '../../format/words';
import type { TableRow } from '../../forms/CodeField';
import { CommandDialog } from '../../forms/CommandForm';
import {
  CheckField,
  ChoiceField,
  ChoicesField,
  FieldRow,
  ProseField,
  TextField,
  TimeField,
  type Choice,
} from '../../forms/fields';
import type { Draft } from '../../forms/values';
import { useDialog } from '../../ui/dialogs';
import { Notice } from '../../ui/Notice';
import { AttachDialog } from '../documents/AttachDialog';
import { FileChooser } from '../documents/FileChooser';
import type { ChosenFile } from '../documents/files';
import { CaseCodeField, OnField } from '../fields';
import { participantChoices, present } from '../participants/query';
import { isProsecution, useCase, type CaseRecord } from '../record';

export type Motion = Pick<
  CaseRecord['undecidedMotions'][number],
  'entryNumber' | 'title' | 'filedOn' | 'filer'
>;
type Keyed = Draft<CommandInput<'fileDocketEntry'>>;

export interface EntryCode extends TableRow {
  readonly kind: Schema<'EntryKind'>;
  readonly requiresFiler: boolean;
}

/** Filers who are not participants, offered in the same list as those who are. */
const PROSECUTION = { value: 'prosecution', label: 'The prosecution' };
const SOMEONE_ELSE = { value: 'other', label: 'Someone else…' };

function withFiler({ filerId, filerName, ...entry }: Keyed): Keyed {
  if (filerId === PROSECUTION.value) return { ...entry, filerName: PROSECUTION.label };
  return filerId === SOMEONE_ELSE.value ? { ...entry, filerName } : { ...entry, filerId };
}

export function answersMotion(code: EntryCode | undefined): boolean {
  return code?.kind === 'RESPONSE' || code?.kind === 'ADVISEMENT' || code?.kind === 'RULING';
}

function motionChoice({ entryNumber, title, filedOn, filer }: Motion): Choice<number> {
  return {
    value: entryNumber,
    label: joined([`Entry ${entryNumber}: ${title}`, filer, formatDay(filedOn)]),
  };
}

function FilerFields({ required }: { required?: boolean }): ReactNode {
  const record = useCase();
  const isSomeoneElse = useWatch({ name: 'filerId' }) === SOMEONE_ELSE.value;
  const filers = present(record).filter(({ standing }) => standing !== 'VEHICLE');
  const choices = [
    ...participantChoices(filers),
    ...(isProsecution(record) ? [PROSECUTION] : []),
    SOMEONE_ELSE,
  ];
  return (
    <>
      <ChoiceField
        path="filerId"
        label="Filed by"
        required={required}
        choices={choices}
        flex="1 1 190px"
      />
      {isSomeoneElse && (
        <TextField path="filerName" label="Filer’s name" required flex="1 1 160px" />
      )}
    </>
  );
}

function EntryFields({ answering }: { answering?: Motion }): ReactNode {
  const record = useCase();
  const { setValue } = useFormContext<Keyed>();
  const [code, setCode] = useState<EntryCode>();
  const motions = answering ? [answering] : record.undecidedMotions;
  function takeCode(row: EntryCode | undefined): void {
    setCode(row);
    if (!answering && motions.length === 1)
      setValue('answers', answersMotion(row) ? motions[0]?.entryNumber : null);
  }
  const concerned = participantChoices(present(record));
  return (
    <>
      <FieldRow>
        <CaseCodeField<EntryCode>
          path="code"
          label="Entry type"
          table="entryCodes"
          columns="kind requiresFiler"
          dayPath="filedOn"
          required
          flex="1 1 240px"
          onRow={takeCode}
        />
        <FilerFields required={code?.requiresFiler} />
      </FieldRow>
      {motions.length > 0 && (
        <ChoiceField
          path="answers"
          label="Answers the motion"
          blank="None"
          required={answersMotion(code)}
          choices={motions.map(motionChoice)}
        />
      )}
      {motions.length === 0 && answersMotion(code) && (
        <Notice tone="warning">
          No motion awaits a ruling. To answer one that is already decided, use its menu in the
          register.
        </Notice>
      )}
      <ProseField
        path="text"
        label="Text"
        minRows={3}
        description="Everyone who can see this case can read it. Ctrl+Enter files the entry."
      />
      <FieldRow>
        <TextField
          path="result"
          label="Result"
          placeholder={code?.kind === 'RULING' ? 'Granted, denied…' : undefined}
          flex="1 1 160px"
        />
        <OnField path="filedOn" label="Filed date" />
        <TimeField path="filedTime" label="Filed time" />
      </FieldRow>
      <CheckField path="electronic" label="Filed electronically" />
      {concerned.length > 1 && (
        <ChoicesField
          path="concerns"
          label="Concerns only"
          description="With none checked, it concerns everyone in the case."
          choices={concerned}
        />
      )}
    </>
  );
}

export function FileEntryDialog({ answering }: { answering?: Motion }): ReactNode {
  const { id, number } = useCase();
  const { open } = useDialog();
  const [files, setFiles] = useState<readonly ChosenFile[]>([]);
  function attach(filed: { number: number }): void {
    if (files.length === 0) return;
    open(
      <AttachDialog entry={filed.number} ready={files}>
        The entry is filed.
      </AttachDialog>,
    );
  }
  return (
    <CommandDialog
      command="fileDocketEntry"
      title={`File an entry in ${number}`}
      submitLabel="File entry"
      size={700}
      fixed={{ caseId: id }}
      initial={{ answers: answering?.entryNumber }}
      prepare={withFiler}
      done={(filed) => `Entry ${filed.number} filed.`}
      onDone={attach}
    >
      <EntryFields answering={answering} />
      <FileChooser files={files} onChange={setFiles} />
    </CommandDialog>
  );
}

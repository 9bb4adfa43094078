import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { CommandDialog } from '../../forms/CommandForm';
import { FieldRow, TextField, TimeField } from '../../forms/fields';
import { CaseCodeField, OnField } from '../fields';
import { useCase } from '../record';
import { TargetCasesField } from '../related/TargetCasesField';
import { Rows } from '../Rows';
import { answersMotion, type EntryCode } from './FileEntryDialog';

const BLANK_ENTRY = { code: null, text: null, filerName: null, result: null };

/** An entry for several cases cannot name a motion, so codes that answer one are left out. */
function EntryRow({ path, required }: { path: string; required: boolean }): ReactNode {
  const isBegun = Object.values(useWatch({ name: path }) ?? {}).some(Boolean);
  return (
    <>
      <CaseCodeField<EntryCode>
        path={`${path}.code`}
        columns="kind"
        only={(code) => !answersMotion(code)}
        label="Entry type"
        table="entryCodes"
        dayPath="filedOn"
        required={required || isBegun}
        flex="2 1 170px"
      />
      <TextField path={`${path}.text`} label="Text" flex="3 1 200px" />
      <TextField path={`${path}.filerName`} label="Filed by" flex="1 1 120px" />
      <TextField path={`${path}.result`} label="Result" flex="1 1 90px" />
    </>
  );
}

function Entries(): ReactNode {
  const hasGroup = Boolean(useWatch({ name: 'group' }));
  return (
    <Rows
      path="entries"
      legend={hasGroup ? 'Further entries' : 'Entries'}
      noun="entry"
      blank={BLANK_ENTRY}
      optional={hasGroup}
    >
      {(path, required) => <EntryRow path={path} required={required} />}
    </Rows>
  );
}

export function FileEntriesDialog(): ReactNode {
  const { id } = useCase();
  return (
    <CommandDialog
      command="fileDocketEntries"
      title="File several entries"
      submitLabel="File entries"
      size="xl"
      initial={{ caseIds: [id], entries: [BLANK_ENTRY] }}
      done="Entries filed."
    >
      <FieldRow>
        <CaseCodeField
          path="group"
          label="Group code"
          table="entryGroups"
          dayPath="filedOn"
          description="Writes a set of entries that go together."
        />
        <OnField path="filedOn" label="Filed date" />
        <TimeField path="filedTime" label="Filed time" />
      </FieldRow>
      <Entries />
      <TargetCasesField outcome="The entries will be filed in" carriesToChildren />
    </CommandDialog>
  );
}

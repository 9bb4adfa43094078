import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { answersMotion, type EntryCode } from '../../case/docket/FileEntryDialog';
import { OnField, Preamble, ReasonField } from '../../case/fields';
import { CHOSEN_KINDS, LINK_NAMES } from '../../case/related/linking';
import { Rows } from '../../case/Rows';
import { CodeField } from '../../forms/CodeField';
import { ChoiceField, FieldRow, TextField, TimeField } from '../../forms/fields';
import type { Action } from '../../ui/actions';
import { caseloadActions } from './judges';
import { TargetsDialog } from './TargetsDialog';
import type { Targets } from './ticks';

interface DialogProps {
  readonly targets: Targets;
}

const BLANK_ENTRY = { code: null, text: null };

/** Where the cases are all of one type, only the codes valid for it are offered. */
function sharedType({ cases }: Targets): string | undefined {
  const [only, ...others] = new Set(cases.map(({ caseType }) => caseType.code));
  return others.length === 0 ? only : undefined;
}

function EntryFields({ caseType }: { caseType: string | undefined }): ReactNode {
  const [group, filedOn] = useWatch({ name: ['group', 'filedOn'] }) as (string | undefined)[];
  const valid = { caseType, on: filedOn };
  return (
    <>
      <Rows
        path="entries"
        legend="Entries"
        noun="entry"
        blank={BLANK_ENTRY}
        optional={Boolean(group)}
      >
        {(path, required) => (
          <>
            <CodeField<EntryCode>
              {...valid}
              path={`${path}.code`}
              columns="kind"
              only={(code) => !answersMotion(code)}
              label="Entry type"
              table="entryCodes"
              required={required}
              flex="2 1 170px"
            />
            <TextField path={`${path}.text`} label="Text" flex="3 1 200px" />
          </>
        )}
      </Rows>
      <FieldRow>
        <CodeField
          {...valid}
          path="group"
          label="Group code"
          table="entryGroups"
          description="Its entries are written first."
          flex="1 1 200px"
        />
        <OnField path="filedOn" label="Filed date" />
        <TimeField path="filedTime" label="Filed time" />
      </FieldRow>
    </>
  );
}

function FileDialog({ targets }: DialogProps): ReactNode {
  return (
    <TargetsDialog
      command="fileDocketEntries"
      title="File entries"
      targets={targets}
      initial={{ entries: [BLANK_ENTRY] }}
      outcome="The entries will be filed in"
      done="Entries filed."
    >
      <EntryFields caseType={sharedType(targets)} />
      <Preamble>They also carry to any case that is consolidated under one of these.</Preamble>
    </TargetsDialog>
  );
}

function DisposeDialog({ targets }: DialogProps): ReactNode {
  return (
    <TargetsDialog
      command="disposeCases"
      title="Dispose of cases"
      submitLabel="Enter dispositions"
      targets={targets}
      outcome="All that is open will be disposed of in"
      done="Dispositions entered."
    >
      <FieldRow>
        <CodeField
          path="disposition"
          label="Disposition"
          table="dispositions"
          caseType={sharedType(targets)}
          required
          flex="1 1 auto"
        />
        <OnField />
      </FieldRow>
    </TargetsDialog>
  );
}

function LinkDialog({ targets }: DialogProps): ReactNode {
  const choices = CHOSEN_KINDS.map((value) => ({ value, label: LINK_NAMES[value] }));
  return (
    <TargetsDialog
      command="linkCases"
      title="Link cases"
      targets={targets}
      initial={{ kind: 'RELATED' }}
      outcome="The link will join"
      done="Cases linked."
    >
      <ChoiceField path="kind" label="Relationship" required choices={choices} />
    </TargetsDialog>
  );
}

function RenumberDialog({ targets }: DialogProps): ReactNode {
  return (
    <TargetsDialog
      command="renumberCases"
      title="Renumber as a run"
      submitLabel="Renumber"
      targets={targets}
      outcome="In this order, the numbers will change in"
      done="Cases renumbered."
    >
      <Preamble>
        The first case gets this number and the others count up from it. Their present numbers will
        still find them.
      </Preamble>
      <FieldRow>
        <TextField path="firstNumber" label="First new number" required w={190} />
        <ReasonField />
      </FieldRow>
    </TargetsDialog>
  );
}

export function severalCaseActions(targets: Targets): Action[] {
  const { cases } = targets;
  return [
    { label: 'File entries', needs: 'FILE_ENTRIES', dialog: <FileDialog targets={targets} /> },
    {
      label: 'Dispose',
      needs: 'RECORD_OUTCOMES',
      when: cases.every(({ status }) => status === 'PENDING' || status === 'INACTIVE'),
      dialog: <DisposeDialog targets={targets} />,
    },
    {
      label: 'Link',
      needs: 'EDIT_CASES',
      when: cases.length > 1,
      dialog: <LinkDialog targets={targets} />,
    },
    ...caseloadActions(targets),
    { label: 'Renumber', needs: 'CORRECT_CASES', dialog: <RenumberDialog targets={targets} /> },
  ];
}

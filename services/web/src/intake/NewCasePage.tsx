import { Button, Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import type { CommandResult } from '../api/commands';
import { useRead } from '../api/read';
import { CodeField } from '../forms/CodeField';
import { CommandDialog, CommandForm } from '../forms/CommandForm';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  DayField,
  FieldRow,
  ProseField,
  TextField,
  TimeField,
} from '../forms/fields';
import { useCourt } from '../session/session';
import { ActionButton } from '../ui/actions';
import { announce } from '../ui/announce';
import { Empty, Loaded } from '../ui/Loaded';
import { Notice } from '../ui/Notice';
import { Page, Panel } from '../ui/Page';
import { DraftButtons } from './DraftButtons';
import {
  asFiling,
  blankFiling,
  FILING_TABLES,
  takesCharges,
  type CaseType,
  type Role,
} from './filing';
import { Counts, OutsideNumbers, Participants } from './FilingParts';
import { FormSection } from './FormSection';

const ORIGINS = choicesOf(
  'TRANSFERRED_IN',
  'REOPENED',
  'REMANDED',
  'COUNTERCLAIM',
  'CROSS_CLAIM',
  'DE_NOVO_APPEAL',
);

const UNITS = {
  INCIDENT: undefined,
  OFFENCE: 'Each offense gets a case number of its own.',
  DEFENDANT: 'Each defendant or child gets a case number of their own.',
  DEFENDANT_OFFENCE: 'Each count against each defendant gets a case number of its own.',
};

function FilingForm({ type, roles }: { type: CaseType; roles: readonly Role[] }): ReactNode {
  const { code: court } = useCourt();
  const navigate = useNavigate();
  const [serial, setSerial] = useState(0);
  const { code: caseType, requiredFields } = type;
  const needs = (field: CaseType['requiredFields'][number]): boolean =>
    requiredFields.includes(field);

  function show({ cases }: CommandResult<'openCase'>): void {
    announce(`Opened ${cases.map(({ number }) => number).join(', ')}.`);
    void navigate(`/cases/${cases[0]?.id}`);
  }

  return (
    <CommandForm
      key={serial}
      command="openCase"
      fixed={{ court, caseType }}
      initial={blankFiling(type)}
      draftKey={`filing.${court}.${caseType}`}
      prepare={(keyed) => asFiling(keyed, roles)}
      enterSubmits={false}
      submitLabel="Open case"
      buttons={<DraftButtons blank={blankFiling(type)} onCleared={() => setSerial(serial + 1)} />}
      onDone={show}
    >
      {type.level !== 'PUBLIC' && (
        <Notice tone="critical">{type.name} cases are non-public.</Notice>
      )}
      <FormSection title="Filing">
        <FieldRow>
          <DayField path="filedOn" label="Filed" placeholder="Today" autoFocus />
          <TimeField path="filedTime" label="Time" placeholder="Now" w={76} />
          <CodeField<{ code: string; name: string; kind: string }>
            path="pleading"
            label="Opening paper"
            table="entryCodes"
            caseType={caseType}
            columns="kind"
            only={({ kind }) => kind === 'FILING'}
            flex="1 1 150px"
          />
          {/* The server judges these, since a skeleton may go without them. */}
          <CodeField
            path="category"
            label="Category"
            table="categories"
            caseType={caseType}
            withAsterisk={needs('CATEGORY')}
            flex="1 1 150px"
          />
          <CodeField
            path="location"
            label="Location"
            table="locations"
            caseType={caseType}
            withAsterisk={needs('LOCATION')}
            flex="1 1 150px"
          />
          <CodeField
            path="judge"
            label="Judge"
            table="judges"
            withAsterisk={needs('JUDGE')}
            flex="1 1 150px"
          />
        </FieldRow>
        <FieldRow>
          <ChoiceField path="origin" label="Origin" choices={ORIGINS} blank="New filing" w={170} />
          <ProseField
            path="longTitle"
            label="Long title"
            placeholder="Optional. The caption is built from the parties."
            minRows={1}
            flex="1 1 300px"
          />
          <CodeField path="track" label="Track" table="tracks" caseType={caseType} w={150} />
          <CodeField
            path="designations.0"
            label="Flag"
            table="designations"
            caseType={caseType}
            w={190}
          />
        </FieldRow>
      </FormSection>
      <Participants roles={roles} />
      {takesCharges(type) && <Counts caseType={caseType} roles={roles} />}
      <OutsideNumbers />
      <CheckField
        path="skeleton"
        label="Open as a skeleton"
        description="For an emergency, or papers still to come. The case is listed as incomplete until it has its parties and charge."
      />
    </CommandForm>
  );
}

function DeclineDialog({
  types,
  caseType,
}: {
  types: readonly CaseType[];
  caseType?: string;
}): ReactNode {
  const { code: court } = useCourt();
  return (
    <CommandDialog
      command="declineFiling"
      title="Decline a filing"
      submitLabel="Decline"
      fixed={{ court }}
      initial={{ caseType }}
      done="The filing is recorded as declined."
    >
      <FieldRow>
        <ChoiceField
          path="caseType"
          label="Case type"
          required
          choices={types.map(({ code, name }) => ({ value: code, label: name }))}
          flex={1}
        />
        <DayField path="on" label="Date" placeholder="Today" />
      </FieldRow>
      <TextField path="title" label="Title on the papers" required />
      <TextField path="filer" label="Offered by" required />
      <ProseField path="reason" label="Reason" required />
    </CommandDialog>
  );
}

export function NewCasePage(): ReactNode {
  const { code: court } = useCourt();
  const [parameters, setParameters] = useSearchParams();
  const read = useRead(FILING_TABLES, { court });
  const types = read.data?.court?.openableCaseTypes ?? [];
  const type =
    types.find(({ code }) => code === parameters.get('type')) ??
    (types.length === 1 ? types[0] : undefined);
  const roles = read.data?.court?.partyRoles.nodes.filter(
    ({ caseTypes }) => caseTypes.length === 0 || caseTypes.includes(type?.code ?? ''),
  );
  const decline = {
    label: 'Decline a filing',
    needs: 'OPEN_CASES',
    when: read.data,
    dialog: <DeclineDialog types={types} caseType={type?.code} />,
  } as const;
  return (
    <Page
      title="Open a case"
      subtitle={type && UNITS[type.unit]}
      actions={<ActionButton action={decline} size="sm" />}
    >
      <Loaded read={read}>
        {() => (
          <>
            <Group role="group" aria-label="Case type" gap={6} mb="sm">
              {types.map(({ code, name }) => (
                <Button
                  key={code}
                  variant={code === type?.code ? 'filled' : 'default'}
                  aria-pressed={code === type?.code}
                  size="xs"
                  onClick={() => setParameters({ type: code }, { replace: true })}
                >
                  {name}
                </Button>
              ))}
            </Group>
            <Panel padded={Boolean(type)}>
              {type ? (
                <FilingForm key={type.code} type={type} roles={roles ?? []} />
              ) : (
                <Empty>
                  {types.length > 0
                    ? 'Choose the type of case.'
                    : 'Your role does not let you open cases in this court.'}
                </Empty>
              )}
            </Panel>
          </>
        )}
      </Loaded>
    </Page>
  );
}

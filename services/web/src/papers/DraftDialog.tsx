import { Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { graphql, type VariablesOf } from '../api/graphql';
import { useRead } from '../api/read';
import { CaseCodeField } from '../case/fields';
import { useCase } from '../case/record';
import { isDay } from '../format/days';
import { inWords, joined } from '../format/words';
import type { TableRow } from '../forms/CodeField';
import { CommandDialog } from '../forms/CommandForm';
import { useField } from '../forms/field';
import {
  CheckField,
  ChoiceField,
  ChoicesField,
  DayField,
  FieldRow,
  MoneyField,
  ProseField,
  TextField,
} from '../forms/fields';
import { Notice } from '../ui/Notice';
import { SmallButton } from '../ui/SmallButton';
import { WordingView } from './parts';
import {
  asRecipient,
  keyOf,
  WORDING,
  type PurposeTerms,
  type Reachable,
  type Wording,
} from './query';
import { withoutEmptyPassages, WordingsEditor } from './WordingsEditor';

const PREVIEW = graphql(
  `
    query PaperPreview(
      $caseId: ID!
      $template: String!
      $subjectId: ID
      $judge: String
      $values: [MergeValueInput!]
    ) {
      paperPreview(
        caseId: $caseId
        template: $template
        subjectId: $subjectId
        judge: $judge
        values: $values
      ) {
        ...WordingFields
      }
    }
  `,
  [WORDING],
);

interface Values {
  readonly template?: string;
  readonly subjectId?: string | null;
  readonly judge?: string | null;
  readonly wordings?: Wording[] | null;
  readonly _values?: Record<string, string | number | null>;
  readonly _to?: string[];
  readonly _other?: { name?: string; address?: string };
  readonly _isNonPublic?: boolean;
}

type Merging = Omit<VariablesOf<typeof PREVIEW>, 'caseId'>;

const typedIn = (terms: PurposeTerms | undefined): PurposeTerms['fields'] =>
  terms?.fields.filter(({ isTyped }) => isTyped) ?? [];

function mergingOf({ template, subjectId, judge, _values }: Values, terms?: PurposeTerms): Merging {
  const values = typedIn(terms).flatMap(({ name: field, kind }): NonNullable<Merging['values']> => {
    const value = _values?.[field];
    if (typeof value === 'number') return [{ field, cents: value }];
    if (kind === 'DAY') return value && isDay(value) ? [{ field, day: value }] : [];
    return kind === 'TEXT' && value?.trim() ? [{ field, text: value }] : [];
  });
  return { template: template ?? '', subjectId, judge: judge || undefined, values };
}

function TypedFields({ terms }: { terms: PurposeTerms | undefined }): ReactNode {
  return typedIn(terms).map(({ name, description, kind }) => {
    const label = description.replace(/^The (.)|\.$/g, (_, initial = '') => initial.toUpperCase());
    const field = { path: `_values.${name}`, label };
    if (kind === 'DAY') return <DayField key={name} {...field} w="100%" />;
    if (kind === 'AMOUNT') return <MoneyField key={name} {...field} w="100%" />;
    return <ProseField key={name} {...field} minRows={name === 'text' ? 4 : 1} />;
  });
}

function Preview({ terms, people }: { terms?: PurposeTerms; people: Reachable[] }): ReactNode {
  const { id: caseId } = useCase();
  const values = useWatch() as Values;
  const edited = useField<Wording[]>({ path: 'wordings', label: '' });
  const typed = JSON.stringify(terms ? mergingOf(values, terms) : null);
  const [settled] = useDebouncedValue(typed, 250);
  const merging = JSON.parse(settled) as Merging | null;
  const read = useRead(PREVIEW, { caseId, template: '', ...merging }, { pause: !merging });
  const needed = people
    .filter((one) => values._to?.includes(keyOf(one)))
    .map((one) => one.language);
  const wordings = read.data?.paperPreview.filter(
    (one, at) => at === 0 || needed.includes(one.language),
  );
  if (edited.value) {
    return (
      <Stack gap="xs">
        <Group justify="space-between">
          <Text c="dimmed">Edited text no longer follows the fields.</Text>
          <SmallButton onClick={() => edited.set(undefined)}>Undo my edits</SmallButton>
        </Group>
        <WordingsEditor caseId={caseId} />
      </Stack>
    );
  }
  if (read.error) return <Notice tone="critical">{read.error}</Notice>;
  if (!wordings) return <Text c="dimmed">Pick a template to see what it will say.</Text>;
  return (
    <Stack gap="xs" aria-busy={read.fetching || typed !== settled}>
      <Group justify="space-between">
        <Text fw={600}>Preview</Text>
        <SmallButton
          disabled={read.fetching || typed !== settled}
          onClick={() => edited.set(wordings)}
        >
          Edit the text
        </SmallButton>
      </Group>
      {wordings.map((wording) => (
        <WordingView key={wording.language} wording={wording} />
      ))}
    </Stack>
  );
}

interface DraftProps {
  readonly purposes: readonly PurposeTerms[];
  readonly people: Reachable[];
}

function TemplateField({
  purposes,
  onTerms,
}: Pick<DraftProps, 'purposes'> & { onTerms(terms: PurposeTerms | undefined): void }): ReactNode {
  const { setValue } = useFormContext();
  const termsOf = (row?: { purpose: string }): PurposeTerms | undefined =>
    purposes.find(({ purpose }) => purpose === row?.purpose);
  return (
    <CaseCodeField<TableRow & { purpose: string }>
      path="template"
      label="Template"
      table="templates"
      columns="purpose"
      required
      flex="none"
      only={(row) => termsOf(row)?.mayBeDraftedByHand === true}
      onRow={(row) => {
        onTerms(termsOf(row));
        setValue('wordings', null);
      }}
    />
  );
}

export function DraftDialog({ purposes, people }: DraftProps): ReactNode {
  const { id: caseId } = useCase();
  const [terms, setTerms] = useState<PurposeTerms>();
  const needsJudge = terms !== undefined && terms.signing !== 'CLERK';
  const labelOf = ({ name, role, language }: Reachable): string =>
    joined(
      [`${name}, ${role.toLowerCase()}`, language !== 'ENGLISH' && `in ${inWords(language)}`],
      ', ',
    );
  const prepare = (values: Values): object => ({
    ...mergingOf(values, terms),
    to: [
      ...people.filter((one) => values._to?.includes(keyOf(one))).map(asRecipient),
      values._other,
    ],
    wordings: values.wordings && withoutEmptyPassages(values.wordings),
    level: values._isNonPublic ? 'NON_PUBLIC' : undefined,
  });
  return (
    <CommandDialog
      command="draftPaper"
      title="Draft a notice or order"
      submitLabel={needsJudge ? 'Send to the judge' : 'Issue'}
      size={1100}
      enterSubmits={false}
      fixed={{ caseId }}
      initial={{ _to: people.filter((one) => one.isPartyOrCounsel).map(keyOf) } as object}
      prepare={(values) => prepare(values as Values)}
      done={needsJudge ? 'It is waiting for the judge.' : 'Issued and docketed.'}
    >
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Stack gap="sm">
          <TemplateField purposes={purposes} onTerms={setTerms} />
          <FieldRow>
            <ChoiceField
              path="subjectId"
              label="About"
              blank="The defendant, if only one"
              flex={1}
              choices={people.flatMap(({ participantId: value, name }) =>
                value ? { value, label: name } : [],
              )}
            />
            {needsJudge && (
              <CaseCodeField
                path="judge"
                label="For judge"
                table="judges"
                placeholder="As assigned"
                flex={1}
              />
            )}
          </FieldRow>
          <TypedFields terms={terms} />
          <ChoicesField
            path="_to"
            label="Send to"
            choices={people.map((one) => ({ value: keyOf(one), label: labelOf(one) }))}
          />
          <FieldRow>
            <TextField path="_other.name" label="Someone else" flex={1} />
            <ProseField path="_other.address" label="Their address" minRows={1} flex={1} />
          </FieldRow>
          <CheckField path="_isNonPublic" label="Non-public" />
        </Stack>
        <Preview terms={terms} people={people} />
      </SimpleGrid>
    </CommandDialog>
  );
}

import { Box, Checkbox, SimpleGrid, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { CodeField } from '../../forms/CodeField';
import { CommandDialog } from '../../forms/CommandForm';
import { useField, type FieldProps } from '../../forms/field';
import {
  CheckField,
  ChoiceField,
  DayField,
  FieldRow,
  MoneyField,
  NumberField,
  TextField,
} from '../../forms/fields';
import { useCourt } from '../../session/session';
import { Notice } from '../../ui/Notice';
import type { ColumnDesign, Row, TableDesign } from './tables';
import type { Vocabulary } from './vocabulary';

function MasksField({ description, ...field }: FieldProps & { description?: string }): ReactNode {
  const { value = [], set, props } = useField<string[]>(field);
  const [text, setText] = useState(value.join(', '));
  function change(typed: string): void {
    setText(typed);
    set(
      typed
        .split(',')
        .map((mask) => mask.trim())
        .filter(Boolean),
    );
  }
  return (
    <TextInput
      {...props}
      description={description}
      value={text}
      onChange={({ target }) => change(target.value)}
    />
  );
}

function TicksField({
  choices,
  description,
  explained,
  ...field
}: FieldProps & {
  choices: Vocabulary[string];
  description?: string;
  explained?: boolean;
}): ReactNode {
  const { value = [], set, props } = useField<string[]>(field);
  return (
    <Checkbox.Group {...props} description={description} value={value} onChange={set}>
      <SimpleGrid cols={explained ? 2 : 3} spacing="sm" verticalSpacing={6} my={4}>
        {choices.map((choice) => (
          <Checkbox
            key={choice.value}
            size="xs"
            value={choice.value}
            label={choice.label}
            description={explained && choice.description}
          />
        ))}
      </SimpleGrid>
    </Checkbox.Group>
  );
}

function ColumnField({
  column,
  vocabulary,
}: {
  column: ColumnDesign;
  vocabulary: Vocabulary;
}): ReactNode {
  const { key, label, required, help: description } = column;
  const field = { path: `row.${key}`, label, required, description };
  const choices = vocabulary[key] ?? [];
  switch (column.type) {
    case 'text':
      return <TextField {...field} />;
    case 'number':
      return <NumberField {...field} w="100%" />;
    case 'money':
      return <MoneyField {...field} w="100%" />;
    case 'flag':
      return <CheckField {...field} />;
    case 'masks':
      return <MasksField {...field} />;
    case 'choice':
      return <ChoiceField {...field} choices={choices} />;
    case 'code':
      return <CodeField {...field} table={column.table} />;
    case 'choices':
    case 'codes':
      return <TicksField {...field} choices={choices} explained={column.wide} />;
  }
}

export type Editing =
  { readonly purpose: 'add' } | { readonly purpose: 'correct' | 'supersede'; readonly row: Row };

interface RowDialogProps {
  readonly design: TableDesign;
  readonly vocabulary: Vocabulary;
  readonly revision: number;
  readonly editing: Editing;
}

const fixedIf = (isFixed: boolean): object =>
  isFixed ? { readOnly: true, variant: 'filled' } : {};

const ADVICE = {
  add: undefined,
  correct:
    'This corrects the version for all its days. If the law or practice changed on a certain day, add a new version.',
  supersede: 'The present version goes on applying to days before the first day of this one.',
};

export function RowDialog({
  design: { noun, command, columns },
  vocabulary,
  revision,
  editing,
}: RowDialogProps): ReactNode {
  const { code: court } = useCourt();
  const { purpose } = editing;
  const row =
    purpose === 'supersede'
      ? { ...editing.row, effectiveFrom: null, effectiveTo: null }
      : purpose === 'correct' && editing.row;
  const title = {
    add: `Add ${noun}`,
    correct: `Edit ${noun}`,
    supersede: `New version of ${noun}`,
  }[purpose];
  const isWide = ({ type, wide }: ColumnDesign): boolean =>
    wide ?? ['flag', 'masks', 'codes', 'choices'].includes(type);
  return (
    <CommandDialog
      // Every table's command takes the same three fields; only its row differs.
      command={command as 'setJudge'}
      title={title}
      submitLabel="Save"
      fixed={{ court, seenRevision: revision, isNew: purpose === 'add' }}
      initial={{ row: row || {} }}
      done={`The ${noun} is saved.`}
    >
      {ADVICE[purpose] && <Notice tone="info">{ADVICE[purpose]}</Notice>}
      <FieldRow>
        <TextField path="row.code" label="Code" required {...fixedIf(purpose !== 'add')} w={160} />
        <TextField path="row.name" label="Name" required flex={1} />
      </FieldRow>
      <SimpleGrid cols={2} spacing="sm">
        {columns.map((column) => (
          <Box key={column.key} style={{ gridColumn: isWide(column) ? '1 / -1' : undefined }}>
            <ColumnField column={column} vocabulary={vocabulary} />
          </Box>
        ))}
      </SimpleGrid>
      <FieldRow>
        <DayField
          path="row.effectiveFrom"
          label="First day"
          placeholder="Always"
          direction="future"
          required={purpose === 'supersede'}
          {...fixedIf(purpose === 'correct')}
        />
        <DayField path="row.effectiveTo" label="Last day" placeholder="None" direction="future" />
      </FieldRow>
    </CommandDialog>
  );
}

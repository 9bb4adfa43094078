import { Box, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { CommandDialog } from '../../forms/CommandForm';
import { DayField, FieldRow, TextField } from '../../forms/fields';
import { useCourt } from '../../session/session';
import { Notice } from '../../ui/Notice';
import { blankPart, ColumnField } from './ColumnField';
import type { ColumnDesign, Row, TableDesign } from './design';
import type { Vocabulary } from './vocabulary';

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

type Values = Readonly<Record<string, unknown>>;

function applies({ only }: ColumnDesign, row: Values): boolean {
  return !only || only.slice(1).includes(String(row[only[0]]));
}

function Columns({
  columns,
  vocabulary,
}: {
  columns: readonly ColumnDesign[];
  vocabulary: Vocabulary;
}): ReactNode {
  const row = useWatch({ name: 'row' }) as Values;
  const isWide = ({ type, wide }: ColumnDesign): boolean =>
    wide ?? ['flag', 'list', 'codes', 'choices', 'parts'].includes(type);
  return (
    <SimpleGrid cols={2} spacing="sm">
      {columns
        .filter((column) => applies(column, row))
        .map((column) => (
          <Box key={column.key} style={{ gridColumn: isWide(column) ? '1 / -1' : undefined }}>
            <ColumnField column={column} vocabulary={vocabulary} />
          </Box>
        ))}
    </SimpleGrid>
  );
}

/** Each list gets a row to type in, even if it is empty. */
function withRoomToType(columns: readonly ColumnDesign[], row: Values): Values {
  const lists = columns.flatMap((column) =>
    column.type === 'parts' && !(row[column.key] as unknown[] | undefined)?.length
      ? [[column.key, [blankPart(column.parts)]]]
      : [],
  );
  return { ...row, ...Object.fromEntries(lists) };
}

/** What is no longer shown must not be saved unseen. */
function withoutHidden(columns: readonly ColumnDesign[], row: Values): Values {
  const hidden = columns.filter((column) => !applies(column, row));
  return { ...row, ...blankPart(hidden) };
}

/** Wide enough for a template's text, or for a list whose items have many parts. */
function widthFor(columns: readonly ColumnDesign[]): number | undefined {
  if (columns.some((column) => 'parts' in column && column.parts.length > 6)) return 1320;
  return columns.some(({ type }) => type === 'wording') ? 1100 : undefined;
}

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
  return (
    <CommandDialog
      // Every table's command takes the same three fields; only its row differs.
      command={command as 'setJudge'}
      title={title}
      submitLabel="Save"
      size={widthFor(columns)}
      fixed={{ court, seenRevision: revision, isNew: purpose === 'add' }}
      initial={{ row: withRoomToType(columns, row || {}) }}
      prepare={(values) => ({ row: withoutHidden(columns, values.row ?? {}) })}
      done={`The ${noun} is saved.`}
    >
      {ADVICE[purpose] && <Notice tone="info">{ADVICE[purpose]}</Notice>}
      <FieldRow>
        <TextField path="row.code" label="Code" required {...fixedIf(purpose !== 'add')} w={160} />
        <TextField path="row.name" label="Name" required flex={1} />
      </FieldRow>
      <Columns columns={columns} vocabulary={vocabulary} />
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

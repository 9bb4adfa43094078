import { Checkbox, Group, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useRead } from '../../api/read';
import { formatDay } from '../../format/days';
import { formatMoney } from '../../format/money';
import { joined } from '../../format/words';
import type { TableName } from '../../forms/CodeField';
import { useCourt } from '../../session/session';
import { ActionButton, ActionMenu, type Action } from '../../ui/actions';
import { DataTable, type Column } from '../../ui/DataTable';
import { Loaded } from '../../ui/Loaded';
import { Notice } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { Pager, usePaging, type Connection } from '../../ui/paging';
import type { ColumnDesign, Row } from './design';
import { LoadTableDialog, SaveTableButton } from './exchange';
import { RowDialog, type Editing } from './RowDialog';
import { TABLES } from './tables';
import { useVocabulary, type Vocabulary } from './vocabulary';

interface Answer {
  court: {
    revision: number;
    editableTables: TableName[];
    sharesTablesOf: string | null;
    rows: Connection & { nodes: Row[] };
  };
}

function selectionOf(columns: readonly ColumnDesign[]): string {
  return columns
    .map((column) =>
      'parts' in column ? `${column.key} { ${selectionOf(column.parts)} }` : column.key,
    )
    .join(' ');
}

function queryFor(table: TableName): string {
  const columns = selectionOf(TABLES[table].columns);
  return `query ProfileTable($court: String!, $search: String, $allVersions: Boolean, $first: Int, $after: String) {
    court(code: $court) {
      revision editableTables sharesTablesOf
      rows: ${table}(search: $search, allVersions: $allVersions, first: $first, after: $after) {
        totalCount pageInfo { hasNextPage endCursor } nodes { code name effectiveFrom effectiveTo ${columns} }
      }
    }
  }`;
}

function shown(
  column: ColumnDesign,
  row: Readonly<Record<string, unknown>>,
  vocabulary: Vocabulary,
  currency: string,
): string {
  const { key } = column;
  const value = row[key];
  if (column.type === 'flag') return value ? 'Yes' : '';
  if (column.type === 'day') return formatDay(value as string | null);
  if (column.type === 'money') return typeof value === 'number' ? formatMoney(value, currency) : '';
  if (column.type === 'percent') return typeof value === 'number' ? `${value}%` : '';
  if (column.type === 'parts') {
    const parts = column.parts.filter(({ listed }) => listed);
    const inWords = (item: Row): string =>
      joined(
        parts.map((part) => shown(part, item, vocabulary, currency)),
        column.glue ?? ' ',
      );
    return (value as Row[]).map(inWords).join('\n');
  }
  const labels = [value ?? []]
    .flat()
    .map((one) => vocabulary[key]?.find((choice) => choice.value === one)?.label ?? String(one));
  return labels.join(', ') || (key === 'caseTypes' ? 'All' : '');
}

function daysOf({ effectiveFrom, effectiveTo }: Row): string {
  return (
    joined(
      [
        effectiveFrom && `from ${formatDay(effectiveFrom)}`,
        effectiveTo && `to ${formatDay(effectiveTo)}`,
      ],
      ' ',
    ) || 'always'
  );
}

export function TablePanel({ table }: { table: TableName }): ReactNode {
  const { code: court, currency } = useCourt();
  const design = TABLES[table];
  const [parameters, setParameters] = useSearchParams();
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim() || undefined, 200);
  const criteria = { court, search, allVersions: parameters.has('all') };
  const paging = usePaging(criteria);
  const read = useRead<Answer, object>(queryFor(table), { ...criteria, ...paging.variables });
  const words = useVocabulary(design);
  const [profile, vocabulary] = [read.data?.court, words.data];
  const isEditable = profile?.editableTables.includes(table);

  const needs = table === 'roles' ? 'MANAGE_USERS' : 'EDIT_PROFILE';
  const load: Action = {
    label: 'Load from CSV',
    needs,
    when: isEditable,
    dialog: profile && <LoadTableDialog table={table} revision={profile.revision} />,
  };
  const action = (label: string, editing: Editing): Action => ({
    label,
    needs,
    when: isEditable && vocabulary,
    dialog: profile && vocabulary && (
      <RowDialog
        design={design}
        vocabulary={vocabulary}
        revision={profile.revision}
        editing={editing}
      />
    ),
  });
  function cellOf(row: Row, key: string): string {
    const column = design.columns.find((one) => one.key === key);
    return column ? shown(column, row, vocabulary ?? {}, currency) : '';
  }
  const columns: Column<Row>[] = [
    { heading: 'Code', nowrap: true, cell: ({ code }) => <Text fw={550}>{code}</Text> },
    { heading: 'Name', cell: ({ name }) => name },
    ...design.columns
      .filter(({ listed }) => listed)
      .map((column) => ({
        heading: column.label,
        align: ['money', 'percent'].includes(column.type) ? ('right' as const) : undefined,
        cell: (row: Row) => (
          <Text style={{ whiteSpace: column.type === 'parts' ? 'pre' : undefined }}>
            {column.inList?.((key) => cellOf(row, key)) ?? cellOf(row, column.key)}
          </Text>
        ),
      })),
    { heading: 'In force', cell: (row) => <Text c="dimmed">{daysOf(row)}</Text> },
    {
      heading: 'Actions',
      hideHeading: true,
      width: 44,
      cell: (row) => (
        <ActionMenu
          compact
          label={`Change ${row.code}`}
          actions={[
            action('Edit or retire', { purpose: 'correct', row }),
            action('New version from a date', { purpose: 'supersede', row }),
          ]}
        />
      ),
    },
  ];

  return (
    <Panel
      title={design.title}
      actions={
        <>
          <SaveTableButton table={table} />
          <ActionButton action={load} />
          <ActionButton action={action(`Add ${design.noun}`, { purpose: 'add' })} />
        </>
      }
    >
      <Group p="sm" gap="md">
        <TextInput
          aria-label={`Find in ${design.title.toLowerCase()}`}
          placeholder="Find by code or name"
          maxLength={100}
          size="xs"
          w={200}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Checkbox
          size="xs"
          label="Include past and future versions"
          checked={criteria.allVersions}
          onChange={({ target }) =>
            setParameters(target.checked ? { all: 'yes' } : {}, { replace: true })
          }
        />
        <Text size="xs" c="dimmed" flex="1 1 240px">
          {design.about}
        </Text>
      </Group>
      {isEditable === false && (
        <Notice tone="info">
          This table is kept by {profile?.sharesTablesOf} for all the courts that share it.
        </Notice>
      )}
      <Loaded read={words.data ? read : { ...words, data: undefined }}>
        {({ court: { rows } }) => (
          <>
            <DataTable
              label={design.title}
              rows={rows.nodes}
              keyOf={(row) => `${row.code} ${row.effectiveFrom}`}
              columns={columns}
              empty={search ? 'Nothing matches.' : 'Nothing is in force today.'}
            />
            <Pager paging={paging} of={rows} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

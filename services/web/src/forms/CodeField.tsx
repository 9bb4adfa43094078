import { useEffect, useState, type ReactNode } from 'react';
import type { Schema } from '../api/graphql';
import { readOnce } from '../api/read';
import { isDay } from '../format/days';
import { useCourt } from '../session/session';
import { useField } from './field';
import type { InputProps } from './fields';
import { Picker, type Option } from './Picker';

export type TableName = Schema<'TableName'>;

export interface TableQuery {
  readonly court: string;
  readonly table: TableName;
  readonly caseType?: string;
  /** The day on which the rows must be in force. */
  readonly on?: string;
  /** Columns to read beside the code and name. */
  readonly columns?: string;
  readonly search?: string;
}

export interface TableRow {
  readonly code: string;
  readonly name: string;
}

export async function readTable<Row extends TableRow>({
  table,
  columns = '',
  on,
  ...variables
}: TableQuery): Promise<Row[]> {
  const query = `query Table($court: String!, $caseType: String, $on: Day, $search: String) {
    court(code: $court) { rows: ${table}(caseType: $caseType, on: $on, search: $search, first: 100) { nodes { code name ${columns} } } }
  }`;
  const data = await readOnce<{ court: { rows: { nodes: Row[] } } }, object>(query, {
    ...variables,
    on: on && isDay(on) ? on : undefined,
  });
  return data.court.rows.nodes;
}

interface CodeFieldProps<Row>
  extends InputProps, Pick<TableQuery, 'table' | 'caseType' | 'on' | 'columns'> {
  readonly showCode?: boolean;
  only?(row: Row): boolean;
  /** Told of the row that the user picks, for a form whose other fields depend on it. */
  onRow?(row: Row | undefined): void;
}

/** A code from one of the court's tables, offering only those valid for the case type and day. */
export function CodeField<Row extends TableRow = TableRow>(props: CodeFieldProps<Row>): ReactNode {
  const {
    path,
    label,
    required,
    table,
    caseType,
    on,
    columns,
    showCode = false,
    only,
    onRow,
    ...input
  } = props;
  const { value: code, set, props: fieldProps } = useField<string>({ path, label, required });
  const { code: court } = useCourt();
  const [named, setNamed] = useState<TableRow>();
  const [isTyping, setIsTyping] = useState(false);
  const labelOf = (row: TableRow): string => (showCode ? `${row.code}  ${row.name}` : row.name);

  useEffect(() => {
    if (!code || isTyping || named?.code === code) return;
    // If the name cannot be had, the code itself is shown.
    readTable({ court, table, search: code }).then(
      ([row]) => row?.code === code && setNamed(row),
      () => undefined,
    );
  }, [court, table, code, isTyping, named]);

  async function find(text: string): Promise<(Option & { row: Row })[]> {
    const rows = await readTable<Row>({
      court,
      table,
      caseType: caseType || undefined,
      on,
      columns,
      search: text || undefined,
    });
    return rows
      .filter(only ?? Boolean)
      .map((row) => ({ value: row.code, label: labelOf(row), row }));
  }

  return (
    <Picker
      {...fieldProps}
      {...input}
      shown={named && named.code === code ? labelOf(named) : (code ?? '')}
      find={find}
      // A code typed in full is then good even if the form is sent before it is matched.
      onType={(text) => {
        setIsTyping(true);
        set(text);
      }}
      onPick={(option) => {
        setIsTyping(false);
        setNamed(option?.row);
        set(option?.value);
        onRow?.(option?.row);
      }}
    />
  );
}

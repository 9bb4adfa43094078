import { TABLES, type Profile, type Row, type TableName } from '@courtroll/courts';
import { refuse, Refused, validated, type Problem } from '@courtroll/kernel';
import { openCsv, UnreadableTable, UnreadableValue, type TableRow } from '@courtroll/tables';
import { columnNamed, columnsOf, type Column, type Style } from './columns';

const MAX_PROBLEMS = 20;

export interface Sheet {
  readonly profile: Profile;
  readonly table: TableName;
  readonly style: Style;
}

export interface ReadRow {
  readonly line: number;
  readonly row: Row;
  /** The version with the same code and first day, which this one corrects. */
  readonly stored?: Row;
}

/** A fault in the file, told by its line and, where a path is known, its column. */
export function problemAt(line: number, { field, message }: Problem): Problem {
  const column = field?.split('.')[0]?.replace(/Cents$/, '');
  return { message: `Line ${line}${column ? `, ${column}` : ''}: ${message}` };
}

export function refuseFile(problems: readonly Problem[]): never {
  return refuse('INVALID', 'UNUSABLE_FILE', 'Nothing was loaded. Mend the file first.', problems);
}

/** A heading that means nothing is refused: it may be a misspelt one whose figures would be lost. */
function columnsUnder(headings: readonly string[], table: TableName): (Column | undefined)[] {
  const known = columnsOf(table);
  const columns = headings.map((heading) => columnNamed(known, heading));
  const names = known.map(({ heading }) => heading).join(', ');
  const problems = headings.flatMap((heading, at) => {
    const shown = `The column "${heading.slice(0, 80)}"`;
    if (!columns[at]) return heading ? { message: `${shown} is not one of ${names}.` } : [];
    return columns.indexOf(columns[at]) < at ? { message: `${shown} is there twice.` } : [];
  });
  return problems.length > 0 ? refuseFile(problems.slice(0, MAX_PROBLEMS)) : columns;
}

function cellOf(column: Column, text: string, style: Style): unknown {
  try {
    if (text.includes('\ufffd')) throw new UnreadableValue('A character was damaged in saving.');
    return text === '' ? undefined : column.read(text, style);
  } catch (error) {
    if (!(error instanceof UnreadableValue)) throw error;
    return refuse('INVALID', 'UNUSABLE_FILE', error.message, column.key);
  }
}

/** A column that the file lacks keeps what is stored. A blank cell clears it. */
function readRow(
  { profile, table, style }: Sheet,
  columns: readonly (Column | undefined)[],
  { line, cells, fault }: TableRow,
): ReadRow {
  const isStray = cells.some((cell, at) => cell !== '' && !columns[at]);
  const cause = fault ?? (isStray && 'It has a value under no heading.');
  if (cause) refuse('INVALID', 'UNUSABLE_FILE', cause, [{ message: cause }]);
  const given: Partial<Row> = Object.fromEntries(
    columns.flatMap((column, at) =>
      column ? [[column.key, cellOf(column, cells[at] ?? '', style)]] : [],
    ),
  );
  const stored = profile
    .versionsOf(table, given.code ?? '')
    .find(({ effectiveFrom }) => effectiveFrom === given.effectiveFrom);
  const before = stored ?? profile.find(table, given.code ?? '', given.effectiveFrom);
  const kept = stored ?? { ...before, effectiveFrom: undefined, effectiveTo: undefined };
  const code = before?.code ?? given.code;
  return { line, stored, row: validated(TABLES[table], { ...kept, ...given, code }) };
}

export async function readRows(sheet: Sheet, file: Buffer): Promise<ReadRow[]> {
  const { headings, rows } = await openCsv(file, { columns: ['code', 'name'] }).catch((error) => {
    throw error instanceof UnreadableTable ? refuseFile([{ message: error.message }]) : error;
  });
  const columns = columnsUnder(headings, sheet.table);
  const read = new Map<string, ReadRow>();
  const problems: Problem[] = [];
  for await (const source of rows) {
    try {
      const one = readRow(sheet, columns, source);
      const version = `${one.row.code.toUpperCase()} ${one.row.effectiveFrom}`;
      const earlier = read.get(version);
      if (earlier && JSON.stringify(earlier.row) !== JSON.stringify(one.row)) {
        const message = `Line ${earlier.line} has the same code and first day.`;
        problems.push(problemAt(one.line, { message }));
      }
      read.set(version, earlier ?? one);
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      problems.push(...error.refusal.problems.map((problem) => problemAt(source.line, problem)));
    }
    if (problems.length >= MAX_PROBLEMS) break;
  }
  return problems.length > 0 ? refuseFile(problems) : [...read.values()];
}

import { unique } from '@courtroll/kernel';
import { headingKey, openCsv, UnreadableTable, type TableRow } from '@courtroll/tables';
import { caseKeyOf } from './case-draft';
import { DateOrderCheck } from './date-order';
import { RowFault } from './draft';
import { columnsOf, valuesOf, type Mapping } from './mapping';
import type { Tally } from './report';
import type { NewRow, Spool, SpooledRow } from './spool';
import type { SourceRow } from './values';

const ROWS_PER_WRITE = 200;

/** A file that has been opened: its name, and where its columns are. */
export class SourceFile {
  private readonly places: ReadonlyMap<string, number>;

  constructor(
    readonly path: string,
    readonly headings: readonly string[],
    columns: readonly string[],
  ) {
    const keys = headings.map(headingKey);
    this.places = new Map(columns.map((column) => [column, keys.indexOf(headingKey(column))]));
  }

  view({ row, line, cells }: Pick<SpooledRow, 'row' | 'line' | 'cells'>): SourceRow {
    return { row, line, cell: (column) => cells[this.places.get(column) ?? -1] ?? '' };
  }
}

/** A row of the wrong width is still tried for its key, so that its case is not loaded without it. */
function keyed(mapping: Mapping, source: SourceRow, row: TableRow): Partial<NewRow> {
  const fault = row.fault ? { cause: row.fault } : undefined;
  try {
    return { caseKey: caseKeyOf(mapping, source), fault };
  } catch (error) {
    if (!(error instanceof RowFault)) throw error;
    return { fault: fault ?? { column: error.origin.column, cause: error.message } };
  }
}

interface Reading {
  readonly mapping: Mapping;
  readonly spool: Spool;
  readonly tally: Tally;
}

async function spoolFile(
  { mapping, spool, tally }: Reading,
  path: string,
  at: number,
): Promise<SourceFile> {
  const columns = columnsOf(mapping);
  const dateColumns = unique(valuesOf(mapping).flatMap((one) => (one.isDate ? one.columns : [])));
  const table = await openCsv(path, { columns, encoding: mapping.source.encoding });
  const file = new SourceFile(path, table.headings, columns);
  const dates = new DateOrderCheck(mapping.source);
  if (table.assumedEncoding) tally.warn('ENCODING_ASSUMED', { file: path, line: 1 });
  const waiting: NewRow[] = [];
  for await (const row of table.rows) {
    const { line, cells, fault } = row;
    const source = file.view({ row: 0, line, cells });
    if (!fault) for (const column of dateColumns) dates.see(source.cell(column), column, line);
    if (!fault && row.hasStrayQuotes) tally.warn('STRAY_QUOTES', { file: path, line });
    waiting.push({ file: at, line, cells, isAligned: !fault, ...keyed(mapping, source, row) });
    if (waiting.length === ROWS_PER_WRITE) spool.add(waiting.splice(0));
    tally.rowRead();
  }
  spool.add(waiting);
  dates.conclude();
  return file;
}

/** Reads every file to its end, so that one which cannot be used stops the run before any write. */
export async function spoolFiles(
  reading: Reading,
  paths: readonly string[],
): Promise<SourceFile[]> {
  const files: SourceFile[] = [];
  for (const [at, path] of paths.entries()) {
    try {
      files.push(await spoolFile(reading, path, at));
    } catch (cause) {
      if (!(cause instanceof UnreadableTable)) throw cause;
      throw new Error(`${path} cannot be imported. ${cause.message}`, { cause });
    }
  }
  return files;
}

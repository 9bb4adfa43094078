import { stat } from 'node:fs/promises';
import { cellText, lenientCells, strictCells } from './cells';
import { encodingOf } from './encoding';
import { headingKey, takeHeader, type Header } from './header';
import { LineQueue, linesOf, type Line } from './lines';
import type { Source } from './source';
import {
  MAX_ROW_CHARACTERS,
  MAX_ROW_LINES,
  UnreadableTable,
  type Table,
  type TableRow,
} from './table';

/** In a narrower table, the lines of a true multi-line cell could each pass for a row. */
const MIN_TELLING_WIDTH = 4;
/** DOS programs end a file with it. */
const END_OF_FILE = '\x1a';
const EXCERPT_CHARACTERS = 10_000;

export interface CsvOptions {
  /** The columns that the header must have. */
  readonly columns: readonly string[];
  /** The code page, should the file not be Unicode. */
  readonly encoding?: string;
}

const hasOddQuotes = (text: string): boolean => text.split('"').length % 2 === 0;

/** The lines from the next to the one that closes its open quotation mark, within the limits. */
async function quotedRun(lines: LineQueue): Promise<string[] | undefined> {
  const run: string[] = [];
  for (let length = 0; run.length < MAX_ROW_LINES;) {
    const line = await lines.peek(run.length);
    length += (line?.text.length ?? 0) + 1;
    if (!line || length > MAX_ROW_CHARACTERS) break;
    if (run.push(line.text) > 1 && hasOddQuotes(line.text)) return run;
  }
  return undefined;
}

/** Takes a record that runs over several lines, unless that would swallow rows that stand alone. */
async function takeLongRecord(lines: LineQueue, header: Header): Promise<string[] | undefined> {
  const [{ separator }, width] = [header, header.headings.length];
  const run = await quotedRun(lines);
  const cells = run && strictCells(run.join('\n'), separator);
  if (!run || cells?.length !== width) return undefined;
  const isRow = (text: string): boolean => lenientCells(text, separator).length === width;
  if (width >= MIN_TELLING_WIDTH && run.filter(Boolean).every(isRow)) return undefined;
  lines.take(run.length);
  return cells;
}

async function takeRecord(lines: LineQueue, first: Line, header: Header): Promise<TableRow> {
  const { number: line, text } = first;
  if (text.length > MAX_ROW_CHARACTERS) {
    lines.take(1);
    const cells = lenientCells(text.slice(0, EXCERPT_CHARACTERS), header.separator);
    const limit = MAX_ROW_CHARACTERS.toLocaleString('en-US');
    return { line, cells, fault: `The row is longer than ${limit} characters.` };
  }
  const long = hasOddQuotes(text) && (await takeLongRecord(lines, header));
  if (long) return { line, cells: long };
  lines.take(1);
  const cells = strictCells(text, header.separator);
  if (cells) return { line, cells };
  const loose = lenientCells(text, header.separator);
  const isCutShort = /^"[^"]*$/.test(loose.at(-1) ?? '') && !(await lines.peek(0));
  const fault = isCutShort ? 'The file ends inside quotation marks. Was it cut short?' : undefined;
  return { line, cells: loose, hasStrayQuotes: true, fault };
}

/** A separator at the end of the header adds a column with no name, which a row may leave out. */
function widthFault({ cells, hasStrayQuotes }: TableRow, { headings }: Header): string | undefined {
  const named = headings.findLastIndex(Boolean) + 1;
  if (cells.length >= named && cells.length <= headings.length) return undefined;
  const cause = hasStrayQuotes ? ' Check its quotation marks.' : '';
  return `The row has ${cells.length} ${cells.length === 1 ? 'column' : 'columns'}, and the header has ${headings.length}.${cause}`;
}

async function* rowsUnder(header: Header, lines: LineQueue): AsyncGenerator<TableRow> {
  const keys = header.headings.map(headingKey);
  try {
    for (let first = await lines.peek(0); first; first = await lines.peek(0)) {
      const record = await takeRecord(lines, first, header);
      const cells = record.cells.map(cellText);
      const isEmpty = !record.fault && cells.every((cell) => cell === '' || cell === END_OF_FILE);
      // Reports repeat the header on each page, and so do files joined end to end.
      const isHeader = keys.every((key, at) => headingKey(cells[at] ?? '') === key);
      if (isEmpty || isHeader) continue;
      yield { ...record, cells, fault: record.fault ?? widthFault(record, header) };
    }
  } finally {
    await lines.close();
  }
}

async function requireFile(path: string): Promise<void> {
  const entry = await stat(path).catch(() => undefined);
  if (!entry?.isFile()) {
    throw new UnreadableTable(entry ? 'It is not a file.' : 'There is no such file.');
  }
}

/** Reads a CSV file as people save them, a row at a time. Throws `UnreadableTable`. */
export async function openCsv(source: Source, options: CsvOptions): Promise<Table> {
  if (typeof source === 'string') await requireFile(source);
  const { name, isAssumed } = await encodingOf(source, options.encoding);
  const lines = new LineQueue(linesOf(source, name));
  try {
    const header = await takeHeader(lines, options.columns);
    const assumedEncoding = isAssumed ? name : undefined;
    return { headings: header.headings, assumedEncoding, rows: rowsUnder(header, lines) };
  } catch (error) {
    await lines.close();
    throw error;
  }
}

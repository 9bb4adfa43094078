import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { csvEncoder } from './csv-output';
import { writeXlsx } from './xlsx-output';

/** A day is text, as YYYY-MM-DD. */
export type Cell = string | number | null;

export interface SheetColumn {
  readonly heading: string;
  readonly type: 'text' | 'day' | 'number';
  readonly decimals?: number;
}

/** A table on its way out, which need not fit in memory. */
export interface Sheet {
  readonly title: string;
  readonly notes: readonly string[];
  readonly columns: readonly SheetColumn[];
  readonly pages: AsyncIterable<readonly (readonly Cell[])[]>;
  /** Asked for after the last page. */
  footer(): readonly Cell[];
}

/** Only headings and rows, since a program reads it. Numbers go as objects, to keep their minus signs. */
async function* recordsOf({ columns, pages }: Sheet): AsyncGenerator<unknown[]> {
  yield columns.map(({ heading }) => heading);
  for await (const rows of pages) {
    for (const row of rows)
      yield row.map((cell, at) =>
        typeof cell === 'number' ? { figure: cell.toFixed(columns[at]?.decimals) } : cell,
      );
  }
}

/** The first page sets the widths. A longer cell later on pushes its row along, and is never cut. */
async function* linesOf({ title, notes, columns, pages, footer }: Sheet): AsyncGenerator<string> {
  // Whoever typed a name must not be able to send commands to the reader's terminal.
  const plain = (text: string): string => text.replace(/[\p{Cc}\p{Bidi_Control}]+/gu, ' ');
  const formats = columns.map(
    ({ decimals = 0 }) =>
      new Intl.NumberFormat('en-US', {
        minimumFractionDigits: decimals,
        useGrouping: decimals > 0,
      }),
  );
  const textsOf = (row: readonly Cell[]): string[] =>
    row.map((cell, at) =>
      typeof cell === 'number' ? (formats[at]?.format(cell) ?? '') : plain(cell ?? ''),
    );
  const headings = columns.map(({ heading }) => heading);
  let widths: number[] | undefined;
  const lineOf = (texts: readonly string[]): string => {
    const padded = texts.map((text, at) =>
      columns[at]?.type === 'number'
        ? text.padStart(widths?.[at] ?? 0)
        : text.padEnd(widths?.[at] ?? 0),
    );
    return `${padded.join('  ').trimEnd()}\n`;
  };
  const rule = (): string => lineOf((widths ?? []).map((width) => '-'.repeat(width)));

  yield `${[title, ...notes].map(plain).join('\n')}\n\n`;
  for await (const rows of pages) {
    const texts = rows.map(textsOf);
    if (!widths && texts.length > 0) {
      const sample = [headings, ...texts, textsOf(footer())];
      widths = headings.map((_, at) => Math.max(...sample.map((row) => row[at]?.length ?? 0)));
      yield lineOf(headings) + rule();
    }
    yield texts.map(lineOf).join('');
  }
  yield widths ? rule() + lineOf(textsOf(footer())) : 'There are no rows.\n';
}

/** Writes a sheet and ends the output. If a page fails, the output is destroyed and not ended. */
export function writeSheet(
  sheet: Sheet,
  format: 'table' | 'csv' | 'xlsx',
  output: Writable,
): Promise<void> {
  if (format === 'xlsx') return writeXlsx(sheet, output);
  return format === 'csv'
    ? pipeline(recordsOf(sheet), csvEncoder(), output)
    : pipeline(linesOf(sheet), output);
}

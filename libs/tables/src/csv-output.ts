import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { stringify, type Options, type Stringifier } from 'csv-stringify';
import { stringify as stringifyAtOnce } from 'csv-stringify/sync';

/** An apostrophe stops a spreadsheet from running the text as a formula. `openCsv` removes it. */
function inert(text: string): string {
  return text.replace(/^(?=\s*'*[=+\-@])/, "'");
}

/** Marks the text as UTF-8, so that Excel opens it rightly. A `{ figure }` is written as it is. */
const FOR_SPREADSHEETS: Options = {
  bom: true,
  record_delimiter: 'windows',
  // Excel splits on the separator of its locale, which may be any of these.
  quoted_match: /[\r\n;\t]/,
  cast: { string: inert, object: ({ figure }) => String(figure) },
};

export function csvEncoder(): Stringifier {
  return stringify(FOR_SPREADSHEETS);
}

export function csvText(rows: readonly (readonly string[])[]): string {
  return stringifyAtOnce([...rows], FOR_SPREADSHEETS);
}

/** Writes a file that only its owner can read. */
export async function writeCsv(path: string, rows: Iterable<readonly string[]>): Promise<void> {
  await pipeline(rows, csvEncoder(), createWriteStream(path, { mode: 0o600 }));
}

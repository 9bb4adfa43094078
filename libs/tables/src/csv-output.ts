import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { stringify } from 'csv-stringify';

/** An apostrophe stops a spreadsheet from running the text as a formula. `openCsv` removes it. */
function inert(text: string): string {
  return text.replace(/^(?=\s*'*[=+\-@])/, "'");
}

/** Writes a file that only its owner can read, marked as UTF-8 so that Excel opens it rightly. */
export async function writeCsv(path: string, rows: Iterable<readonly string[]>): Promise<void> {
  await pipeline(
    rows,
    stringify({
      bom: true,
      record_delimiter: 'windows',
      // Excel splits on the separator of its locale, which may be any of these.
      quoted_match: /[\r\n;\t]/,
      cast: { string: inert },
    }),
    createWriteStream(path, { mode: 0o600 }),
  );
}

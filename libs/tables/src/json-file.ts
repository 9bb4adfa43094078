import { readFile } from 'node:fs/promises';
import iconv from 'iconv-lite';
import jsonc, { type ParseError } from 'jsonc-parser';
import { encodingOf } from './encoding';

/** A profile or mapping as an editor saves it: in any encoding, with comments or trailing commas. */
export async function readJsonFile(path: string): Promise<unknown> {
  const text = iconv.decode(await readFile(path), (await encodingOf(path)).name);
  const faults: ParseError[] = [];
  const value: unknown = jsonc.parse(text, faults, { allowTrailingComma: true });
  const [fault] = faults;
  if (!fault) return value;
  const lines = text.slice(0, fault.offset).split(/\r\n?|\n/);
  const cause = jsonc
    .printParseErrorCode(fault.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new Error(
    `${path} is not JSON: ${cause} at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}.`,
  );
}

import { constants } from 'node:fs';
import { access, realpath, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { headingKey, writeCsv } from '@courtroll/tables';
import type { SourceFile } from './source-files';
import type { Spool } from './spool';

const OWN_HEADINGS = ['Rejected file', 'Rejected line', 'Rejected column', 'Rejected because'];

/** Checked before the run, because afterwards a failure would lose the list of what was left out. */
export async function checkRejectsPath(path: string, inputs: readonly string[]): Promise<void> {
  const fail = (cause: string): never => {
    throw new Error(`The rejects cannot be written to ${path}. ${cause}`);
  };
  const entry = await stat(path).catch(() => undefined);
  if (entry?.isDirectory()) fail('It is a folder.');
  const realPaths = await Promise.all(inputs.map((input) => realpath(input).catch(() => input)));
  if (entry && realPaths.includes(await realpath(path))) fail('It is one of the files to import.');
  await access(entry ? path : dirname(path), constants.W_OK).catch(() =>
    fail('Its folder does not exist, or it may not be written.'),
  );
}

/** Each heading as a key that is unique within its file, even where headings repeat or are blank. */
function keysOf(headings: readonly string[]): string[] {
  const keys = headings.map(headingKey);
  return keys.map((key, at) => `${key}/${keys.slice(0, at).filter((one) => one === key).length}`);
}

function* linesOf(files: readonly SourceFile[], spool: Spool): Generator<string[]> {
  const layouts = files.map(({ headings }) => keysOf(headings));
  const ownKeys = keysOf(OWN_HEADINGS);
  const columns = new Map(
    files
      .flatMap(({ headings }, file) =>
        headings.map((heading, at) => [layouts[file]?.[at] ?? '', heading] as const),
      )
      // A rejects file that is imported again has these already, with causes that are out of date.
      .filter(([key]) => !ownKeys.includes(key)),
  );
  yield [...OWN_HEADINGS, ...columns.values()];
  for (const { file, line, cells, isAligned, fault } of spool.rejected()) {
    const layout = layouts[file] ?? [];
    const values = isAligned
      ? [...columns.keys()].map((key) => cells[layout.indexOf(key)] ?? '')
      : cells.filter((_, at) => !ownKeys.includes(layout[at] ?? ''));
    // Cells that may be out of place must not pass for a sound row until someone has mended them.
    const surplus = !isAligned && values.length === columns.size ? [''] : [];
    const about = [files[file]?.path ?? '', String(line), fault.column ?? '', fault.cause];
    yield [...about, ...values, ...surplus];
  }
}

/** Each rejected row under its own headings, so that the file can be mended and imported as it is. */
export function writeRejects(
  path: string,
  files: readonly SourceFile[],
  spool: Spool,
): Promise<void> {
  return writeCsv(path, linesOf(files, spool));
}

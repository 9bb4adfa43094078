import {
  courtCode,
  courtStream,
  loadProfile,
  setRows,
  tableName,
  TableRowsSet,
} from '@courtroll/courts';
import { choice, defineCommand, is, Refused, refuseIfStale, seenRevision } from '@courtroll/kernel';
import { z } from 'zod';
import { problemAt, readRows, refuseFile, type ReadRow } from './reading';

/** What fits in one request once it is written as Base64. */
export const MAX_FILE_BYTES = 750_000;

export const dateOrder = choice('DateOrder', 'How to read a date such as 03/04/2026.', {
  MDY: 'Month, day, year.',
  DMY: 'Day, month, year.',
})
  .optional()
  .describe('Absent: such dates are refused.');

export const csvFile = z
  .string()
  .max((MAX_FILE_BYTES * 4) / 3, `is larger than ${MAX_FILE_BYTES / 1000} kB`)
  .regex(/^[A-Za-z0-9+/]*={0,2}$/, 'is not Base64');

function refuseByLine(error: unknown, rows: readonly ReadRow[]): never {
  if (!(error instanceof Refused) || error.refusal.problems.length === 0) throw error;
  return refuseFile(
    error.refusal.problems.map(({ field = '', message }) => {
      const [at, ...path] = field.split('.');
      return problemAt(rows[Number(at)]?.line ?? 0, { field: path.join('.'), message });
    }),
  );
}

export const loadTable = defineCommand({
  name: 'loadTable',
  description:
    'Adds and corrects rows of one table from a CSV file, all or none. Rows that the file lacks stay. A dry run gives the counts.',
  permission: 'EDIT_PROFILE',
  input: z.object({
    court: courtCode,
    table: tableName.describe('The table.'),
    file: csvFile.describe('The bytes of the file, in Base64. `Court.tableCsv` shows the columns.'),
    dateOrder,
    seenRevision,
  }),
  result: z.object({
    added: z.int().describe('New codes, and new versions of old ones.'),
    corrected: z.int().describe('Versions that were changed for all their days.'),
    unchanged: z.int().describe('Rows that were already so.'),
  }),
  load: ({ court }, tx) => loadProfile(tx, court),
  async decide({ table, file, ...input }, profile, tx) {
    if (table === 'roles') tx.authorise(profile.scope, 'MANAGE_USERS');
    refuseIfStale(
      await tx.read(courtStream(profile.code)),
      input.seenRevision,
      'this table',
      (event) => is(event, TableRowsSet) && event.data.table === table,
    );
    const style = { currency: profile.settings.currency, dateOrder: input.dateOrder };
    const read = await readRows({ profile, table, style }, Buffer.from(file, 'base64'));
    const changed = read.filter(
      ({ row, stored }) => JSON.stringify(row) !== JSON.stringify(stored),
    );
    const places = new Map(changed.map(({ row }, at) => [row, String(at)]));
    await setRows(tx, profile, [
      { table, rows: [...places.keys()], pathOf: (row) => places.get(row) ?? '' },
    ]).catch((error: unknown) => refuseByLine(error, changed));
    const added = changed.filter(({ stored }) => !stored).length;
    return { added, corrected: changed.length - added, unchanged: read.length - changed.length };
  },
});

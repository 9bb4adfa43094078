import { z } from 'zod';
import { courtSettings } from './settings';
import general from './standard/general.json' with { type: 'json' };
import papers from './standard/papers.json' with { type: 'json' };
import bail from './standard/bail.json' with { type: 'json' };
import deadlines from './standard/deadlines.json' with { type: 'json' };
import courtroom from './standard/courtroom.json' with { type: 'json' };
import { TABLE_NAMES, TABLES, type Row, type TableName } from './tables';

const MAX_ROWS = 50_000;

const STANDARD: readonly Partial<Record<TableName, unknown[]>>[] = [
  general,
  papers,
  bail,
  deadlines,
  courtroom,
];

type TableColumns = { [Name in TableName]: z.ZodOptional<z.ZodArray<(typeof TABLES)[Name]>> };

/** Of two rows for one version, the second would silently replace the first. */
function eachVersionOnce({ value: rows, issues }: z.core.ParsePayload<Row[]>): void {
  const seen = new Set<string>();
  for (const [at, { code, effectiveFrom = '' }] of rows.entries()) {
    const version = `${effectiveFrom}/${code.toUpperCase()}`;
    const message = 'is listed twice with the same first day';
    if (seen.has(version))
      issues.push({ code: 'custom', path: [at, 'code'], message, input: code });
    seen.add(version);
  }
}

export const tablesFile = z.strictObject(
  Object.fromEntries(
    TABLE_NAMES.map((name) => [
      name,
      z.array(TABLES[name]).max(MAX_ROWS).check(eachVersionOnce).optional(),
    ]),
  ) as TableColumns,
);

/** A court profile as a file holds it. */
export const profileFile = courtSettings.extend({
  formatVersion: z.literal(1, { error: 'must be 1, the only profile format this release reads' }),
  /** Begin with the roles, case types and codes that most courts need. */
  standardTables: z.boolean().default(false),
  tables: tablesFile.default({}),
});
export type ProfileFile = z.input<typeof profileFile>;

/** The standard rows of a table, for a profile that asks for them. */
export function standardRows(table: TableName): readonly Row[] {
  const rows = STANDARD.flatMap((tables) => tables[table] ?? []);
  return rows.map((row) => TABLES[table].parse(row));
}

import {
  defineCommand,
  is,
  isAnyOf,
  refuse,
  refuseIfStale,
  seenRevision,
  type Command,
  type Transaction,
} from '@courtroll/kernel';
import { z } from 'zod';
import { COURT_LIST, CourtConfigured, CourtListed, courtStream, TableRowsSet } from './events';
import { findProfile, loadProfile, nounFor, type Profile } from './profile';
import { profileFile, standardRows } from './profile-file';
import { setRows, type TableChange } from './rows';
import { courtCode, editableSettings, type CourtSettings } from './settings';
import { TABLE_NAMES, TABLES, type Row, type TableName } from './tables';

async function configure(
  tx: Transaction,
  settings: CourtSettings,
  known: Profile | undefined,
): Promise<void> {
  for (const fixed of ['currency', 'sharesTablesOf'] as const) {
    if (known && known.settings[fixed] !== settings[fixed]) {
      refuse('BLOCKED', 'SETTING_IS_FIXED', 'This cannot change once the court exists.', fixed);
    }
  }
  if (settings.sharesTablesOf) {
    const source = await loadProfile(tx, settings.sharesTablesOf, 'sharesTablesOf');
    if (source.settings.sharesTablesOf) {
      const message = `${source.code} itself shares another court’s tables. Name that one.`;
      refuse('INVALID', 'SHARED_TWICE', message, 'sharesTablesOf');
    }
  }
  if (!known) (await tx.read(COURT_LIST)).record(CourtListed, { court: settings.code });
  if (JSON.stringify(known?.settings) !== JSON.stringify(settings)) {
    (await tx.read(courtStream(settings.code))).record(CourtConfigured, { settings });
  }
}

export const loadCourtProfile = defineCommand({
  name: 'loadCourtProfile',
  description: 'Makes a court from a profile file, or brings one up to date with it.',
  permission: 'EDIT_PROFILE',
  internal: true,
  input: profileFile,
  result: z.object({ rowsSet: z.int() }),
  load: async ({ code }, tx) => ({ scope: { court: code }, known: await findProfile(tx, code) }),
  async decide(file, { known }, tx) {
    const { formatVersion, standardTables, tables, ...settings } = file;
    await configure(tx, settings, known);
    const profile = await loadProfile(tx, settings.code);
    const changes = TABLE_NAMES.map((table): TableChange => {
      const given: readonly Row[] = tables[table] ?? [];
      const isStored = (row: Row): boolean =>
        profile
          .versionsOf(table, row.code)
          .some((stored) => JSON.stringify(stored) === JSON.stringify(row));
      // A standard row never replaces one that the file gives or that the court has since edited.
      const standard = (standardTables ? standardRows(table) : []).filter(
        ({ code }) =>
          profile.versionsOf(table, code).length === 0 && given.every((row) => row.code !== code),
      );
      const rows = [...standard, ...given.filter((row) => !isStored(row))];
      const places = new Map(given.map((row, at) => [row, at]));
      return { table, rows, pathOf: (row) => `tables.${table}.${places.get(row) ?? row.code}` };
    });
    await setRows(tx, profile, changes);
    return { rowsSet: changes.reduce((sum, { rows }) => sum + rows.length, 0) };
  },
});

export const changeCourtSettings = defineCommand({
  name: 'changeCourtSettings',
  description:
    'Changes a court’s name, time zone or delegation. Days already recorded stay as they are.',
  permission: 'EDIT_PROFILE',
  input: z.object({ court: courtCode, ...editableSettings, seenRevision }),
  result: z.object({}),
  load: ({ court }, tx) => loadProfile(tx, court),
  async decide({ court, seenRevision: seen, ...changed }, profile, tx) {
    refuseIfStale(
      await tx.read(courtStream(court)),
      seen,
      'these settings',
      isAnyOf(CourtConfigured),
    );
    await configure(tx, { ...profile.settings, ...changed }, profile);
    return {};
  },
});

const isNew = z.boolean().default(false).describe('Refuse if the code is already in the table.');

type RowInput<Name extends TableName> = z.ZodObject<{
  court: typeof courtCode;
  row: (typeof TABLES)[Name];
  isNew: typeof isNew;
  seenRevision: typeof seenRevision;
}>;

function rowCommand(table: TableName): Command<RowInput<TableName>, z.ZodObject, Profile> {
  const noun = nounFor(table);
  return defineCommand({
    name: `set${TABLES[table].meta()?.title}`,
    description: `Adds or changes one ${noun}. A new first day makes a new version; the same one corrects it.`,
    // Whoever can redefine a role can give themselves anything.
    permission: table === 'roles' ? 'MANAGE_USERS' : 'EDIT_PROFILE',
    input: z.object({
      court: courtCode,
      row: TABLES[table].describe(`The ${noun}.`),
      isNew,

      seenRevision,
    }),
    result: z.object({}),
    load: ({ court }, tx) => loadProfile(tx, court),
    async decide({ court, row, isNew: mustBeNew, seenRevision: seen }, profile, tx) {
      const [existing] = profile.versionsOf(table, row.code);
      if (mustBeNew && existing) {
        refuse(
          'DUPLICATE',
          'CODE_EXISTS',
          `The table already has this code, for “${existing.name}”.`,
          'row.code',
        );
      }

      refuseIfStale(
        await tx.read(courtStream(court)),
        seen,
        `this ${noun}`,
        (event) =>
          is(event, TableRowsSet) &&
          event.data.table === table &&
          event.data.rows.some(({ code }) => code.toUpperCase() === row.code.toUpperCase()),
      );
      await setRows(tx, profile, [{ table, rows: [row], pathOf: () => 'row' }]);
      return {};
    },
  });
}

/** One command for each table, such as `setOffence`. */
export const tableCommands = Object.fromEntries(
  TABLE_NAMES.map((table) => [table, rowCommand(table)]),
) as {
  [Name in TableName]: Command<RowInput<Name>, z.ZodObject, Profile>;
};

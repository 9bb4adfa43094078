import type { LegacyCase } from '@courtroll/conversion';
import {
  findProfile,
  loadCourtProfile,
  loadProfile,
  TABLE_NAMES,
  TABLES,
  type Profile,
  type ProfileFile,
  type Row,
  type TableName,
} from '@courtroll/courts';
import { logReader, operate, type Installation } from '@courtroll/installation';
import { refuse, within } from '@courtroll/kernel';
import { courtOf, type Mapping } from './mapping';

type Tables = Partial<Record<TableName, readonly Row[]>>;

/** Adds only codes that the court has never had, so that nothing staff have edited is undone. */
async function addMissing(
  installation: Installation,
  profile: Profile,
  wanted: Tables,
): Promise<number> {
  const missing = TABLE_NAMES.map((table) => {
    const rows = wanted[table] ?? [];
    return [
      table,
      rows.filter(({ code }) => profile.versionsOf(table, code).length === 0),
    ] as const;
  }).filter(([, rows]) => rows.length > 0);
  if (missing.length === 0) return 0;
  const tables = Object.fromEntries(missing) as ProfileFile['tables'];
  const file = { ...profile.settings, formatVersion: 1, tables } as const;
  return (await operate(installation, loadCourtProfile, file)).rowsSet;
}

/** Makes the court that the mapping declares, if it is not there. Returns the table rows added. */
export async function prepareCourt(installation: Installation, mapping: Mapping): Promise<number> {
  const { profile: declared, addCodes } = mapping;
  const known = declared
    ? await findProfile(logReader(installation), declared.code)
    : await loadProfile(logReader(installation), courtOf(mapping));
  const added = await within('profile', async () => {
    if (known) return addMissing(installation, known, declared?.tables ?? {});
    return declared ? (await operate(installation, loadCourtProfile, declared)).rowsSet : 0;
  });
  const severity = addCodes.offences?.severity;
  const profile = await loadProfile(logReader(installation), courtOf(mapping));
  if (severity && profile.versionsOf('severities', severity).length === 0) {
    const message = `This court has no severity ${severity}.`;
    refuse('INVALID', 'UNKNOWN_CODE', message, 'addCodes.offences.severity');
  }
  return added;
}

/** A table's key holds no accents, so a judge known only by name is keyed by its plain letters. */
export function judgeCode(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[^\x20-\x7e]/g, '')
    .replace(/\s+/g, ' ')
    .toUpperCase();
}

export interface NamedCodes {
  readonly legacy: LegacyCase;
  readonly judgeName?: string;
}

function firstOfEach<Item extends Row>(rows: readonly Item[]): Item[] {
  return [...new Map(rows.toReversed().map((row) => [row.code.toUpperCase(), row])).values()];
}

/** Adds the judges and offences that these cases name, where the mapping allows that. */
export async function addCodesOf(
  installation: Installation,
  mapping: Mapping,
  cases: readonly NamedCodes[],
): Promise<number> {
  const { judges, offences } = mapping.addCodes;
  const versions = cases.flatMap(({ legacy }) => legacy.counts.flatMap((count) => count.versions));
  const wanted = {
    judges: cases.flatMap(({ legacy: { judge }, judgeName }) =>
      judges && judge ? TABLES.judges.parse({ code: judge, name: judgeName ?? judge }) : [],
    ),
    offences: versions.flatMap(({ offence: code, wording }) =>
      offences ? { ...offences, code, name: wording ?? code } : [],
    ),
  };
  const profile = await loadProfile(logReader(installation), courtOf(mapping));
  return addMissing(installation, profile, {
    judges: firstOfEach(wanted.judges),
    offences: firstOfEach(wanted.offences),
  });
}

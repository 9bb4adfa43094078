import {
  courtDayOf,
  defineSlice,
  refuse,
  type CourtDay,
  type Instant,
  type Reader,
  type Scope,
} from '@courtroll/kernel';
import { COURT_LIST, CourtConfigured, CourtListed, courtStream, TableRowsSet } from './events';
import type { CourtSettings } from './settings';
import { TABLES, type Row, type TableName } from './tables';
import type { Standing } from './vocabulary';

/** For each code, its versions from the earliest to the latest. */
type Table = ReadonlyMap<string, readonly Row[]>;

interface CourtState {
  readonly settings?: CourtSettings;
  readonly tables: Partial<Record<TableName, Table>>;
}

const firstDayOf = (row: Row): string => row.effectiveFrom ?? '';
const keyOf = (code: string): string => code.toUpperCase();

function withRows(table: Table | undefined, rows: readonly Row[]): Table {
  const next = new Map(table);
  for (const row of rows) {
    const others = next
      .get(keyOf(row.code))
      ?.filter((other) => firstDayOf(other) !== firstDayOf(row));
    const versions = [...(others ?? []), row].sort((a, b) =>
      firstDayOf(a) < firstDayOf(b) ? -1 : 1,
    );
    next.set(keyOf(row.code), versions);
  }
  return next;
}

const courtSlice = defineSlice<CourtState>({ tables: {} }, (on) => {
  on(CourtConfigured, (state, { settings }) => ({ ...state, settings }));
  on(TableRowsSet, (state, { table, rows }) => ({
    ...state,
    tables: { ...state.tables, [table]: withRows(state.tables[table], rows as Row[]) },
  }));
});

const courtListSlice = defineSlice<readonly string[]>([], (on) => {
  on(CourtListed, (codes, { court }) => [...codes, court]);
});

/** A later version replaces an earlier one from its first day, whatever the earlier one's last. */
function inForce<Version extends Row>(
  versions: readonly Version[],
  day: CourtDay,
): Version | undefined {
  const latest = versions.findLast((row) => firstDayOf(row) <= day);
  return latest?.effectiveTo !== undefined && latest.effectiveTo < day ? undefined : latest;
}

function appliesTo(row: Row, caseType: string | undefined): boolean {
  if (!caseType || !('caseTypes' in row)) return true;
  return row.caseTypes.length === 0 || row.caseTypes.includes(caseType);
}

/** `caseTypes` as a clerk would say it of one row: "case type". */
export function nounFor(table: TableName): string {
  if (table === 'offences') return 'offense';
  return (TABLES[table].meta()?.title ?? table).replace(/(?<=.)[A-Z]/g, ' $&').toLowerCase();
}

/** A court's settings and tables, over those it shares, as they stand at one moment. */
export class Profile {
  private day: CourtDay | undefined;

  constructor(
    readonly settings: CourtSettings,
    readonly revision: number,
    private readonly now: Instant,
    private readonly own: CourtState,
    private readonly shared: CourtState | undefined,
  ) {}

  get code(): string {
    return this.settings.code;
  }

  get scope(): Scope {
    return { court: this.code };
  }

  get today(): CourtDay {
    return (this.day ??= courtDayOf(this.now, this.settings.timeZone));
  }

  mayEdit(table: TableName): boolean {
    return this.shared?.settings?.delegatedTables.includes(table) ?? true;
  }

  private ownTable(table: TableName): Table | undefined {
    return this.mayEdit(table) ? this.own.tables[table] : undefined;
  }

  /** Every version of a code. The court's own come first in law, so they replace shared ones. */
  versionsOf<Name extends TableName>(table: Name, code: string): readonly Row<Name>[] {
    const [own, shared] = [this.ownTable(table), this.shared?.tables[table]].map((rows) =>
      rows?.get(keyOf(code)),
    );
    if (!own || !shared) return (own ?? shared ?? []) as readonly Row<Name>[];
    const earlier = shared.filter((row) =>
      own.every((local) => firstDayOf(row) < firstDayOf(local)),
    );
    return [...earlier, ...own] as Row<Name>[];
  }

  /** Every version of every code, in order of first entry. */
  allVersions<Name extends TableName>(table: Name): (readonly Row<Name>[])[] {
    const tables = [this.shared?.tables[table], this.ownTable(table)];
    const codes = new Set(tables.flatMap((rows) => [...(rows?.keys() ?? [])]));
    return [...codes].map((code) => this.versionsOf(table, code));
  }

  rows<Name extends TableName>(table: Name, day = this.today): Row<Name>[] {
    return this.allVersions(table).flatMap((versions) => inForce(versions, day) ?? []);
  }

  /** The rows that a pick list offers for one type of case. */
  rowsFor<Name extends TableName>(
    table: Name,
    caseType: string | undefined,
    day = this.today,
  ): Row<Name>[] {
    return this.rows(table, day).filter((row) => appliesTo(row, caseType));
  }

  /** The role that goes by this code in a type of case, or else the first with this standing. */
  roleLike(caseType: string, code: string, standing: Standing): string | undefined {
    const roles = this.rowsFor('partyRoles', caseType).filter((role) => role.standing === standing);
    return (roles.find((role) => role.code === code) ?? roles[0])?.code;
  }

  find<Name extends TableName>(table: Name, code: string, day = this.today): Row<Name> | undefined {
    return inForce(this.versionsOf(table, code), day);
  }

  /** For display: a code that has since expired still has a name. */
  nameOf(table: TableName, code: string): string {
    return (this.find(table, code) ?? this.versionsOf(table, code).at(-1))?.name ?? code;
  }

  /** The row in force on a day, or a refusal at `field` that says why there is none. */
  require<Name extends TableName>(
    table: Name,
    code: string,
    { field, on = this.today, caseType }: { field: string; on?: CourtDay; caseType?: string },
  ): Row<Name> {
    const row = this.find(table, code, on);
    const noun = nounFor(table);
    if (!row && this.versionsOf(table, code).length > 0) {
      refuse(
        'INVALID',
        'CODE_NOT_IN_FORCE',
        `The ${noun} ${code} was not in force on ${on}.`,
        field,
      );
    }
    if (!row) refuse('INVALID', 'UNKNOWN_CODE', `This court has no ${noun} ${code}.`, field);
    if (caseType && !appliesTo(row, caseType)) {
      const message = `“${row.name}” does not apply to ${this.nameOf('caseTypes', caseType)} cases.`;
      refuse('INVALID', 'CODE_NOT_FOR_CASE_TYPE', message, field);
    }
    return row;
  }

  /** The day given, or today. Nothing is recorded as having happened in the future. */
  pastDay(day: CourtDay | undefined, field: string): CourtDay {
    if (day && day > this.today) {
      const message = `${day} is in the future: at the court it is ${this.today}.`;
      refuse('INVALID', 'DATE_IN_FUTURE', message, field);
    }
    return day ?? this.today;
  }
}

export type ReaderAt = Reader & { readonly now: Instant };

export async function findProfile(reader: ReaderAt, code: string): Promise<Profile | undefined> {
  const stream = await reader.read(courtStream(code));
  const own = stream.state(courtSlice);
  if (!own.settings) return undefined;
  const { sharesTablesOf } = own.settings;
  const shared = sharesTablesOf ? await reader.read(courtStream(sharesTablesOf)) : undefined;
  return new Profile(own.settings, stream.revision, reader.now, own, shared?.state(courtSlice));
}

export async function loadProfile(
  reader: ReaderAt,
  code: string,
  field = 'court',
): Promise<Profile> {
  return (
    (await findProfile(reader, code)) ??
    refuse('NOT_FOUND', 'UNKNOWN_COURT', `There is no court ${code}.`, field)
  );
}

export async function listCourts(reader: Reader): Promise<readonly string[]> {
  return (await reader.read(COURT_LIST)).state(courtListSlice);
}

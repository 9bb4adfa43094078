import { refuse, within, type Transaction } from '@courtroll/kernel';
import { checkClosedDay, requireEndByMidnight } from './calendar-tables';
import { checkProgramme } from './compliance-tables';
import { checkDeadlineRule } from './deadline-tables';
import { courtStream, TableRowsSet } from './events';
import { CHARGEABLE_ACTIONS } from './money-vocabulary';
import { loadProfile, nounFor, type Profile } from './profile';
import { REFERENCES, type Row, type TableName } from './tables';
import { checkWording } from './wording';

const ROWS_PER_EVENT = 500;
const CAPTION_ROLES = /\{([^}:]*)(?::initials)?\}/g;

function referencesOf(row: Row): { column: string; table: TableName; code: string }[] {
  const byColumn = Object.entries(row).flatMap(([column, value]) =>
    [value as unknown].flat().flatMap((item) => {
      // A column may hold rows of its own, as a fee holds its shares.
      const cells =
        typeof item === 'object' && item ? Object.entries(item) : [[column, item] as const];
      return cells.flatMap(([name, code]) => {
        const table = REFERENCES[name];
        return table && typeof code === 'string' ? { column, table, code } : [];
      });
    }),
  );

  const inCaption = [...('captionPattern' in row ? row.captionPattern.matchAll(CAPTION_ROLES) : [])]
    .flatMap(([, roles = '']) => roles.split('|'))
    .map((code) => ({ column: 'captionPattern', table: 'partyRoles' as const, code }));
  return [...byColumn, ...inCaption];
}

function checkRow(profile: Profile, before: Profile, table: TableName, row: Row): void {
  if (row.effectiveFrom && row.effectiveTo && row.effectiveTo < row.effectiveFrom) {
    refuse('INVALID', 'ENDS_BEFORE_START', 'The last day is before the first.', 'effectiveTo');
  }
  for (const { column, table: other, code } of referencesOf(row)) {
    const isAction =
      table === 'fees' && other === 'entryCodes' && CHARGEABLE_ACTIONS.includes(code);
    if (!isAction && profile.versionsOf(other, code).length === 0) {
      refuse('INVALID', 'UNKNOWN_CODE', `This court has no ${nounFor(other)} ${code}.`, column);
    }
  }
  if ('english' in row)
    checkWording(row, (code) => profile.versionsOf('paragraphs', code)[0]?.english);
  if ('startsWith' in row) checkDeadlineRule(row);
  if ('barsCommercial' in row) checkProgramme(row);
  if ('weekdays' in row) requireEndByMidnight(row);
  if ('isObserved' in row) checkClosedDay(row);
  if (table !== 'caseTypes' || !('level' in row)) return;
  // A case keeps the level it was opened with, so a change here would only seem to hide it.
  const versions = [before, profile].flatMap((state) => state.versionsOf(table, row.code));
  if (versions.some(({ level }) => level !== row.level)) {
    const message =
      'A case type keeps its access level. Add another type and move the cases to it.';
    refuse('BLOCKED', 'LEVEL_IS_FIXED', message, 'level');
  }
}

export interface TableChange {
  readonly table: TableName;
  readonly rows: readonly Row[];
  /** Where each row is in the input, for refusals. */
  pathOf(row: Row): string;
}

/** Checks after recording them all, because rows of one change may refer to each other. */
export async function setRows(
  tx: Transaction,
  before: Profile,
  changes: readonly TableChange[],
): Promise<void> {
  const stream = await tx.read(courtStream(before.code));
  for (const { table, rows } of changes) {
    if (rows.length > 0 && !before.mayEdit(table)) {
      const message = `Each ${nounFor(table)} is kept by ${before.settings.sharesTablesOf}, which has not delegated that table.`;
      refuse('FORBIDDEN', 'TABLE_NOT_DELEGATED', message);
    }
    for (let start = 0; start < rows.length; start += ROWS_PER_EVENT) {
      stream.record(TableRowsSet, { table, rows: rows.slice(start, start + ROWS_PER_EVENT) });
    }
  }
  const after = await loadProfile(tx, before.code);
  for (const change of changes) {
    for (const row of change.rows) {
      within(change.pathOf(row), () => checkRow(after, before, change.table, row));
    }
  }
}

import type { Profile, TableName } from '@courtroll/courts';
import { csvText } from '@courtroll/tables';
import { columnsOf } from './columns';

/** Every version of every row, in the form that `loadTable` reads. */
export function tableAsCsv(profile: Profile, table: TableName): string {
  const columns = columnsOf(table);
  const rows = profile.allVersions(table).flat() as Record<string, unknown>[];
  return csvText([
    columns.map(({ heading }) => heading),
    ...rows.map((row) =>
      columns.map(({ key, write }) =>
        row[key] === undefined ? '' : write(row[key], profile.settings),
      ),
    ),
  ]);
}

import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { readOnce } from '../../api/read';
import { counted } from '../../format/words';
import type { TableName } from '../../forms/CodeField';
import { CommandDialog } from '../../forms/CommandForm';
import { CsvFields } from '../../forms/CsvFields';
import { useCourt } from '../../session/session';
import { announce } from '../../ui/announce';
import { TABLES } from './tables';

const TABLE_CSV = graphql(`
  query TableCsv($court: String!, $table: TableName!) {
    court(code: $court) {
      tableCsv(table: $table)
    }
  }
`);

export function SaveTableButton({ table }: { table: TableName }): ReactNode {
  const { code: court } = useCourt();
  async function save(): Promise<void> {
    const text = (await readOnce(TABLE_CSV, { court, table })).court?.tableCsv ?? '';
    const href = URL.createObjectURL(new Blob([text], { type: 'text/csv' }));
    Object.assign(document.createElement('a'), { href, download: `${court}-${table}.csv` }).click();
    URL.revokeObjectURL(href);
  }
  return (
    <Button
      variant="default"
      size="compact-sm"
      fw={500}
      onClick={() => void save().catch(({ message }: Error) => announce(message))}
    >
      Save as CSV
    </Button>
  );
}

export function LoadTableDialog({
  table,
  revision,
}: {
  table: TableName;
  revision: number;
}): ReactNode {
  const { code: court } = useCourt();
  return (
    <CommandDialog
      command="loadTable"
      title={`Load ${TABLES[table].title.toLowerCase()}`}
      submitLabel="Load"
      fixed={{ court, table, seenRevision: revision }}
      done={({ added, corrected, unchanged }) =>
        `${counted(added, 'row')} added, ${corrected} corrected, ${unchanged} unchanged.`
      }
    >
      <Text>
        Save the table as CSV to see its columns. A row with a new code or first day is added, and
        any other is corrected. Rows that the file lacks stay, and nothing already assessed changes.
      </Text>
      <CsvFields />
    </CommandDialog>
  );
}

import { Button, FileInput, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { readOnce } from '../../api/read';
import { counted } from '../../format/words';
import type { TableName } from '../../forms/CodeField';
import { CommandDialog } from '../../forms/CommandForm';
import { useField } from '../../forms/field';
import { ChoiceField } from '../../forms/fields';
import { useCourt } from '../../session/session';
import { announce } from '../../ui/announce';
import { TABLES } from './tables';

const MAX_FILE_BYTES = 750_000;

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

/** The bytes go as they are, so that the server can tell how the file is encoded. */
async function inBase64(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.slice(0, MAX_FILE_BYTES + 3).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

function FileField(): ReactNode {
  const { set, props } = useField<string>({ path: 'file', label: 'CSV file', required: true });
  const [file, setFile] = useState<File | null>(null);
  async function choose(chosen: File | null): Promise<void> {
    set(chosen ? await inBase64(chosen) : undefined);
    setFile(chosen);
  }
  return (
    <FileInput
      {...props}
      data-autofocus
      placeholder="Choose a file"
      accept=".csv,.tsv,.txt"
      value={file}
      onChange={(chosen) => void choose(chosen)}
    />
  );
}

const DATE_ORDERS = [
  { value: 'MDY', label: 'March 4' },
  { value: 'DMY', label: 'April 3' },
];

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
      <FileField />
      <ChoiceField
        path="dateOrder"
        label="In this file, 03/04/2026 means"
        blank="It has no such dates"
        choices={DATE_ORDERS}
        w={240}
      />
    </CommandDialog>
  );
}

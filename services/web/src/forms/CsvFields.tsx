import { FileInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useField } from './field';
import { ChoiceField } from './fields';

const MAX_FILE_BYTES = 750_000;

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

/** The `file` and `dateOrder` of a command that reads a CSV file. */
export function CsvFields(): ReactNode {
  return (
    <>
      <FileField />
      <ChoiceField
        path="dateOrder"
        label="In this file, 03/04/2026 means"
        blank="It has no such dates"
        choices={DATE_ORDERS}
        w={240}
      />
    </>
  );
}

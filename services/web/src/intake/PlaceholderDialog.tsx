import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { CodeField } from '../forms/CodeField';
import { CommandDialog } from '../forms/CommandForm';
import { FieldRow, TextField } from '../forms/fields';
import { useCourt } from '../session/session';
import { useCitableTypes } from './citable';

export function PlaceholderDialog(): ReactNode {
  const [{ code: court }, citable, navigate] = [useCourt(), useCitableTypes(), useNavigate()];
  return (
    <CommandDialog
      command="openPlaceholder"
      title="Open a placeholder"
      fixed={{ court }}
      onDone={({ cases: [opened] }) => void navigate(`/cases/${opened?.id}`)}
    >
      <Text>
        For a letter or other paper that came before its citation. Keying the citation later fills
        this case in. For money, use the cashier’s window.
      </Text>
      <FieldRow>
        <TextField path="number" label="Citation number" required />
        <CodeField
          path="caseType"
          label="Case type"
          table="caseTypes"
          required
          only={({ code }) => citable.some((type) => type.code === code)}
          flex={1}
        />
      </FieldRow>
    </CommandDialog>
  );
}

import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { CommandDialog } from '../forms/CommandForm';
import { CheckField, TextField } from '../forms/fields';
import { useCourt } from '../session/session';

export function SetAsideDialog({
  caseId,
  missed,
}: {
  caseId: string;
  missed: { id: string; on: string };
}): ReactNode {
  const isToday = missed.on === useCourt().today;
  return (
    <CommandDialog
      command="setAsideDefault"
      title="Set the failure to appear aside"
      submitLabel="Set aside"
      fixed={{ caseId, defaultId: missed.id }}
      initial={{ isPresent: isToday }}
      done="Set aside."
    >
      <Text>
        Its fee comes off, any added charge is dismissed, its warrant is recalled and any bond is
        reinstated. The register keeps both steps.
      </Text>
      <TextField path="reason" label="Reason" required />
      {isToday && <CheckField path="isPresent" label="They are here now: check them in" />}
    </CommandDialog>
  );
}

import { Box, Text } from '@mantine/core';
import { useEffect, useRef, type ReactNode } from 'react';
import { CommandDialog, CommandForm } from '../../forms/CommandForm';
import { ChoiceField, FieldRow, MoneyField, TextField } from '../../forms/fields';
import { useCourt } from '../../session/session';
import { announce } from '../../ui/announce';
import { Panel } from '../../ui/Page';
import { choicesFrom, type Tables } from '../tables';

export function OpenTill({ tables }: { tables: Tables }): ReactNode {
  const [banks, offices] = [tables.bankAccounts.nodes, tables.locations.nodes];
  return (
    <Box maw={720}>
      <Panel title="Open your till" padded>
        <CommandForm
          command="openTill"
          fixed={{ court: useCourt().code }}
          initial={{ bank: banks[0]?.code }}
          submitLabel="Open till"
          onDone={() => announce('Your till is open.')}
        >
          <Text>Count the cash that the drawer begins with.</Text>
          <FieldRow>
            <MoneyField path="floatCents" label="Starting cash" required autoFocus />
            <TextField path="register" label="Window" w={130} />
            {offices.length > 1 && (
              <ChoiceField path="location" label="Office" choices={choicesFrom(offices)} />
            )}
            {banks.length > 1 && (
              <ChoiceField path="bank" label="Deposits to" required choices={choicesFrom(banks)} />
            )}
          </FieldRow>
        </CommandForm>
      </Panel>
    </Box>
  );
}

export function SuspendDialog({ tillId }: { tillId: string }): ReactNode {
  return (
    <CommandDialog
      command="suspendTill"
      title="Suspend your till"
      submitLabel="Suspend"
      size="md"
      fixed={{ tillId, isSuspended: true }}
    >
      <Text>It takes no money until you resume it. You need not count it.</Text>
    </CommandDialog>
  );
}

export function ResumeTill({ tillId }: { tillId: string }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.querySelector('button')?.focus(), []);
  return (
    <Box maw={720} ref={box}>
      <Panel title="Your till is suspended" padded>
        <CommandForm
          command="suspendTill"
          fixed={{ tillId, isSuspended: false }}
          submitLabel="Resume"
          onDone={() => announce('Your till is open.')}
        >
          <Text>It takes no money until you resume it.</Text>
        </CommandForm>
      </Panel>
    </Box>
  );
}

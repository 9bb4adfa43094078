import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { CommandDialog } from '../../forms/CommandForm';
import { CheckField, FieldRow } from '../../forms/fields';
import { Dialog, useDialog } from '../../ui/dialogs';
import { useMoney } from '../../ui/money';
import { Notice } from '../../ui/Notice';
import { CaseCodeField, OnField, Preamble, ReasonAndDay, ReasonField } from '../fields';
import { useCase, useSeenCase } from '../record';

function BlockedDialog({
  title,
  blockers,
}: {
  title: string;
  blockers: readonly string[];
}): ReactNode {
  const { close } = useDialog();
  return (
    <Dialog title={title}>
      <Stack gap="sm" align="start">
        <Notice tone="warning" role="alert" style={{ alignSelf: 'stretch' }}>
          These must be dealt with first:
          <ul>
            {blockers.map((blocker) => (
              <li key={blocker}>{blocker}</li>
            ))}
          </ul>
        </Notice>
        <Button variant="default" data-autofocus onClick={close}>
          Back to the case
        </Button>
      </Stack>
    </Dialog>
  );
}

export function CloseDialog(): ReactNode {
  const [{ closingBlockers, account }, seen, money] = [useCase(), useSeenCase(), useMoney()];
  if (closingBlockers.length > 0)
    return <BlockedDialog title="The case cannot be closed yet" blockers={closingBlockers} />;
  return (
    <CommandDialog command="closeCase" title="Close the case" fixed={seen} done="Case closed.">
      <FieldRow>
        <CaseCodeField
          path="closureReason"
          label="Closed because"
          table="closureReasons"
          required
        />
        <OnField />
      </FieldRow>
      <ReasonField label="Note" required={false} />
      {account.balanceCents > 0 && (
        <CheckField
          path="leaveOwing"
          label={`Close it although ${money(account.balanceCents)} is owing`}
          description="As when the debt has passed to a lien. It can still be paid."
          required
        />
      )}
    </CommandDialog>
  );
}

export function CompleteDialog(): ReactNode {
  const [{ completionBlockers }, seen] = [useCase(), useSeenCase()];
  if (completionBlockers.length > 0)
    return <BlockedDialog title="The case cannot be completed yet" blockers={completionBlockers} />;
  return (
    <CommandDialog
      command="completeCase"
      title="Mark the case completed"
      size="md"
      fixed={seen}
      done="Case completed."
    >
      <Preamble>A completed case is closed and has nothing left owing.</Preamble>
      <OnField />
    </CommandDialog>
  );
}

const CHANGES = {
  placeCaseInactive: {
    title: 'Place the case inactive',
    effect: 'For a case that the court cannot proceed with, as during a stay.',
    done: 'Case placed inactive.',
  },
  reactivateCase: {
    title: 'Reactivate the case',
    effect: 'The case becomes pending again.',
    done: 'Case reactivated.',
  },
  reopenCase: {
    title: 'Reopen the case',
    effect: 'The case becomes pending again. Its closing stays in its history.',
    done: 'Case reopened.',
  },
};

export function StatusDialog({ command }: { command: keyof typeof CHANGES }): ReactNode {
  const seen = useSeenCase();
  const { title, effect, done } = CHANGES[command];
  return (
    <CommandDialog command={command} title={title} fixed={seen} done={done}>
      <Preamble>{effect}</Preamble>
      <ReasonAndDay />
    </CommandDialog>
  );
}

import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { Schema } from '../../api/graphql';
import { CommandDialog } from '../../forms/CommandForm';
import { ChoiceField, FieldRow, TextField } from '../../forms/fields';
import { isUndecided } from '../charges/query';
import type { DispositionType } from '../charges/sentencing';
import { CaseCodeField, Preamble, ReasonAndDay, ReasonField } from '../fields';
import { isOpen, useCase } from '../record';
import { isWaiting } from './query';

export const TRANSFER_KINDS: Record<Schema<'TransferKind'>, string> = {
  TRANSFER: 'Transfer',
  BIND_OVER: 'Bind-over',
  APPEAL: 'Appeal for a new trial',
};

function EndingField(): ReactNode {
  if (useWatch({ name: 'kind' }) === 'APPEAL') return null;
  return (
    <CaseCodeField<DispositionType>
      path="disposition"
      label="Disposition here, once accepted"
      table="dispositions"
      columns="outcome"
      only={({ outcome }) => outcome === 'TRANSFERRED'}
      required
    />
  );
}

export function TransferDialog(): ReactNode {
  const record = useCase();
  const courts = record.otherCourts.map(({ code, name }) => ({ value: code, label: name }));
  const kinds = Object.entries(TRANSFER_KINDS)
    .filter(([value]) => isOpen(record) || value === 'APPEAL')
    .map(([value, label]) => ({ value, label }));
  return (
    <CommandDialog
      command="transferCase"
      title="Send to another court"
      submitLabel="Send case"
      fixed={{ caseId: record.id }}
      initial={{
        kind: isOpen(record) ? 'TRANSFER' : 'APPEAL',
        toCourt: courts.length === 1 ? courts[0]?.value : undefined,
      }}
      prepare={(keyed) => (keyed.kind === 'APPEAL' ? { ...keyed, disposition: null } : keyed)}
      done="Case sent."
    >
      <Preamble>
        The case waits in the other court’s queue, and can be taken back until it is accepted.
      </Preamble>
      <FieldRow>
        <ChoiceField
          path="toCourt"
          label="Receiving court"
          required
          choices={courts}
          flex="1 1 240px"
        />
        <ChoiceField path="kind" label="Sent as" required choices={kinds} w={200} />
      </FieldRow>
      <EndingField />
      {record.charges.length > 0 && (
        <TextField
          path="bailStatus"
          label="Bail status"
          description="Whether the defendant is held or released, and on what terms."
          required={record.charges.some(isUndecided)}
        />
      )}
      <ReasonAndDay />
    </CommandDialog>
  );
}

export function WithdrawTransferDialog(): ReactNode {
  const { id, transfers } = useCase();
  return (
    <CommandDialog
      command="withdrawTransfer"
      title="Withdraw the transfer"
      fixed={{ caseId: id }}
      done="Transfer withdrawn."
    >
      <Preamble>
        The case leaves the queue of {transfers.find(isWaiting)?.to.name ?? 'the other court'}.
      </Preamble>
      <ReasonField />
    </CommandDialog>
  );
}

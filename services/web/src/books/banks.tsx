import type { ReactNode } from 'react';
import { useOutletContext } from 'react-router';
import { ChoiceField, FieldRow } from '../forms/fields';

export interface Bank {
  readonly code: string;
  readonly name: string;
}

export function useBanks(): readonly Bank[] {
  return useOutletContext<Bank[]>();
}

/** A court with one account is not asked which. */
export function BankField({ banks }: { banks: readonly Bank[] }): ReactNode {
  const choices = banks.map(({ code, name }) => ({ value: code, label: name }));
  return banks.length > 1 && <ChoiceField path="bank" label="Account" required choices={choices} />;
}

const METHODS = [
  { value: 'CHEQUE', label: 'Numbered check' },
  { value: 'TRANSFER', label: 'Bank transfer' },
];

export const BY_CHEQUE = { method: 'CHEQUE' } as const;

export function PayingFields({ banks }: { banks: readonly Bank[] }): ReactNode {
  return (
    <FieldRow>
      <ChoiceField path="method" label="Pay by" required choices={METHODS} w={180} />
      <BankField banks={banks} />
    </FieldRow>
  );
}

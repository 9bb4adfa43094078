import type { ReactNode } from 'react';
import { sumOf } from '../../format/money';
import { CommandDialog } from '../../forms/CommandForm';
import { FieldRow, NumberField } from '../../forms/fields';
import { useMoney } from '../../ui/money';
import { Preamble, ReasonField } from '../fields';
import { useCase } from '../record';
import { nameOfDebt, type OfDebt } from './adjusting';
import type { Account } from './query';

export const accruedOn = ({ debts }: Account): number =>
  sumOf(debts, ({ accruedInterestCents }) => accruedInterestCents);

export function InterestDialog({ debt }: OfDebt): ReactNode {
  const record = useCase();
  return (
    <CommandDialog
      command="orderInterest"
      title={`Interest: ${nameOfDebt(record, debt)}`}
      submitLabel="Set the rate"
      fixed={{ caseId: record.id, obligationId: debt.id }}
      initial={{ interestPercent: debt.interestPercent }}
      done="Rate set."
    >
      <FieldRow>
        <NumberField path="interestPercent" label="Percent a year" decimal required w={120} />
        <ReasonField />
      </FieldRow>
      <Preamble>Simple interest runs from today, or from a later due date. 0 stops it.</Preamble>
    </CommandDialog>
  );
}

export function PostInterestDialog(): ReactNode {
  const [{ id, account }, money] = [useCase(), useMoney()];
  return (
    <CommandDialog
      command="postInterest"
      title="Post interest"
      size="md"
      fixed={{ caseIds: [id] }}
      done="Interest posted."
    >
      <Preamble>
        <b>{money(accruedOn(account))}</b> has accrued, and is already part of the balance. Posting
        enters it in the books now, as the next payment would.
      </Preamble>
    </CommandDialog>
  );
}

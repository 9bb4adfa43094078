import type { ReactNode } from 'react';
import { CodeField } from '../../forms/CodeField';
import { CommandDialog } from '../../forms/CommandForm';
import { CheckField, FieldRow, MoneyField, NumberField } from '../../forms/fields';
import { Preamble, ReasonField } from '../fields';
import { useCase } from '../record';
import { Rows } from '../Rows';
import { nameOfDebt, type OfDebt } from './adjusting';

export function PriorityDialog({ debt }: OfDebt): ReactNode {
  const record = useCase();
  const others = record.account.debts
    .filter(({ id, owingCents }) => id !== debt.id && owingCents > 0)
    .toSorted((a, b) => a.priority - b.priority)
    .map((other) => `${nameOfDebt(record, other)} (${other.priority})`);
  return (
    <CommandDialog
      command="orderPriority"
      title={`Order of payment: ${nameOfDebt(record, debt)}`}
      submitLabel="Change the order"
      fixed={{ caseId: record.id, obligationId: debt.id }}
      initial={{ priority: debt.priority }}
      done="Order changed."
    >
      <FieldRow>
        <NumberField path="priority" label="Priority" required />
        <ReasonField />
      </FieldRow>
      <Preamble>
        The lowest number is paid first. {others.length > 0 && `The others: ${others.join(', ')}.`}
      </Preamble>
    </CommandDialog>
  );
}

const BLANK_SHARE = { fund: null, percent: null, fixedCents: null };

export function SharesDialog({ debt }: OfDebt): ReactNode {
  const record = useCase();
  return (
    <CommandDialog
      command="overrideShares"
      title={`Funds: ${nameOfDebt(record, debt)}`}
      submitLabel="Change the funds"
      fixed={{ caseId: record.id, obligationId: debt.id }}
      initial={{ shares: [BLANK_SHARE] }}
      done="Funds changed."
    >
      <Rows path="shares" legend="Shares" noun="share" blank={BLANK_SHARE} optional>
        {(path, required) => (
          <>
            <CodeField
              path={`${path}.fund`}
              label="Fund"
              table="funds"
              required={required}
              flex={1}
            />
            <MoneyField path={`${path}.fixedCents`} label="First gets" w={110} />
            <NumberField path={`${path}.percent`} label="% of the rest" decimal w={100} />
          </>
        )}
      </Rows>
      <Preamble>With no fund named, it goes again to those that its fee names.</Preamble>
      {debt.paidCents > 0 && (
        <CheckField path="resplitPaid" label="Also split anew what has already been paid" />
      )}
      <ReasonField />
    </CommandDialog>
  );
}

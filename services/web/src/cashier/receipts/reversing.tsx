import { useEffect, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { graphql } from '../../api/graphql';
import { useRead } from '../../api/read';
import { Preamble, ReasonField } from '../../case/fields';
import { sumOf } from '../../format/money';
import { joined } from '../../format/words';
import { CommandDialog } from '../../forms/CommandForm';
import {
  CheckField,
  ChoiceField,
  ChoicesField,
  FieldRow,
  MoneyField,
  type Choice,
} from '../../forms/fields';
import { CaseField } from '../../forms/RecordFields';
import { useCourt } from '../../session/session';
import type { Action } from '../../ui/actions';
import { useMoney } from '../../ui/money';
import type { Receipt } from './query';

interface OfReceipt {
  readonly receipt: Receipt;
}

const orWaiting =
  (done: string) =>
  ({ awaitsApproval }: { awaitsApproval: boolean }): string =>
    awaitsApproval ? 'Asked for. Nothing moves until a second person approves.' : done;

function useWhich({ number }: Receipt): { court: string; receiptNumber: number } {
  return { court: useCourt().code, receiptNumber: number };
}

/** The cases that hold some of its money now. */
function useShares({ allocations }: Receipt): Choice<string>[] {
  const money = useMoney();
  const cases = new Map(allocations.flatMap((one) => (one.case ? [[one.case.id, one.case]] : [])));
  return [...cases.values()].map(({ id, number }) => {
    const cents = sumOf(allocations, (one) => (one.case?.id === id ? one.amountCents : 0));
    return { value: id, label: `${number} · ${money(cents)}` };
  });
}

function useTenders({ tenders }: Receipt): (Choice<number> & { isCash: boolean })[] {
  const money = useMoney();
  return tenders.map(({ tender, kind, reference, amountCents }, at) => ({
    value: at,
    label: joined([joined([tender.name, reference], ' '), money(amountCents)]),
    isCash: kind === 'CASH',
  }));
}

function GoesBackIn({ receipt }: OfReceipt): ReactNode {
  const tenders = useTenders(receipt);
  return (
    Boolean(useWatch({ name: 'caseId' })) &&
    tenders.length > 1 && (
      <ChoiceField path="tender" label="Goes back in" required choices={tenders} flex={1} />
    )
  );
}

function VoidDialog({ receipt }: OfReceipt): ReactNode {
  const shares = useShares(receipt);
  const hasParts = new Set(receipt.allocations.map((one) => one.case?.id)).size > 1;
  return (
    <CommandDialog
      command="voidReceipt"
      title={`Void receipt ${receipt.number}`}
      fixed={useWhich(receipt)}
      done={orWaiting('Voided.')}
    >
      <Preamble>
        What it paid is owing again, and it keeps its number. While its till is open, hand the money
        back. After that, the money becomes a refund.
      </Preamble>
      {hasParts && (
        <FieldRow>
          <ChoiceField path="caseId" label="Void" blank="All of it" choices={shares} flex={1} />
          <GoesBackIn receipt={receipt} />
        </FieldRow>
      )}
      <ReasonField />
    </CommandDialog>
  );
}

const DEBTS_OWING = graphql(`
  query DebtsOwing($id: ID!) {
    case(id: $id) {
      id
      account {
        debts {
          id
          name
          owingCents
        }
      }
    }
  }
`);

function ToDebtsField(): ReactNode {
  const [money, { setValue }] = [useMoney(), useFormContext()];
  const id = useWatch({ name: 'toCaseId' }) as string | null | undefined;
  const found = useRead(DEBTS_OWING, { id: id ?? '' }, { pause: !id }).data?.case;
  useEffect(() => setValue('toObligationIds', []), [id, setValue]);
  const choices = (found && found.id === id ? found.account.debts : [])
    .filter(({ owingCents }) => owingCents > 0)
    .map((debt) => ({ value: debt.id, label: joined([debt.name, money(debt.owingCents)]) }));
  return (
    choices.length > 0 && (
      <ChoicesField
        path="toObligationIds"
        label="Only these debts"
        description="With none checked, it pays them in the order set by law."
        choices={choices}
      />
    )
  );
}

function TransferDialog({ receipt }: OfReceipt): ReactNode {
  const shares = useShares(receipt);
  return (
    <CommandDialog
      command="transferPayment"
      title="Transfer to another case or debt"
      submitLabel="Transfer"
      fixed={useWhich(receipt)}
      initial={{ caseId: shares.length === 1 ? shares[0]?.value : null }}
      done={orWaiting('Transferred.')}
    >
      <FieldRow>
        <ChoiceField path="caseId" label="From" required choices={shares} flex={1} />
        <MoneyField path="amountCents" label="Amount" placeholder="All" />
      </FieldRow>
      <CaseField path="toCaseId" label="To" required />
      <ToDebtsField />
      <ReasonField />
    </CommandDialog>
  );
}

function DishonourDialog({ receipt }: OfReceipt): ReactNode {
  const tenders = useTenders(receipt).filter(({ isCash }) => !isCash);
  return (
    <CommandDialog
      command="dishonourPayment"
      title="Returned check or chargeback"
      submitLabel="Record the return"
      fixed={useWhich(receipt)}
      initial={{ tender: tenders.length === 1 ? tenders[0]?.value : null }}
      done={orWaiting('The return is recorded.')}
    >
      <Preamble>What it paid is owing again in every case, with the court’s fee.</Preamble>
      <ChoiceField path="tender" label="What came back" required choices={tenders} />
      <ReasonField label="The bank’s reason" />
      <CheckField path="waiveFee" label="Add no fee, as when the bank erred" />
    </CommandDialog>
  );
}

export function reversalActions(receipt: Receipt): Action[] {
  const { waiting, undoneCents, totalCents, allocations, tenders } = receipt;
  if (waiting) return [];
  const needs = 'TAKE_PAYMENTS';
  return [
    {
      label: 'Void',
      needs,
      when: undoneCents < totalCents,
      dialog: <VoidDialog receipt={receipt} />,
    },
    {
      label: 'Transfer to another case or debt',
      needs,
      when: allocations.some((one) => one.case),
      dialog: <TransferDialog receipt={receipt} />,
    },
    {
      label: 'Returned check or chargeback',
      needs,
      when: allocations.length > 0 && tenders.some(({ kind }) => kind !== 'CASH'),
      dialog: <DishonourDialog receipt={receipt} />,
    },
  ];
}

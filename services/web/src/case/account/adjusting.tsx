import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { Schema } from '../../api/graphql';
import { joined } from '../../format/words';
import { CommandDialog } from '../../forms/CommandForm';
import {
  ChoiceField,
  ChoicesField,
  DayField,
  FieldRow,
  MoneyField,
  NumberField,
} from '../../forms/fields';
import { useMoney } from '../../ui/money';
import { Preamble, ReasonField, soleId } from '../fields';
import { nameIn, participantChoices } from '../participants/query';
import { useCase, useSeenCase, type CaseRecord } from '../record';
import { ADJUSTMENT_NAMES, canBeLowered, type Debt } from './query';

export interface OfDebt {
  readonly debt: Debt;
}

export function nameOfDebt({ charges }: CaseRecord, { name, chargeId }: Debt): string {
  const count = charges.length > 1 && charges.find(({ id }) => id === chargeId)?.count;
  return count ? `${name}, count ${count}` : name;
}

function DebtsField({ debts }: { debts: readonly Debt[] }): ReactNode {
  const [record, money] = [useCase(), useMoney()];
  const choices = debts.map((debt) => ({
    value: debt.id,
    label: joined([
      nameOfDebt(record, debt),
      record.account.debtors.length > 1 && nameIn(record, debt.debtor?.id ?? null),
      money(debt.owingCents),
    ]),
  }));
  return <ChoicesField path="obligationIds" label="Debts" required choices={choices} />;
}

const RELIEFS = [
  { value: 'WAIVED', label: 'Waive' },
  { value: 'REDUCED', label: 'Reduce' },
  { value: 'SUSPENDED', label: 'Suspend' },
  { value: 'WRITTEN_OFF', label: 'Write off' },
];

export function RelieveDialog({ debt }: Partial<OfDebt>): ReactNode {
  const debts = useCase().account.debts.filter(canBeLowered);
  // Restitution is the victim's, so it is never given up without being picked.
  const ticked = debt ? [debt] : debts.filter(({ kind }) => kind !== 'RESTITUTION');
  return (
    <CommandDialog
      command="relieveDebts"
      title="Waive, reduce, suspend or write off"
      submitLabel="Lower the balance"
      fixed={useSeenCase()}
      initial={{ obligationIds: ticked.map(({ id }) => id) }}
      done="Balance lowered."
    >
      <FieldRow>
        <ChoiceField path="relief" label="Action" required choices={RELIEFS} w={150} />
        <MoneyField path="amountCents" label="Amount" placeholder="All they owe" />
      </FieldRow>
      <DebtsField debts={debts} />
      <ReasonField />
    </CommandDialog>
  );
}

export function DeferDialog({ debt }: Partial<OfDebt>): ReactNode {
  const { id: caseId, account } = useCase();
  const debts = account.debts.filter(({ owingCents }) => owingCents > 0);
  return (
    <CommandDialog
      command="deferDebts"
      title="Change the due date"
      fixed={{ caseId }}
      initial={{ obligationIds: (debt ? [debt] : debts).map(({ id }) => id) }}
      done="Due date changed."
    >
      <FieldRow>
        <DayField path="dueOn" label="New due date" direction="future" />
        <ReasonField />
      </FieldRow>
      <Preamble>With no date, they stay owing but are not due until further order.</Preamble>
      <DebtsField debts={debts} />
    </CommandDialog>
  );
}

const REINSTATABLE: readonly Schema<'Reinstatement'>[] = [
  ...(['REDUCED', 'WAIVED', 'SUSPENDED', 'WRITTEN_OFF'] as const),
  ...(['JAIL_CREDIT', 'SERVICE_CREDIT'] as const),
];

export function reinstatable(debt: Debt): { kind: Schema<'Reinstatement'>; cents: number }[] {
  return REINSTATABLE.flatMap((kind) => {
    const cents = -(debt.adjustments.find((one) => one.kind === kind)?.amountCents ?? 0);
    return cents > 0 ? { kind, cents } : [];
  });
}

export function ReinstateDialog({ debt }: OfDebt): ReactNode {
  const [record, seen, money] = [useCase(), useSeenCase(), useMoney()];
  const relieved = reinstatable(debt);
  const choices = relieved.map(({ kind, cents }) => ({
    value: kind,
    label: `${ADJUSTMENT_NAMES[kind]} · ${money(cents)}`,
  }));
  return (
    <CommandDialog
      command="raiseDebt"
      title={`Reinstate: ${nameOfDebt(record, debt)}`}
      submitLabel="Reinstate"
      fixed={{ ...seen, obligationId: debt.id }}
      initial={{ reinstating: relieved[0]?.kind }}
      prepare={(keyed) => ({
        ...keyed,
        amountCents:
          typeof keyed.amountCents === 'number'
            ? keyed.amountCents
            : relieved.find(({ kind }) => kind === keyed.reinstating)?.cents,
      })}
      done="It is owing again."
    >
      <FieldRow>
        <ChoiceField path="reinstating" label="Take back" required choices={choices} flex={1} />
        <MoneyField path="amountCents" label="Amount" placeholder="All" />
      </FieldRow>
      <ReasonField />
    </CommandDialog>
  );
}

export function RaiseDialog({ debt }: OfDebt): ReactNode {
  const [record, seen] = [useCase(), useSeenCase()];
  return (
    <CommandDialog
      command="raiseDebt"
      title={`Raise: ${nameOfDebt(record, debt)}`}
      submitLabel="Raise"
      fixed={{ ...seen, obligationId: debt.id }}
      done="Debt raised."
    >
      <FieldRow>
        <MoneyField path="amountCents" label="Raise by" required />
        <ReasonField />
      </FieldRow>
    </CommandDialog>
  );
}

const SERVED = [
  { value: 'jailDays', label: 'Days in jail' },
  { value: 'serviceHours', label: 'Community service' },
];

function TimeServed(): ReactNode {
  const path = useWatch({ name: '_served' }) as string;
  return (
    <NumberField key={path} path={path} label={path === 'jailDays' ? 'Days' : 'Hours'} required />
  );
}

export function CreditDialog(): ReactNode {
  const [{ account }, seen] = [useCase(), useSeenCase()];
  const debtors = participantChoices(account.debtors);
  const initial = { _served: 'jailDays', debtorId: soleId(account.debtors) };
  return (
    <CommandDialog
      command="creditTime"
      title="Credit jail time or community service"
      submitLabel="Credit"
      fixed={seen}
      initial={initial}
      prepare={(keyed) =>
        (keyed as typeof initial)._served === 'jailDays'
          ? { ...keyed, serviceHours: null }
          : { ...keyed, jailDays: null }
      }
      done="Time credited."
    >
      <FieldRow>
        <ChoiceField path="_served" label="Served" required choices={SERVED} w={180} />
        <TimeServed />
        <ChoiceField path="debtorId" label="By" required choices={debtors} flex="1 1 180px" />
      </FieldRow>
      <ReasonField />
      <Preamble>
        It is credited at the court’s rate, up to what is owing. Restitution cannot be worked off.
      </Preamble>
    </CommandDialog>
  );
}

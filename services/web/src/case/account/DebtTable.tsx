import type { ReactNode } from 'react';
import { formatDay } from '../../format/days';
import { sumOf } from '../../format/money';
import { joined } from '../../format/words';
import { DataTable } from '../../ui/DataTable';
import { moneyColumn, useMoney } from '../../ui/money';
import { Tag } from '../../ui/Notice';
import { actionsColumn } from '../actionLists';
import { Aside, Void } from '../marks';
import { useCase } from '../record';
import { debtActions } from './actions';
import { nameOfDebt } from './adjusting';
import { ADJUSTMENT_NAMES, type Debt } from './query';

const paidBefore = ({ adjustments }: Debt): number =>
  sumOf(adjustments, ({ kind, amountCents }) => (kind === 'PAID_BEFORE' ? -amountCents : 0));

const paidOn = (debt: Debt): number => debt.paidCents + paidBefore(debt);

/** Whatever else explains the balance, so that each row adds up. */
const adjustedOn = (debt: Debt): number => debt.owingCents + paidOn(debt) - debt.assessedCents;

function Description({ debt }: { debt: Debt }): ReactNode {
  const [record, money] = [useCase(), useMoney()];
  const { payee, adjustments, interestPercent, accruedInterestCents, assessedCents } = debt;
  const changes = adjustments.map(({ kind, amountCents }) =>
    joined([ADJUSTMENT_NAMES[kind], kind !== 'JOINED' && money(Math.abs(amountCents))], ' '),
  );
  return (
    <>
      <Void when={assessedCents === 0}>{nameOfDebt(record, debt)}</Void>{' '}
      {assessedCents === 0 && <Tag>Reversed</Tag>}{' '}
      {debt.isJoint && <Tag tone="info">Joint and several</Tag>}
      <Aside>
        {joined([
          payee && `Payable to ${payee}`,
          ...changes,
          interestPercent && `${interestPercent}% interest`,
          accruedInterestCents > 0 && `${money(accruedInterestCents)} accrued`,
        ])}
      </Aside>
    </>
  );
}

function Due({ dueOn, owingCents, isOnPlan }: Debt): ReactNode {
  const { today } = useCase().court;
  if (owingCents === 0) return null;
  if (isOnPlan) return 'Under the plan';
  if (!dueOn) return <Tag>Deferred</Tag>;
  return (
    <>
      {formatDay(dueOn)} {dueOn < today && <Tag tone="warning">Past due</Tag>}
    </>
  );
}

interface DebtTableProps {
  readonly label: string;
  readonly debts: readonly Debt[];
}

/** In the order that a part payment reaches them, and then those that were reversed. */
export function DebtTable({ label, debts }: DebtTableProps): ReactNode {
  const record = useCase();
  const totalled = true;
  return (
    <DataTable
      label={label}
      rows={debts.toSorted(
        (a, b) => Number(!a.assessedCents) - Number(!b.assessedCents) || a.priority - b.priority,
      )}
      keyOf={({ id }) => id}
      empty="Nothing has been assessed."
      columns={[
        { heading: 'Debt', cell: (debt) => <Description debt={debt} /> },
        {
          heading: 'Due',
          width: 180,
          nowrap: true,
          cell: (debt) => <Due {...debt} />,
        },
        ...[
          moneyColumn<Debt>('Assessed', ({ assessedCents }) => assessedCents, { totalled }),
          moneyColumn<Debt>('Adjusted', (debt) => adjustedOn(debt) || null, { totalled }),
          moneyColumn<Debt>('Paid', (debt) => paidOn(debt) || null, { totalled }),
          moneyColumn<Debt>('Owing', ({ owingCents }) => owingCents, { totalled }),
        ].map((column) => ({ ...column, width: 105 })),
        actionsColumn<Debt>((debt) => nameOfDebt(record, debt), debtActions),
      ]}
    />
  );
}

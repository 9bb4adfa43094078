import type { ReactNode } from 'react';
import { ReceiptLink } from '../../cashier/receipts/links';
import { formatDay, withReadableDays } from '../../format/days';
import { FieldRow, MoneyField, TextField } from '../../forms/fields';
import type { Action } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { moneyColumn, useMoney } from '../../ui/money';
import { Tag } from '../../ui/Notice';
import { actionsColumn } from '../actionLists';
import { Preamble, ReasonField } from '../fields';
import { Aside } from '../marks';
import type { HeldSum } from './query';

const PURPOSES: Record<HeldSum['purpose'], string> = {
  APPLIED: 'Restitution collected',
  EARNED: 'Revenue',
  PREPAID: 'Prepayment',
  UNAPPLIED: 'Unidentified',
  TRUST: 'In trust',
  REFUND: 'Refund',
};

function Purpose({ purpose, isPayable, payee, hold, payerOwesCents, isIdle }: HeldSum): ReactNode {
  const money = useMoney();
  return (
    <>
      {PURPOSES[purpose]}
      {isPayable && `, to be paid to ${payee ?? 'a payee whose name is withheld'}`}{' '}
      {isIdle && <Tag tone="warning">Held too long</Tag>}
      <Aside>{hold && withReadableDays(hold)}</Aside>
      <Aside>{payerOwesCents > 0 && `The payer still owes ${money(payerOwesCents)}.`}</Aside>
    </>
  );
}

interface HeldTableProps {
  readonly sums: readonly HeldSum[];
  readonly empty: string;
  actionsFor(sum: HeldSum): readonly Action[];
}

export function HeldTable({ sums, empty, actionsFor }: HeldTableProps): ReactNode {
  const money = useMoney();
  return (
    <DataTable
      label="Money held"
      rows={sums}
      keyOf={({ id }) => id}
      empty={empty}
      columns={[
        { heading: 'Received', width: 104, cell: ({ receivedOn }) => formatDay(receivedOn) },
        {
          heading: 'Receipt',
          cell: ({ receiptNumber }) =>
            receiptNumber ? <ReceiptLink number={receiptNumber} /> : 'Bank interest',
        },
        { heading: 'Payer', cell: ({ payer }) => payer ?? 'Withheld' },
        { heading: 'Held as', cell: (sum) => <Purpose {...sum} /> },
        moneyColumn('Amount', 'amountCents', { totalled: true }),
        actionsColumn<HeldSum>(({ amountCents }) => `the ${money(amountCents)} held`, actionsFor),
      ]}
    />
  );
}

/** A refund goes to its payer, unless they were never named or it is trust money. */
export function PayeeField({ sum }: { sum: HeldSum }): ReactNode {
  if (!sum.isPayerNamed) return <TextField path="payee" label="Pay to" required />;
  return (
    sum.purpose === 'TRUST' && (
      <TextField
        path="payee"
        label="Pay to"
        placeholder={sum.payer ?? 'The payer'}
        description="Name someone else only where the court has ordered it."
      />
    )
  );
}

export const canBeRefunded = ({ isPayable, isPayerNamed }: HeldSum): boolean =>
  !isPayable || !isPayerNamed;

/** What every dialog on a held sum asks: how much of it, and why. */
export function HeldSumFields({
  sum,
  effect,
  children,
}: {
  sum: HeldSum;
  effect: string;
  children?: ReactNode;
}): ReactNode {
  const money = useMoney();
  return (
    <>
      <Preamble>
        <b>{money(sum.amountCents)}</b> {sum.payer && `from ${sum.payer} `}is held. {effect}
      </Preamble>
      {children}
      <FieldRow>
        <MoneyField path="amountCents" label="Amount" placeholder="All" />
        <ReasonField />
      </FieldRow>
    </>
  );
}

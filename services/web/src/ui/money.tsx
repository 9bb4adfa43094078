import type { ReactNode } from 'react';
import { formatMoney, sumOf } from '../format/money';
import { useCourt } from '../session/session';
import type { Column } from './DataTable';

/** Writes amounts in the currency of the court being worked in. */
export function useMoney(): (cents: number) => string {
  const { currency } = useCourt();
  return (cents) => formatMoney(cents, currency);
}

export function Money({ cents }: { cents: number | null | undefined }): ReactNode {
  const money = useMoney();
  return typeof cents === 'number' && <span className="amount">{money(cents)}</span>;
}

type Cents = number | null | undefined;

interface Options {
  readonly totalled?: boolean;
}

/** A column of amounts: one field of each row, or something worked out. A row with none is blank. */
export function moneyColumn<Field extends string>(
  heading: string,
  field: Field,
  options?: Options,
): Column<Record<Field, Cents>>;
export function moneyColumn<Row>(
  heading: string,
  centsOf: (row: Row) => Cents,
  options?: Options,
): Column<Row>;
export function moneyColumn<Row extends Record<string, Cents>>(
  heading: string,
  amount: string | ((row: Row) => Cents),
  { totalled = false }: Options = {},
): Column<Row> {
  const centsOf = typeof amount === 'string' ? (row: Row): Cents => row[amount] : amount;
  return {
    heading,
    align: 'right',
    cell: (row) => <Money cents={centsOf(row)} />,
    total: totalled ? (rows) => <Money cents={sumOf(rows, centsOf)} /> : undefined,
  };
}

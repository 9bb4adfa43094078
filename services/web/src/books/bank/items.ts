import { graphql, type ResultOf } from '../../api/graphql';
import { formatDay } from '../../format/days';
import type { Column } from '../../ui/DataTable';
import { moneyColumn } from '../../ui/money';

export const BANK_ITEM = graphql(`
  fragment BankItemFields on BankItem {
    id
    kind
    on
    amountCents
    chequeNumber
    receiptNumber
    isCancelled
  }
`);
export type BankItem = ResultOf<typeof BANK_ITEM>;

export function nameOf({ kind, chequeNumber, receiptNumber, isCancelled }: BankItem): string {
  const payout = chequeNumber ? `Check ${chequeNumber}` : 'Transfer';
  return {
    DEPOSIT: 'Deposit',
    PAYOUT: isCancelled ? `${payout}, since canceled` : payout,
    CANCELLED_PAYOUT: `${payout} canceled`,
    RETURNED_ITEM: `Returned item, receipt ${receiptNumber}`,
    INTEREST: 'Trust interest',
    BANK_ENTRY: 'Bank charge or credit',
  }[kind];
}

export const ITEM_COLUMNS: Column<BankItem>[] = [
  { heading: 'Date', nowrap: true, cell: ({ on }) => formatDay(on) },
  { heading: 'Item', cell: nameOf },
  moneyColumn('In', ({ amountCents }) => (amountCents >= 0 ? amountCents : null), {
    totalled: true,
  }),
  moneyColumn('Out', ({ amountCents }) => (amountCents < 0 ? -amountCents : null), {
    totalled: true,
  }),
];

import { DebtAdjusted, DebtAssessed, type AdjustmentKind } from '@courtroll/accounts';
import { choice, is, type RecordedEvent } from '@courtroll/kernel';
import { MoneyMoved, type Movement } from '@courtroll/ledger';

export type TransactionKind =
  'ASSESSED' | AdjustmentKind | Exclude<Movement, 'INTEREST'> | 'BANK_INTEREST';

/** What staff read. */
export const TRANSACTION_NAMES: Record<TransactionKind, string> = {
  ASSESSED: 'Assessed',
  ORDERED: 'Order changed',
  RAISED: 'Raised',
  REDUCED: 'Reduced',
  WAIVED: 'Waived',
  SUSPENDED: 'Suspended',
  WRITTEN_OFF: 'Written off',
  JAIL_CREDIT: 'Jail credit',
  SERVICE_CREDIT: 'Service credit',
  INTEREST: 'Interest',
  JOINED: 'Joint debt',
  PAID_OUT: 'Already paid out',
  PAID_BEFORE: 'Paid before conversion',
  CONVERSION: 'Conversion adjustment',
  RECEIPT: 'Payment',
  APPLICATION: 'Held money applied',
  RELEASE: 'Payment released',
  VOID: 'Payment voided',
  TRANSFER: 'Payment transferred',
  REALLOCATION: 'Payment redistributed',
  DISHONOUR: 'Payment dishonored',
  FORFEITURE: 'Forfeited',
  REMISSION: 'Forfeiture given back',
  REFUND: 'Refund ordered',
  PAYOUT: 'Paid out',
  PAYOUT_CANCELLED: 'Payout canceled',
  BANK_INTEREST: 'Bank interest',
};

export const transactionKind = choice(
  'TransactionKind',
  'What happened to a case’s account.',
  TRANSACTION_NAMES,
);

export function kindOfMovement(movement: Movement): TransactionKind {
  return movement === 'INTEREST' ? 'BANK_INTEREST' : movement;
}

export function transactionKindOf(event: RecordedEvent): TransactionKind | undefined {
  if (is(event, DebtAssessed)) return 'ASSESSED';
  if (is(event, DebtAdjusted)) return event.data.adjustment;
  return is(event, MoneyMoved) ? kindOfMovement(event.data.movement) : undefined;
}

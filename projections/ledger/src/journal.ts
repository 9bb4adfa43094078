import { BankEntryPosted, DepositMade, PayoutAdvanced, PayoutIssued } from '@courtroll/banking';
import { TillClosed } from '@courtroll/cashiering';
import type { Collection } from '@courtroll/document-store';
import { is, type CourtDay, type RecordedEvent } from '@courtroll/kernel';
import { fundIn, MoneyMoved, postingOf } from '@courtroll/ledger';
import type { Booking, Fact } from './booking';
import { TRANSACTION_NAMES, transactionKindOf } from './kinds';

export interface JournalLine extends Fact {
  readonly postedOn: CourtDay;
  readonly account: string;
  /** A debit is positive. */
  readonly cents: number;
  readonly fund?: string;
  /** It pays a fund, or takes that payment back. */
  readonly isRemittance: boolean;
  readonly description: string;
  readonly caseId?: string;
  readonly receiptNumber?: number;
  readonly actorId: string;
}

export const journalLines: Collection<JournalLine> = {
  name: 'ledger_journal',
  indexes: [
    ['court', 'postedOn'],
    // A balance adds up every line ever posted. With these, it reads no document.
    ['court', 'account', 'postedOn', 'cents'],
    ['court', 'fund', 'postedOn', 'isRemittance', 'cents'],
  ],
};

const OUTSIDE_CASES = {
  [TillClosed.type]: 'Till counted',
  [DepositMade.type]: 'Deposit',
  [BankEntryPosted.type]: 'Bank charge or credit',
  [PayoutIssued.type]: 'Remittance',
  [PayoutAdvanced.type]: 'Payout canceled',
};

function receiptIn(event: RecordedEvent): number | undefined {
  if (!is(event, MoneyMoved)) return undefined;
  const numbers = new Set(
    [...event.data.taken, ...event.data.put].map((parcel) => parcel.receiptNumber),
  );
  return numbers.size === 1 ? [...numbers][0] : undefined;
}

export async function foldJournal(booking: Booking): Promise<void> {
  const { event, caseId } = booking;
  const posting = postingOf(event);
  if (!posting) return;
  const kind = transactionKindOf(event);
  for (const { account, cents } of posting.lines) {
    await booking.add(journalLines, {
      ...{ account, cents, caseId, postedOn: posting.postedOn, actorId: event.actorId },
      fund: fundIn(account),
      isRemittance: is(event, PayoutIssued) || is(event, PayoutAdvanced),
      description: kind ? TRANSACTION_NAMES[kind] : (OUTSIDE_CASES[event.type] ?? event.type),
      receiptNumber: receiptIn(event),
    });
  }
}

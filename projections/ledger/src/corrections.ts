import {
  DebtAdjusted,
  DebtRescheduled,
  PriorityOrdered,
  SharesOverridden,
} from '@courtroll/accounts';
import { ReceiptReversed } from '@courtroll/cashiering';
import type { Collection } from '@courtroll/document-store';
import { is, sumOf, type CourtDay, type DataOf } from '@courtroll/kernel';
import type { Booking, Fact } from './booking';
import { debts } from './debts';
import type { TransactionKind } from './kinds';
import { receiptOf } from './takings';

/** A debt changed or deferred, or a receipt reversed: who did it, and why. */
export interface Correction extends Fact {
  readonly postedOn: CourtDay;
  readonly kind: TransactionKind | 'DEFERRED' | 'SHARES' | 'PRIORITY';
  /** Each is 0 unless it applies: the change in a debt, what was deferred, and what was reversed. */
  readonly adjustedCents: number;
  readonly deferredCents: number;
  readonly reversedCents: number;
  readonly reason: string;
  readonly requestedBy: string;
  /** Set where a second person approved it. */
  readonly approvedBy?: string;
  readonly caseId?: string;
  readonly toCaseId?: string;
  readonly place?: number;
  readonly debtorId?: string;
  readonly debtName?: string;
  readonly receiptNumber?: number;
}

export const corrections: Collection<Correction> = {
  name: 'ledger_corrections',
  indexes: [['court', 'postedOn']],
};

const NOTHING = { adjustedCents: 0, deferredCents: 0, reversedCents: 0 };

async function reverse(booking: Booking, reversed: DataOf<typeof ReceiptReversed>): Promise<void> {
  const { kind, cents, on, requestedBy, reason, caseId, toCaseId } = reversed;
  const { actorId } = booking.event;
  await booking.add(corrections, {
    ...{ ...NOTHING, kind, requestedBy, reason, caseId, toCaseId },
    postedOn: on,
    reversedCents: cents,
    approvedBy: actorId === requestedBy ? undefined : actorId,
    receiptNumber: (await receiptOf(booking)).number,
  });
}

async function amend(
  booking: Booking,
  { obligationId, reason, postedOn }: { obligationId: string; reason: string; postedOn?: CourtDay },
  kind: Correction['kind'],
  adjustedCents = 0,
): Promise<void> {
  const { caseId, place, debtorId, name, changes } = await booking.earlier(debts, obligationId);
  const owingCents = sumOf(changes, ({ debtCents = 0, paidCents = 0 }) => debtCents - paidCents);
  await booking.add(corrections, {
    ...{ ...NOTHING, kind, reason, adjustedCents, caseId, place, debtorId, debtName: name },
    postedOn: postedOn ?? (await booking.day()),
    deferredCents: kind === 'DEFERRED' ? owingCents : 0,
    requestedBy: booking.event.actorId,
  });
}

export async function foldCorrections(booking: Booking): Promise<void> {
  const { event } = booking;
  if (is(event, ReceiptReversed)) await reverse(booking, event.data);
  if (is(event, DebtAdjusted))
    await amend(booking, event.data, event.data.adjustment, event.data.cents);
  if (is(event, DebtRescheduled) && event.data.isDeferred)
    await amend(booking, event.data, 'DEFERRED');
  if (is(event, SharesOverridden)) await amend(booking, event.data, 'SHARES');
  if (is(event, PriorityOrdered)) await amend(booking, event.data, 'PRIORITY');
}

import { DebtAdjusted, DebtRescheduled } from '@courtroll/accounts';
import { ReceiptReversed } from '@courtroll/cashiering';
import type { Collection } from '@courtroll/document-store';
import { is, type CourtDay } from '@courtroll/kernel';
import type { Booking, Fact } from './booking';
import { dayOf, debts } from './debts';
import type { TransactionKind } from './kinds';
import { receiptOf } from './takings';

/** A debt changed or deferred, or a receipt reversed: who did it, and why. */
export interface Correction extends Fact {
  readonly postedOn: CourtDay;
  readonly kind: TransactionKind | 'DEFERRED';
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

export async function foldCorrections(booking: Booking): Promise<void> {
  const { event } = booking;
  if (is(event, ReceiptReversed)) {
    const { kind, cents, on, requestedBy, reason, caseId, toCaseId } = event.data;
    await booking.add(corrections, {
      ...{ ...NOTHING, kind, requestedBy, reason, caseId, toCaseId },
      postedOn: on,
      reversedCents: cents,
      approvedBy: event.actorId === requestedBy ? undefined : event.actorId,
      receiptNumber: (await receiptOf(booking)).number,
    });
  } else if (is(event, DebtAdjusted) || (is(event, DebtRescheduled) && event.data.isDeferred)) {
    const { caseId, place, debtorId, name, changes } = await booking.earlier(
      debts,
      event.data.obligationId,
    );
    const owing = changes.reduce(
      (sum, { debtCents = 0, paidCents = 0 }) => sum + debtCents - paidCents,
      0,
    );
    const what = is(event, DebtAdjusted)
      ? {
          kind: event.data.adjustment,
          postedOn: event.data.postedOn,
          adjustedCents: event.data.cents,
        }
      : { kind: 'DEFERRED' as const, postedOn: dayOf(event), deferredCents: owing };
    await booking.add(corrections, {
      ...{ ...NOTHING, ...what, caseId, place, debtorId, debtName: name },
      reason: event.data.reason,
      requestedBy: event.actorId,
    });
  }
}

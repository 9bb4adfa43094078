import { DebtAdjusted, DebtAssessed } from '@courtroll/accounts';
import type { Collection } from '@courtroll/document-store';
import { is, totalOf, unique, type CourtDay, type DataOf } from '@courtroll/kernel';
import { MoneyMoved, type Purpose } from '@courtroll/ledger';
import type { Booking, Fact } from './booking';
import { debts } from './debts';
import { kindOfMovement, type TransactionKind } from './kinds';
import { isForOthers, netOf, signed } from './parcels';

/** One line of a case's account. */
export interface Transaction extends Fact {
  readonly caseId: string;
  readonly place: number;
  /** Empty where it touches nobody's debt, as a deposit in trust does not. */
  readonly debtorId: string;
  readonly postedOn: CourtDay;
  readonly kind: TransactionKind;
  /** The debts, or the sort of held money, that it concerns. */
  readonly subjects: readonly string[];
  /** Its size, which is never negative. */
  readonly amountCents: number;
  /** The change in what is owed. */
  readonly owedCents: number;
  /** The change in what the court holds for others. */
  readonly heldCents: number;
  readonly receiptNumber?: number;
  readonly reason?: string;
  readonly actorId: string;
  readonly isConverted?: true;
}

export const transactions: Collection<Transaction> = {
  name: 'ledger_transactions',
  indexes: [
    ['caseId'],
    ['court'],
    ['court', 'postedOn', 'owedCents', 'heldCents'],
    ['court', 'isConverted', 'postedOn'],
  ],
};

export const PURPOSE_NAMES: Record<Purpose, string> = {
  APPLIED: 'Debt',
  EARNED: 'Revenue',
  PREPAID: 'Prepayment',
  UNAPPLIED: 'Unapplied money',
  TRUST: 'Trust deposit',
  REFUND: 'Refund',
};

interface Part {
  readonly debtorId?: string;
  readonly receiptNumber?: number;
  readonly subject: string;
  readonly isApplied: boolean;
  readonly isHeld: boolean;
  readonly cents: number;
}

async function partsOf(booking: Booking, moved: DataOf<typeof MoneyMoved>): Promise<Part[]> {
  const parts: Part[] = [];
  for (const [parcel, sign] of signed(moved)) {
    const { obligationId, receiptNumber, purpose, payoutId, cents } = parcel;
    const debt = obligationId ? await booking.earlier(debts, obligationId) : undefined;
    parts.push({
      receiptNumber,
      debtorId: debt?.debtorId,
      subject: debt?.name ?? PURPOSE_NAMES[purpose],
      isApplied: debt !== undefined,
      isHeld: isForOthers(parcel) && !payoutId,
      cents: sign * cents,
    });
  }
  const changes = netOf(parts);
  // Money that only changes funds, or payees, leaves every sum as it was, and is still a transaction.
  return changes.length > 0 ? changes : parts;
}

/** One line for each debtor and receipt that a move concerns. */
async function addMove(
  booking: Booking,
  caseId: string,
  moved: DataOf<typeof MoneyMoved>,
): Promise<void> {
  const parts = await partsOf(booking, moved);
  const usualDebtor = parts.find(({ debtorId }) => debtorId)?.debtorId ?? '';
  const keyOf = ({ debtorId = usualDebtor, receiptNumber }: Part): string =>
    `${debtorId}/${receiptNumber}`;
  for (const key of unique(parts.map(keyOf))) {
    const its = parts.filter((part) => keyOf(part) === key);
    const [arrived, left] = [
      its.filter(({ cents }) => cents > 0),
      its.filter(({ cents }) => cents < 0),
    ];
    await booking.add(transactions, {
      ...{ caseId, postedOn: moved.postedOn, reason: moved.reason, actorId: booking.event.actorId },
      place: await booking.placeOf(),
      debtorId: its[0]?.debtorId ?? usualDebtor,
      receiptNumber: its[0]?.receiptNumber,
      kind: kindOfMovement(moved.movement),
      subjects: unique((left.length > 0 ? left : arrived).map(({ subject }) => subject)),
      amountCents: Math.max(totalOf(arrived), -totalOf(left)),
      owedCents: 0 - totalOf(its.filter(({ isApplied }) => isApplied)),
      heldCents: totalOf(its.filter(({ isHeld }) => isHeld)),
    });
  }
}

export async function foldTransactions(booking: Booking): Promise<void> {
  const { event, caseId } = booking;
  if (!caseId) return;
  if (is(event, MoneyMoved)) await addMove(booking, caseId, event.data);
  if (!is(event, DebtAssessed) && !is(event, DebtAdjusted)) return;
  const { obligationId, postedOn, cents } = event.data;
  const { place, debtorId, name, isConverted } = await booking.earlier(debts, obligationId);
  const adjusted = is(event, DebtAdjusted) ? event.data : undefined;
  await booking.add(transactions, {
    ...{ caseId, place, debtorId, postedOn, actorId: event.actorId, reason: adjusted?.reason },
    ...{ amountCents: Math.abs(cents), owedCents: cents, heldCents: 0 },
    kind: adjusted?.adjustment ?? 'ASSESSED',
    subjects: [name],
    isConverted: isConverted || undefined,
  });
}

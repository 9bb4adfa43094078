import {
  apportion,
  totalOf,
  type CourtDay,
  type Stream,
  type Transaction,
} from '@courtroll/kernel';
import { credit, fundAccount, owedMore, post, reversed, type Account, type Line } from './journal';
import { MoneyMoved, type Movement, type Parcel, type Purpose } from './parcels';

/** A stream that holds parcels: a case's, or a receipt's. */
export interface Purse {
  readonly tx: Transaction;
  readonly stream: Stream;
}

/** A parcel that has not been given its id yet. */
export type Sum = Omit<Parcel, 'id'>;

const LIABILITIES: Record<Purpose, Account> = {
  APPLIED: 'RESTITUTION',
  EARNED: 'UNAPPLIED',
  PREPAID: 'UNAPPLIED',
  UNAPPLIED: 'UNAPPLIED',
  TRUST: 'TRUST',
  REFUND: 'REFUNDS',
};

/** What the books say while this sum is where it is. */
function linesOf({ purpose, cents, shares, payoutId }: Sum): Line[] {
  const owed =
    shares.length > 0
      ? shares.map((share) => credit(fundAccount(share.fund), share.cents))
      : [credit(LIABILITIES[purpose], cents)];
  return [...(purpose === 'APPLIED' ? owedMore(-cents) : []), ...(payoutId ? [] : owed)];
}

export interface Move {
  readonly movement: Movement;
  readonly on: CourtDay;
  readonly take?: readonly Parcel[];
  readonly put?: readonly Sum[];
  /** Where the difference came from or went: a till, a bank or another case. */
  readonly against?: readonly Line[];
  readonly reason?: string;
}

/**
 * The only way money moves. The journal lines follow from the parcels, and the event does not
 * validate unless `against` accounts for every cent of difference.
 */
export function move(
  { tx, stream }: Purse,
  { movement, on, take = [], put = [], against = [], reason }: Move,
): Parcel[] {
  const parcels = put.filter(({ cents }) => cents > 0).map((sum) => ({ ...sum, id: tx.newId() }));
  if (take.length + parcels.length === 0) return [];
  const lines = [...against, ...reversed(take.flatMap(linesOf)), ...parcels.flatMap(linesOf)];
  const moved = {
    movement,
    taken: [...take],
    put: parcels,
    owners: parcels,
    reason,
    ...post(on, lines),
  };
  stream.record(MoneyMoved, moved, { effectiveOn: on });
  return parcels;
}

/** The same money, with nothing left of where it was. */
export function repurposed(sum: Sum, purpose: Purpose, cents = sum.cents): Sum {
  const { receiptNumber, receivedOn, clearsOn, payer } = sum;
  const payee = purpose === 'REFUND' ? payer : undefined;
  return { cents, purpose, receiptNumber, receivedOn, clearsOn, payer, payee, shares: [] };
}

export interface Drawn {
  /** The parcels to take. */
  readonly take: Parcel[];
  /** What was wanted of them. */
  readonly drawn: Sum[];
  /** What must be put back. */
  readonly left: Sum[];
}

/** Draws up to an amount from parcels, in order. Part of a parcel takes that part of each share. */
export function draw(parcels: readonly Parcel[], wantedCents: number): Drawn {
  const result: Drawn = { take: [], drawn: [], left: [] };
  for (const parcel of parcels) {
    const cents = Math.min(parcel.cents, wantedCents - totalOf(result.drawn));
    if (cents <= 0) break;
    const parts =
      parcel.shares.length > 0
        ? apportion(
            cents,
            parcel.shares.map((share) => share.cents),
          )
        : [];
    const sharesAt = (amount: (whole: number, part: number) => number): Parcel['shares'] =>
      parcel.shares
        .map(({ fund, cents: whole }, at) => ({ fund, cents: amount(whole, parts[at] ?? 0) }))
        .filter((share) => share.cents > 0);
    result.take.push(parcel);
    result.drawn.push({ ...parcel, cents, shares: sharesAt((_, part) => part) });
    if (cents < parcel.cents)
      result.left.push({
        ...parcel,
        cents: parcel.cents - cents,
        shares: sharesAt((whole, part) => whole - part),
      });
  }
  return result;
}

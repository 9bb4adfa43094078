import type { Profile } from '@courtroll/courts';
import {
  apportion,
  fillInTurn,
  latest,
  withParts,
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
  readonly profile: Profile;
}

/** A parcel that has not been given its id yet. */
export type Sum = Omit<Parcel, 'id'>;

/** Where the books keep a sum that no fund has a share in. */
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
  const collected = purpose === 'APPLIED' ? owedMore(-cents) : [];
  if (payoutId) return collected;
  if (shares.length === 0) return [...collected, credit(LIABILITIES[purpose], cents)];
  return [...collected, ...shares.map((share) => credit(fundAccount(share.fund), share.cents))];
}

export interface Move {
  readonly movement: Movement;
  /** Absent: today. */
  readonly on?: CourtDay;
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
  { tx, stream, profile }: Purse,
  { movement, on = profile.today, take = [], put = [], against = [], reason }: Move,
): void {
  const parcels = put.filter(({ cents }) => cents > 0).map((sum) => ({ ...sum, id: tx.newId() }));
  if (take.length + parcels.length === 0) return;
  // Money taken after close-out is in tomorrow's books, so it cannot leave today's.
  const postedOn = latest(on, ...[...take, ...parcels].map(({ receivedOn }) => receivedOn));
  const lines = [...against, ...reversed(take.flatMap(linesOf)), ...parcels.flatMap(linesOf)];
  stream.record(
    MoneyMoved,
    { movement, taken: [...take], put: parcels, owners: parcels, reason, ...post(postedOn, lines) },
    { effectiveOn: postedOn, court: profile.code },
  );
}

/** The same money, with nothing left of where it was. */
export function repurposed(sum: Sum, purpose: Purpose, cents = sum.cents): Sum {
  const { receiptNumber, receivedOn, clearsOn, payer, deposit } = sum;
  const payee = purpose === 'REFUND' ? payer : undefined;
  return { cents, purpose, receiptNumber, receivedOn, clearsOn, payer, payee, deposit, shares: [] };
}

/** The same money, as a new deposit in a case's trust. */
export function deposited(
  { tx, id: caseId }: Purse & { id: string },
  sum: Sum,
  cents = sum.cents,
): Sum {
  return { ...repurposed(sum, 'TRUST', cents), deposit: { id: tx.newId(), caseId } };
}

/** Money whose receipt is reversed was never the deposit that it seemed to be. */
export function undeposited({ deposit, ...sum }: Sum): Sum {
  return sum;
}

/** A part of a sum and the rest of it. The part takes that much of each fund's share. */
export function divide(sum: Sum, cents: number): [part: Sum, rest: Sum] {
  const wholes = sum.shares.map((share) => share.cents);
  const parts = wholes.length > 0 ? apportion(cents, wholes) : [];
  const rests = wholes.map((whole, at) => whole - (parts[at] ?? 0));
  return [
    { ...sum, cents, shares: withParts(sum.shares, parts) },
    { ...sum, cents: sum.cents - cents, shares: withParts(sum.shares, rests) },
  ];
}

export interface Drawn {
  /** The parcel to take. */
  readonly parcel: Parcel;
  /** What is wanted of it. */
  readonly part: Sum;
  /** What must be put back. */
  readonly rest: Sum;
}

/** Draws up to an amount from parcels, in order. */
export function draw<From extends { readonly parcel: Parcel }>(
  sources: readonly From[],
  wantedCents: number,
): (From & Drawn)[] {
  const limits = sources.map(({ parcel }) => parcel.cents);
  return withParts(sources, fillInTurn(wantedCents, limits)).map((source) => {
    const [part, rest] = divide(source.parcel, source.cents);
    return { ...source, part, rest };
  });
}

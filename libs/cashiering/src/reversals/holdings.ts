import { accrue, docketMoney, recordAdvance } from '@courtroll/accounts';
import { caseOnRecord, type CaseFile } from '@courtroll/cases';
import {
  grouped,
  joined,
  latest,
  refuse,
  sumOf,
  totalOf,
  type CourtDay,
  type DataOf,
} from '@courtroll/kernel';
import {
  credit,
  debit,
  draw,
  money,
  move,
  parcelsSlice,
  repurposed,
  undeposited,
  type Account,
  type Drawn,
  type Parcel,
} from '@courtroll/ledger';
import type { Receipt, ReceiptFile, ReceiptReversed, Reversal } from '../receipt';

/** What a reversal did, which its event records. */
export type Done = Pick<DataOf<typeof ReceiptReversed>, 'on' | 'cents' | 'returned' | 'demand'>;

/** A reversal as its cases are told of it, which may be without its reason. */
export type Undoing = Omit<Reversal, 'reason'> & { readonly reason?: string };

/** Checks a reversal, and gives the way to carry it out. A request is checked but not carried out. */
export type Planner = (file: ReceiptFile, reversal: Undoing) => Promise<() => Done | Promise<Done>>;

/** Some of a receipt's money, and where it is now. */
export interface Holding {
  readonly parcel: Parcel;
  /** The case that holds it. Absent: the receipt does. */
  readonly holder?: CaseFile;
  /** The case in which it was paid, which for a joint debt may be another. */
  readonly paidIn?: CaseFile;
}

export type Part = Holding & Drawn;

export const centsOf = (parts: readonly Part[]): number => sumOf(parts, ({ part }) => part.cents);

/** All of a receipt's money, or what was paid in one case, in the order in which it went there. */
export async function holdingsOf(file: ReceiptFile, caseId?: string): Promise<Holding[]> {
  const { tx, stream, receipt } = file;
  const holdings: Holding[] = [];
  for (const reached of receipt.caseIds) {
    const holder = await caseOnRecord(tx, reached);
    for (const parcel of holder.state(parcelsSlice)) {
      const paidInId = parcel.through?.caseId ?? reached;
      if (parcel.receiptNumber !== receipt.number || (caseId && caseId !== paidInId)) continue;
      const paidIn = await caseOnRecord(tx, paidInId);
      if (!tx.sees(paidIn.scope)) {
        const message = 'Part of this receipt is withheld from you. Ask a supervisor.';
        refuse('FORBIDDEN', 'NOT_PERMITTED', message);
      }
      tx.authorise(paidIn.scope);
      holdings.push({ parcel, holder, paidIn });
    }
  }
  return caseId
    ? holdings
    : [...holdings, ...stream.state(parcelsSlice).map((parcel) => ({ parcel }))];
}

/** Draws from the last things that the receipt paid, leaving what has been paid out to the end. */
export function drawFrom(holdings: readonly Holding[], cents: number): Part[] {
  const paidOut = holdings.filter(({ parcel }) => parcel.payoutId);
  const atHand = holdings.filter(({ parcel }) => !parcel.payoutId);
  return draw([...paidOut, ...atHand].reverse(), cents);
}

/** Draws an amount, or all, which the court must still have. */
export function drawAtHand(
  { profile }: ReceiptFile,
  holdings: readonly Holding[],
  wantedCents?: number,
): Part[] {
  const total = totalOf(holdings.map(({ parcel }) => parcel));
  if (total === 0) {
    refuse('BLOCKED', 'NOTHING_TO_REVERSE', 'None of this receipt’s money is there any longer.');
  }
  if (wantedCents && wantedCents > total) {
    const message = `Only ${money(profile, total)} of this receipt is there.`;
    refuse('INVALID', 'MORE_THAN_RECEIVED', message, 'amountCents');
  }
  const parts = drawFrom(holdings, wantedCents ?? total);
  if (parts.some(({ parcel }) => parcel.payoutId && !parcel.repaysCourt)) {
    const message = 'Some of this money has been paid out. Stop or void that check first.';
    refuse('BLOCKED', 'ALREADY_PAID_OUT', message);
  }
  return parts;
}

const TITLES = {
  VOID: 'Payment voided',
  TRANSFER: 'Payment transferred out',
  DISHONOUR: 'Payment dishonored',
};

/** Takes money out of where it is, `to` an account or, with none, into line for a refund. */
export function takeOut(
  file: ReceiptFile,
  parts: readonly Part[],
  undoing: Undoing & { to?: Account; notBefore?: CourtDay },
): Pick<Done, 'on' | 'cents'> {
  const { kind, reason, to, notBefore = file.profile.today } = undoing;
  const on = latest(notBefore, ...parts.map(({ parcel }) => parcel.receivedOn));
  for (const theirs of grouped(parts, ({ holder }) => holder?.id)) {
    const [{ holder }] = theirs;
    const taken = theirs.map(({ part }) => part);
    // What a victim or payer has already had is the court's loss to recover, never a negative trust.
    const gone = taken.filter(({ payoutId }) => payoutId);
    const refunds = to ? [] : taken.map((part) => repurposed(undeposited(part), 'REFUND'));
    if (holder) {
      accrue(holder);
      for (const part of gone) recordAdvance(holder, part);
    }
    move(holder ?? file, {
      movement: kind,
      on,
      reason,
      take: theirs.map(({ parcel }) => parcel),
      put: [...theirs.map(({ rest }) => rest), ...refunds],
      against: [debit('RECOVERABLE', totalOf(gone)), ...(to ? [credit(to, totalOf(taken))] : [])],
    });
  }
  for (const theirs of grouped(parts, ({ paidIn }) => paidIn?.id)) {
    const [{ paidIn }] = theirs;
    const cited = `${money(file.profile, centsOf(theirs))}, receipt ${file.receipt.number}.`;
    const text = joined([cited, reason]);
    if (paidIn) docketMoney(paidIn, { code: `PAYMENT_${kind}`, title: TITLES[kind], text });
  }
  return { on, cents: centsOf(parts) };
}

/** What is left of one of a receipt's tenders, after earlier voids and dishonours. */
export type TenderLeft = Receipt['tenders'][number] & { readonly at: number };

export function tendersLeft({ tenders, reversals }: Receipt): TenderLeft[] {
  const returned = reversals.flatMap((done) => done.returned);
  return tenders
    .map((tender, at) => {
      const gone = totalOf(returned.filter((one) => one.tender === at));
      return { ...tender, at, cents: tender.cents - gone };
    })
    .filter(({ cents }) => cents > 0);
}

/** The tender at this place or, with none given, the only one that it could be. */
export function pickTender(left: readonly TenderLeft[], place?: number): TenderLeft | undefined {
  const [picked, other] = left.filter(({ at }) => place === undefined || at === place);
  return other ? undefined : picked;
}

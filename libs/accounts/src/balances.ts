import { sumOf, totalOf, type CourtDay, type Folded } from '@courtroll/kernel';
import { parcelsSlice, type Parcel } from '@courtroll/ledger';
import { accountSlice, type Obligation } from './account';

export interface Debt extends Obligation {
  /** As it now stands ordered, before waivers, credits and the like. */
  readonly orderedCents: number;
  readonly paidCents: number;
  /** What the books count here. A joint debt is counted only in the case that holds it. */
  readonly owingCents: number;
  /** What its debtor must pay, wherever that is counted. */
  readonly liableCents: number;
}

export function paymentsOn(file: Folded, obligationId: string): Parcel[] {
  return file.state(parcelsSlice).filter((parcel) => parcel.obligationId === obligationId);
}

export function debtsOf(file: Folded): Debt[] {
  return file.state(accountSlice).obligations.map((obligation) => {
    const { id, cents, adjustments, joint } = obligation;
    const paidCents = totalOf(paymentsOn(file, id));
    const owingCents = cents + sumOf(Object.values(adjustments), (change) => change) - paidCents;
    return {
      ...obligation,
      orderedCents: cents + (adjustments.ORDERED ?? 0) + (adjustments.INTEREST ?? 0),
      paidCents,
      owingCents,
      liableCents: joint?.owingCents ?? owingCents,
    };
  });
}

/** What would pay the case off, or one debtor's part in it. A joint debt counts once. */
export function balanceOf(file: Folded, debtorId?: string): number {
  const theirs = debtsOf(file).filter((debt) => !debtorId || debt.debtorId === debtorId);
  const once = new Map(theirs.map((debt) => [debt.joint?.obligationId ?? debt.id, debt]));
  return sumOf([...once.values()], ({ liableCents }) => liableCents);
}

export function nextDueOn(file: Folded): CourtDay | undefined {
  return debtsOf(file)
    .flatMap(({ dueOn, liableCents }) => (dueOn && liableCents > 0 ? dueOn : []))
    .sort()[0];
}

export interface Delinquency {
  readonly noticedOn?: CourtDay;
  readonly delinquentSince?: CourtDay;
}

/** Paying what was owing ends a delinquency, and a payment that comes back revives it. */
export function delinquencyOf(file: Folded): Delinquency {
  const { lateNotice, delinquency } = file.state(accountSlice);
  const owing = debtsOf(file).filter(({ liableCents }) => liableCents > 0);
  const stands = owing.some(({ id }) => delinquency?.obligationIds.includes(id));
  return {
    noticedOn: owing.length > 0 ? lateNotice?.on : undefined,
    delinquentSince: stands ? delinquency?.on : undefined,
  };
}

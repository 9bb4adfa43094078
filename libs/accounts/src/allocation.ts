import { caseOnRecord, participantsSlice, type CaseFile } from '@courtroll/cases';
import { openCharges } from '@courtroll/charges';
import {
  apportion,
  fillInTurn,
  grouped,
  sumOf,
  totalOf,
  unique,
  withParts,
  type CourtDay,
} from '@courtroll/kernel';
import {
  credit,
  debit,
  move,
  parcelsSlice,
  repurposed,
  rulesOf,
  type Account,
  type Movement,
  type Parcel,
  type Person,
  type Sum,
} from '@courtroll/ledger';
import { debtsOf, type Debt } from './balances';
import { debtIn, usualDebtor } from './debts';
import { accrue } from './interest';
import { repayAdvances } from './restitution';
import { sharesOfPayment } from './shares';

/** Which of a case's debts are meant. With nothing set, all. */
export interface Chosen {
  readonly debtorId?: string;
  readonly chargeIds?: readonly string[];
  readonly obligationIds?: readonly string[];
}

export function isChosen(debt: Debt, { debtorId, chargeIds, obligationIds }: Chosen): boolean {
  return (
    (!debtorId || !debt.debtorId || debt.debtorId === debtorId) &&
    (!chargeIds || !debt.chargeId || chargeIds.includes(debt.chargeId)) &&
    (!obligationIds || obligationIds.includes(debt.id))
  );
}

/** Divides an amount among debts by legal priority: equal ones oldest first, or pro rata. */
export function byPriority(
  debts: readonly Pick<Debt, 'priority' | 'owingCents'>[],
  cents: number,
  proRata: boolean,
): number[] {
  const priorities = unique(debts.map(({ priority }) => priority)).sort((a, b) => a - b);
  const divide = proRata ? apportion : fillInTurn;
  let parts = debts.map(() => 0);
  let left = cents;
  for (const priority of priorities) {
    const owing = debts.map((debt) => (debt.priority === priority ? debt.owingCents : 0));
    const used = Math.min(left, sumOf(owing, Number));
    parts = divide(used, owing).map((part, at) => part + (parts[at] ?? 0));
    left -= used;
  }
  return parts;
}

/** A debt that can be paid from a case, with the case that counts it. */
export interface Payable {
  readonly holder: CaseFile;
  readonly debt: Debt;
  /** Who owes it in the case that is being paid. */
  readonly debtorId?: string;
  readonly through?: Parcel['through'];
}

/** What a payment to a case can pay, with interest posted to today. */
export async function payableFrom(file: CaseFile, chosen: Chosen = {}): Promise<Payable[]> {
  accrue(file);
  const payables: Payable[] = [];
  for (const own of debtsOf(file).filter((debt) => isChosen(debt, chosen))) {
    const { id, joint, debtorId } = own;
    const holder = joint ? await caseOnRecord(file.tx, joint.caseId) : file;
    if (joint) accrue(holder);
    const debt = joint ? debtIn(holder, joint.obligationId) : own;
    if (debt.owingCents === 0 || payables.some((other) => other.debt.id === debt.id)) continue;
    const through = joint && { caseId: file.id, obligationId: id };
    payables.push({ holder, debt, debtorId, through });
  }
  return payables;
}

export interface Paying {
  readonly movement: Movement;
  readonly on: CourtDay;
  /** Where the money comes from. The caller has taken it out of there, or will. */
  readonly from: Account;
  readonly reason?: string;
}

function appliedTo({ holder, debt, through }: Payable, sum: Sum, on: CourtDay): Sum[] {
  const applied = {
    ...repurposed(sum, 'APPLIED'),
    obligationId: debt.id,
    fee: debt.fee,
    payee: debt.payee,
    shares: sharesOfPayment(holder, holder.profile, debt, { cents: sum.cents, on }),
    through,
  };
  return repayAdvances(holder, debt, applied);
}

/** Pays debts with a sum, storing the cents that each fund gets. Returns what is left over. */
export function payDebts(
  payables: readonly Payable[],
  sum: Sum,
  { from, ...paying }: Paying,
): number {
  const proRata = payables.some(({ holder }) => rulesOf(holder.profile).proRata);
  const debts = payables.map(({ debt }) => debt);
  const paid = withParts(payables, byPriority(debts, sum.cents, proRata));
  for (const theirs of grouped(paid, ({ holder }) => holder.id)) {
    const put = theirs.flatMap((one) => appliedTo(one, { ...sum, cents: one.cents }, paying.on));
    const repaid = totalOf(put.filter(({ repaysCourt }) => repaysCourt));
    const against = [debit(from, totalOf(put)), credit('RECOVERABLE', repaid)];
    move(theirs[0].holder, { ...paying, put, against });
  }
  return sum.cents - totalOf(paid);
}

/** Pays debts with money that the case already holds. What is not needed stays as it was. */
export async function applyHeld(
  file: CaseFile,
  parcel: Parcel,
  chosen: Chosen,
  {
    cents = parcel.cents,
    reason,
    owedIn = file,
  }: { cents?: number; reason?: string; owedIn?: CaseFile } = {},
): Promise<number> {
  const paying = { movement: 'APPLICATION', on: file.profile.today, reason } as const;
  const payables = await payableFrom(owedIn, chosen);
  const used = cents - payDebts(payables, { ...parcel, cents }, { ...paying, from: 'TRANSFERS' });
  if (used > 0) {
    const put = [{ ...parcel, cents: parcel.cents - used }];
    move(file, { ...paying, take: [parcel], put, against: [credit('TRANSFERS', used)] });
  }
  return used;
}

export const forfeitureSource = (bondNumber: number): string => `bond/${bondNumber}`;

export const isForfeiture = ({ source }: Debt): boolean => source.startsWith('bond/');

/** Unless someone says so, one party's money never pays a co-defendant's, opponent's or surety's debts. */
export function debtsFor(file: CaseFile, payer: Person): Chosen {
  const own = file
    .state(participantsSlice)
    .find(
      ({ partyId, standing }) =>
        partyId === payer.partyId && (standing === 'RESPONDENT' || standing === 'CLAIMANT'),
    );
  const sureties = debtsOf(file).flatMap((debt) => (isForfeiture(debt) && debt.debtorId) || []);
  if (own || sureties.length === 0) return { debtorId: own?.id };
  const surety = file.participants.find(
    ({ id, partyId }) => sureties.includes(id) && partyId === payer.partyId,
  );
  return { debtorId: surety?.id ?? usualDebtor(file) };
}

/**
 * Money that a reversed debt gave back is still its debtor's, whoever paid it. Paying a count
 * admits it, so such money waits until any other count has been decided.
 */
function debtsAwaitedBy(file: CaseFile, { payer, releasedFrom }: Parcel): Chosen {
  if (!releasedFrom) return debtsFor(file, payer);
  const { debtorId = debtsFor(file, payer).debtorId } = releasedFrom;
  const contested = openCharges(file).filter(({ id }) => id !== releasedFrom.chargeId);
  const chargeIds = debtsOf(file).flatMap(({ chargeId }) =>
    chargeId && contested.every(({ id }) => id !== chargeId) ? chargeId : [],
  );
  return { debtorId, chargeIds };
}

export async function applyPrepaid(file: CaseFile): Promise<void> {
  const prepaid = file.state(parcelsSlice).filter(({ purpose }) => purpose === 'PREPAID');
  for (const parcel of prepaid) await applyHeld(file, parcel, debtsAwaitedBy(file, parcel));
}

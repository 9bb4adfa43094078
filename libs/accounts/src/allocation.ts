import { caseOnRecord, type CaseFile } from '@courtroll/cases';
import { apportion, sumOf, totalOf, unique, type CourtDay } from '@courtroll/kernel';
import {
  credit,
  debit,
  feeForPayment,
  move,
  parcelsSlice,
  repurposed,
  rulesOf,
  sharesOf,
  type Account,
  type Movement,
  type Parcel,
  type Sum,
} from '@courtroll/ledger';
import { debtsOf, type Debt } from './account';
import { debtIn } from './debts';

/** Which of a case's debts are meant. With nothing set, all. */
export interface Chosen {
  readonly debtorId?: string;
  readonly chargeIds?: readonly string[];
  readonly obligationIds?: readonly string[];
}

export function isChosen(debt: Debt, { debtorId, chargeIds, obligationIds }: Chosen): boolean {
  return (
    (!debtorId || (debt.debtorId ?? debtorId) === debtorId) &&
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
  const parts = debts.map(() => 0);
  let left = cents;
  for (const priority of unique(debts.map((debt) => debt.priority)).sort((a, b) => a - b)) {
    const owing = debts.map((debt) => (debt.priority === priority ? debt.owingCents : 0));
    const shared = proRata
      ? apportion(
          Math.min(
            left,
            sumOf(owing, (one) => one),
          ),
          owing,
        )
      : owing;
    shared.forEach((wanted, at) => {
      const part = Math.min(wanted, left);
      parts[at] = (parts[at] ?? 0) + part;
      left -= part;
    });
  }
  return parts;
}

/** A debt that can be paid from a case, with the case that counts it. */
export interface Payable {
  readonly holder: CaseFile;
  readonly debt: Debt;
  readonly through?: Parcel['through'];
}

export async function payableFrom(file: CaseFile, chosen: Chosen = {}): Promise<Payable[]> {
  const found = new Map<string, Payable>();
  for (const own of debtsOf(file).filter((debt) => isChosen(debt, chosen))) {
    const holder = own.joint ? await caseOnRecord(file.tx, own.joint.caseId) : file;
    const debt = own.joint ? debtIn(holder, own.joint.obligationId) : own;
    const through = own.joint && { caseId: file.id, obligationId: own.id };
    if (debt.owingCents > 0 && !found.has(debt.id)) found.set(debt.id, { holder, debt, through });
  }
  return [...found.values()];
}

export interface Paying {
  readonly movement: Movement;
  readonly on: CourtDay;
  /** Where the money comes from. The caller has taken it out of there, or will. */
  readonly from: Account;
  readonly reason?: string;
}

/** Pays debts with a sum, storing the cents that each fund gets. Returns what is left over. */
export async function payDebts(
  file: CaseFile,
  sum: Sum,
  chosen: Chosen,
  { from, ...paying }: Paying,
): Promise<number> {
  const payables = await payableFrom(file, chosen);
  const parts = byPriority(
    payables.map(({ debt }) => debt),
    sum.cents,
    rulesOf(file.profile).proRata,
  );
  const applied = payables.map(({ holder, debt, through }, at) => {
    const cents = parts[at] ?? 0;
    const shares =
      debt.payee || cents === 0
        ? []
        : sharesOf(feeForPayment(holder.profile, debt.fee, paying.on), cents, debt.paidCents);
    return {
      holder,
      sum: {
        ...repurposed(sum, 'APPLIED', cents),
        obligationId: debt.id,
        fee: debt.fee,
        payee: debt.payee,
        shares,
        through,
      },
    };
  });
  for (const holderId of unique(applied.map(({ holder }) => holder.id))) {
    const theirs = applied.filter(({ holder }) => holder.id === holderId);
    const put = theirs.map((one) => one.sum);
    move(theirs[0]?.holder ?? file, { ...paying, put, against: [debit(from, totalOf(put))] });
  }
  return sum.cents - sumOf(parts, (part) => part);
}

/** Pays debts with money that the case already holds. What is not needed stays as it was. */
export async function applyHeld(
  file: CaseFile,
  parcel: Parcel,
  { cents = parcel.cents, reason }: { cents?: number; reason?: string } = {},
): Promise<number> {
  const paying = { movement: 'APPLICATION', on: file.profile.today, reason } as const;
  const used =
    cents - (await payDebts(file, { ...parcel, cents }, {}, { ...paying, from: 'TRANSFERS' }));
  if (used > 0) {
    move(file, {
      ...paying,
      take: [parcel],
      put: [{ ...parcel, cents: parcel.cents - used }],
      against: [credit('TRANSFERS', used)],
    });
  }
  return used;
}

export async function applyPrepaid(file: CaseFile): Promise<void> {
  for (const parcel of file.state(parcelsSlice).filter(({ purpose }) => purpose === 'PREPAID'))
    await applyHeld(file, parcel);
}

import { caseOnRecord, type CaseFile } from '@courtroll/cases';
import { sumOf, totalOf } from '@courtroll/kernel';
import { credit, debit, draw, move, repurposed, type Parcel } from '@courtroll/ledger';
import { applyPrepaid } from './allocation';
import { debtsOf, paymentsOn, type Debt } from './balances';
import { adjust, debtIn } from './debts';
import type { AdjustmentKind } from './events';
import { accrue } from './interest';
import { handOver, leaveJointDebt } from './joint';

/** Indulgences lapse before cash is given back; what was worked off or paid elsewhere, only after. */
const LAPSE_FIRST: readonly AdjustmentKind[] = ['SUSPENDED', 'WAIVED', 'REDUCED', 'WRITTEN_OFF'];
const LAPSE_LAST: readonly AdjustmentKind[] = ['JAIL_CREDIT', 'SERVICE_CREDIT', 'JOINED'];

/** Gives payments back, newest first and unspent, to the case in which each was made. */
async function release(
  holder: CaseFile,
  payments: readonly Parcel[],
  cents: number,
  reason: string,
): Promise<void> {
  const kept = payments.filter(({ payoutId }) => !payoutId).map((parcel) => ({ parcel }));
  const releasing = { movement: 'RELEASE', reason } as const;
  for (const { parcel, part, rest } of draw(kept.reverse(), cents)) {
    const { through, obligationId = '' } = parcel;
    const paidIn = through ? await caseOnRecord(holder.tx, through.caseId) : holder;
    const { debtorId, chargeId } = debtIn(paidIn, through?.obligationId ?? obligationId);
    const prepaid = { ...repurposed(part, 'PREPAID'), releasedFrom: { debtorId, chargeId } };
    if (!through) {
      move(holder, { ...releasing, take: [parcel], put: [rest, prepaid] });
      continue;
    }
    const [out, into] = [credit('TRANSFERS', part.cents), debit('TRANSFERS', part.cents)];
    move(holder, { ...releasing, take: [parcel], put: [rest], against: [out] });
    move(paidIn, { ...releasing, put: [prepaid], against: [into] });
  }
}

async function bringTo(file: CaseFile, id: string, cents: number, why: string): Promise<void> {
  const excess = (): number => Math.max(0, -debtIn(file, id).owingCents);
  const lapse = (kind: AdjustmentKind): void => {
    const relieved = -(debtIn(file, id).adjustments[kind] ?? 0);
    adjust(file, id, kind, Math.min(excess(), relieved), why);
  };
  const { adjustments, orderedCents } = debtIn(file, id);
  adjust(file, id, 'PAID_OUT', -(adjustments.PAID_OUT ?? 0), why);
  if (cents === 0) adjust(file, id, 'RAISED', -(adjustments.RAISED ?? 0), why);
  adjust(file, id, 'ORDERED', cents - orderedCents, why);
  LAPSE_FIRST.forEach(lapse);
  await release(file, paymentsOn(file, id), excess(), why);
  LAPSE_LAST.forEach(lapse);
  const gone = 'This much had already been paid out, and the court cannot take it back.';
  adjust(file, id, 'PAID_OUT', excess(), gone);
}

/** A stopped cheque brings back what had gone to a payee who is no longer owed it. */
export async function reclaimUnordered(file: CaseFile): Promise<void> {
  const why = 'Its check was canceled, and it is no longer ordered.';
  for (const { id, adjustments, owingCents, advances = {} } of debtsOf(file)) {
    if (!adjustments.PAID_OUT) continue;
    const payments = paymentsOn(file, id);
    const atHand = totalOf(payments.filter(({ payoutId }) => !payoutId));
    const notGone = atHand + owingCents - sumOf(Object.values(advances), Number);
    const cents = Math.min(adjustments.PAID_OUT, Math.max(0, notGone));
    adjust(file, id, 'PAID_OUT', -cents, why);
    await release(file, payments, Math.max(0, cents - owingCents), why);
    await applyPrepaid(file);
  }
}

/** A co-debtor stays one while their order matches the joint sum. One who is cleared is repaid. */
async function reorderCoDebt(
  file: CaseFile,
  { id, orderedCents, joint }: Debt & Required<Pick<Debt, 'joint'>>,
  cents: number,
  why: string,
): Promise<void> {
  const holder = await caseOnRecord(file.tx, joint.caseId);
  if (debtIn(holder, joint.obligationId).orderedCents === cents) {
    adjust(file, id, 'ORDERED', cents - orderedCents, why);
    adjust(file, id, 'JOINED', orderedCents - cents, why);
    return;
  }
  accrue(holder);
  if (cents === 0) {
    const payments = paymentsOn(holder, joint.obligationId);
    const theirs = payments.filter(({ through }) => through?.obligationId === id);
    await release(holder, theirs, Infinity, why);
  }
  leaveJointDebt(file, holder, id, why);
  await bringTo(file, id, cents, why);
}

/** Brings a debt to what is now ordered. Money paid beyond that goes back to its case, unspent. */
export async function reorder(
  file: CaseFile,
  obligationId: string,
  cents: number,
  why: string,
): Promise<void> {
  const before = debtIn(file, obligationId);
  const { joint, coDebts = [] } = before;
  if (joint) return reorderCoDebt(file, { ...before, joint }, cents, why);
  await bringTo(file, obligationId, cents, why);
  // A lower sum is lower for all, but one debtor's acquittal or greater debt is theirs alone.
  if (cents === 0 || cents > before.orderedCents) {
    const releasedCents = before.paidCents - debtIn(file, obligationId).paidCents;
    await handOver(file, before, before.owingCents + releasedCents, why);
  }
  for (const { caseId } of coDebts) {
    if (caseId !== file.id) await applyPrepaid(await caseOnRecord(file.tx, caseId));
  }
}

import { caseOf, type CaseFile } from '@courtroll/cases';
import {
  chargesSlice,
  currentVersion,
  openCharges,
  recordDisposition,
  standingDispositions,
  vacate,
  type Charge,
  type DispositionType,
} from '@courtroll/charges';
import { defineConsequence, idIn, type DataOf } from '@courtroll/kernel';
import { MoneyMoved, rulesOf, type Movement } from '@courtroll/ledger';
import { accountSlice } from './account';
import { debtsOf, type Debt } from './balances';
import { CountPaid } from './events';
import { countSource } from './orders';
import { proofRuleFor, repricingOf } from './repricing';

const REVERSALS: readonly Movement[] = ['VOID', 'TRANSFER', 'DISHONOUR'];

/** Whether money was taken out of where it was, as never having belonged there. */
export function undoesPayment({ movement, taken }: DataOf<typeof MoneyMoved>): boolean {
  return REVERSALS.includes(movement) && taken.length > 0;
}

export function debtsOnCount(file: CaseFile, chargeId: string): Debt[] {
  return debtsOf(file).filter(({ source }) => source === countSource(chargeId));
}

function isPaidInFull(debts: readonly Debt[]): boolean {
  return (
    debts.some(({ paidCents }) => paidCents > 0) &&
    debts.every(({ liableCents }) => liableCents === 0)
  );
}

function admissionIn({ profile, case: { caseType } }: CaseFile): DispositionType | undefined {
  return profile
    .rowsFor('dispositions', caseType)
    .find(({ code }) => code === rulesOf(profile).paymentDisposesAs);
}

/** Whether a count is paid in full, and is of a kind that paying admits. */
export function isPaidOff(file: CaseFile, charge: Charge): boolean {
  return (
    admissionIn(file) !== undefined &&
    currentVersion(charge).appearance === 'PAYABLE' &&
    isPaidInFull(debtsOnCount(file, charge.id)) &&
    !(repricingOf(file, charge.id) ?? proofRuleFor(file, charge))
  );
}

function admitPaidCounts(file: CaseFile, justPaid: readonly (string | undefined)[]): void {
  const { profile } = file;
  const type = admissionIn(file);
  if (!type) return;
  for (const charge of openCharges(file)) {
    const isPaidNow = debtsOnCount(file, charge.id).some(({ id }) => justPaid.includes(id));
    if (!isPaidNow || !isPaidOff(file, charge)) continue;
    const admitted = { ...type, requiresSentence: false };
    const dispositionId = recordDisposition(file, { charge }, admitted, profile.today);
    file.record(CountPaid, { dispositionId });
  }
}

/** Someone whose ticket was paid by another's mistake has admitted nothing. */
function withdrawUnpaidAdmissions(file: CaseFile): void {
  const { paidDispositionIds } = file.state(accountSlice);
  for (const disposition of standingDispositions(file.state(chargesSlice))) {
    const { id, chargeId = '' } = disposition;
    if (!paidDispositionIds.includes(id) || isPaidInFull(debtsOnCount(file, chargeId))) continue;
    vacate(file, disposition, file.profile.today, 'The payment was reversed.');
  }
}

export const payingAdmitsTheCount = defineConsequence([MoneyMoved], async (event, tx) => {
  if (!idIn(event.stream, 'case')) return;
  const { taken, put } = event.data;
  const file = await caseOf(tx, event);
  if (undoesPayment(event.data)) withdrawUnpaidAdmissions(file);
  // Only new money admits: rearranging the old must not bring back what a judge has vacated.
  const justPaid = taken.length === 0 ? put.map(({ obligationId }) => obligationId) : [];
  admitPaidCounts(file, justPaid);
});

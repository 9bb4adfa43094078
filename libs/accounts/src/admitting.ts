import { caseOf, type CaseFile } from '@courtroll/cases';
import {
  chargesSlice,
  currentVersion,
  openCharges,
  recordDisposition,
  standingDispositions,
  vacate,
} from '@courtroll/charges';
import { defineConsequence, sumOf } from '@courtroll/kernel';
import { MoneyMoved, rulesOf } from '@courtroll/ledger';
import { accountSlice, debtsOf } from './account';
import { CountPaid } from './events';

function isPaidInFull(file: CaseFile, chargeId: string | undefined): boolean {
  const debts = debtsOf(file).filter((debt) => debt.source === `count/${chargeId}`);
  return (
    sumOf(debts, ({ paidCents }) => paidCents) > 0 &&
    sumOf(debts, ({ liableCents }) => liableCents) === 0
  );
}

function admitPaidCounts(file: CaseFile): void {
  const { paymentDisposesAs } = rulesOf(file.profile);
  const type = file.profile
    .rowsFor('dispositions', file.case.caseType)
    .find(({ code }) => code === paymentDisposesAs);
  for (const charge of type ? openCharges(file) : []) {
    if (!type || currentVersion(charge).appearance !== 'PAYABLE' || !isPaidInFull(file, charge.id))
      continue;
    file.record(CountPaid, {
      dispositionId: recordDisposition(
        file,
        { charge },
        { ...type, requiresSentence: false },
        file.profile.today,
      ),
    });
  }
}

/** Someone whose ticket was paid by another's mistake has admitted nothing. */
function withdrawUnpaidAdmissions(file: CaseFile): void {
  const { paidDispositionIds } = file.state(accountSlice);
  for (const disposition of standingDispositions(file.state(chargesSlice))) {
    if (!paidDispositionIds.includes(disposition.id) || isPaidInFull(file, disposition.chargeId))
      continue;
    vacate(file, disposition, file.profile.today, 'The payment was reversed.');
  }
}

export const payingAdmitsTheCount = defineConsequence([MoneyMoved], async (event, tx) => {
  const { movement, put } = event.data;
  if (!event.stream.startsWith('case-')) return;
  const file = await caseOf(tx, event);
  if (movement === 'VOID' || movement === 'TRANSFER' || movement === 'DISHONOUR')
    withdrawUnpaidAdmissions(file);
  if (put.some(({ purpose }) => purpose === 'APPLIED') && movement !== 'RELEASE')
    admitPaidCounts(file);
});

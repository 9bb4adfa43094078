import type { CaseFile } from '@courtroll/cases';
import { chargesSlice, currentVersion, liveCharges, openCharges } from '@courtroll/charges';
import { identifierKey, type Profile } from '@courtroll/courts';
import { refuse, requireConfirmation, unique, type Transaction } from '@courtroll/kernel';
import { money, rulesOf } from '@courtroll/ledger';
import { plansOn, progressIn, seesWhole } from '@courtroll/plans';
import { outstandingAt } from '@courtroll/warrants';
import type { Bill } from './bill';
import { refuseIfBarred } from './cheque-bars';
import type { Portion } from './portions';
import { centsIn } from './tendering';

function takesNoCheques(file: CaseFile): boolean {
  const barred = rulesOf(file.profile).noChequesForOffences.map(identifierKey);
  return liveCharges(file.state(chargesSlice)).some((charge) =>
    barred.includes(identifierKey(currentVersion(charge).offence)),
  );
}

async function checkCheques(tx: Transaction, profile: Profile, bill: Bill): Promise<void> {
  const at = bill.kept.findIndex(({ kind }) => kind === 'CHEQUE');
  if (at < 0) return;
  const field = `tenders.${at}.tender`;
  await refuseIfBarred(tx, profile, bill.payer, field);
  const payables = bill.portions.flatMap((portion) => portion.payables);
  if (rulesOf(profile).noChequesForRestitution && payables.some(({ debt }) => debt.payee)) {
    const message = 'This court takes no personal checks toward restitution.';
    refuse('BLOCKED', 'NO_CHEQUES_FOR_RESTITUTION', message, field);
  }
  const barred = [...bill.portions, ...bill.deposits].find(({ file }) => takesNoCheques(file));
  if (barred) {
    const message = `This court takes no personal checks for the offense in ${barred.file.case.number}.`;
    refuse('BLOCKED', 'NO_CHEQUES_FOR_OFFENCE', message, field);
  }
}

function appearanceWarnings({ file, chosen: { debtorId, chargeIds } }: Portion): string[] {
  const mustAppear = openCharges(file)
    .filter(({ id }) => !chargeIds || chargeIds.includes(id))
    .filter(({ participantId }) => !debtorId || participantId === debtorId)
    .some((charge) => currentVersion(charge).appearance !== 'PAYABLE');
  if (!mustAppear) return [];
  const message = `${file.case.number} has a count on which the defendant must appear.`;
  if (rulesOf(file.profile).blockMustAppear) refuse('BLOCKED', 'MUST_APPEAR', message);
  return [`${message} Paying does not excuse that.`];
}

/** The amount would give away a hidden case's balance, so it is told only with the whole plan. */
async function arrearsWarnings({ file, chosen }: Portion): Promise<string[]> {
  return (await plansOn(file, chosen.debtorId)).flatMap((found) => {
    const { arrearsCents } = progressIn(found);
    if (arrearsCents === 0) return [];
    if (!seesWhole(found)) return 'The payment plan is in arrears.';
    return `The payment plan is ${money(file.profile, arrearsCents)} in arrears.`;
  });
}

/** Whether the payment ends it is known only once it is posted, so the cashier is told both ways. */
function warrantWarnings({ file }: Portion): string[] {
  return outstandingAt(file, file.tx.now)
    .filter(({ status }) => status === 'ACTIVE')
    .map(({ recalledOnPayment }) => {
      const effect = recalledOnPayment
        ? 'Only payment in full, with no count to appear on, recalls it.'
        : 'Paying does not recall it.';
      return `${file.case.number} has an active warrant. ${effect}`;
    });
}

/** The threshold itself counts as large. */
export function isLargeCash(profile: Profile, { kept }: Bill): boolean {
  return centsIn(kept, 'CASH') >= (rulesOf(profile).largeCashCents ?? Infinity);
}

/** Refuses what the court's policy bars, and tells the cashier what they must know first. */
export async function checkAtCounter(
  tx: Transaction,
  profile: Profile,
  bill: Bill,
  isConfirmed: boolean,
  warning: string,
): Promise<void> {
  await checkCheques(tx, profile, bill);
  const warnings = warning ? [warning] : [];
  for (const portion of bill.portions) {
    warnings.push(
      ...warrantWarnings(portion),
      ...appearanceWarnings(portion),
      ...(await arrearsWarnings(portion)),
    );
  }
  if (isLargeCash(profile, bill)) {
    warnings.push('Cash of this amount must be reported. Have the payer complete the tax form.');
  }
  if (bill.overpaidCents > 0) {
    const over = money(profile, bill.overpaidCents);
    warnings.push(`This is ${over} more than is owed. It will be refunded to the payer.`);
  }
  if (warnings.length > 0) {
    requireConfirmation(isConfirmed, 'PAYMENT_NEEDS_A_LOOK', unique(warnings).join(' '));
  }
}

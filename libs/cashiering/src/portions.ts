import { debtIn, isForfeiture, payableFrom, type Payable } from '@courtroll/accounts';
import { loadCase, type CaseFile } from '@courtroll/cases';
import type { Profile } from '@courtroll/courts';
import {
  fillInTurn,
  refuse,
  sumOf,
  unique,
  within,
  withParts,
  type Transaction,
} from '@courtroll/kernel';
import { money } from '@courtroll/ledger';
import type { Payment } from './payment';

/** The debts that a payment may pay in one case. */
interface Claim {
  readonly file: CaseFile;
  readonly chosen: Payment['cases'][number];
  readonly payables: readonly Payable[];
}

/** A case's part of a payment, checked against what it owes. */
export interface Portion extends Claim {
  readonly cents: number;
}

const owingOn = ({ payables }: Claim): number => sumOf(payables, ({ debt }) => debt.owingCents);

export async function caseInCourt(
  tx: Transaction,
  profile: Profile,
  caseId: string,
  field = 'caseId',
): Promise<CaseFile> {
  const file = await loadCase(tx, caseId, field);
  if (file.case.court === profile.code) return file;
  return refuse('INVALID', 'WRONG_COURT', `${file.case.number} belongs to another court.`, field);
}

function checkAmount(claim: Claim): void {
  const { file, chosen } = claim;
  const owingCents = owingOn(claim);
  if (owingCents === 0) {
    const message = `Nothing is owing in ${file.case.number}. It may just have been paid.`;
    refuse('BLOCKED', 'NOTHING_OWED', message, 'amountCents');
  }
  if (chosen.amountCents && chosen.amountCents > owingCents) {
    const message = `Only ${money(file.profile, owingCents)} is owing in ${file.case.number}.`;
    refuse('INVALID', 'MORE_THAN_OWED', message, 'amountCents');
  }
}

/** Otherwise the order of payment could put a defendant's money on their surety's debt. */
function checkDebtor({ file, chosen, payables }: Claim): void {
  const isMixed = unique(payables.flatMap(({ debtorId }) => debtorId ?? [])).length > 1;
  if (chosen.obligationIds || !isMixed || !payables.some(({ debt }) => isForfeiture(debt))) return;
  const message = `A bond’s forfeiture is also owing in ${file.case.number}. Say whose debts this pays.`;
  refuse('INVALID', 'DEBTOR_REQUIRED', message, 'debtorId');
}

/** The law sets the order of payment, so leaving it takes authority and a reason. */
async function checkPriority({ file, chosen, payables }: Claim, note?: string): Promise<void> {
  if (!chosen.obligationIds) return;
  const last = Math.max(...payables.map(({ debt }) => debt.priority));
  const passedOver = (await payableFrom(file, { ...chosen, obligationIds: undefined })).find(
    ({ debt }) => debt.priority < last && payables.every((one) => one.debt.id !== debt.id),
  );
  if (!passedOver) return;
  file.tx.authorise(file.scope, 'ADJUST_BALANCES');
  const message = `This passes over ${passedOver.debt.name}, which comes first. Say why in the note.`;
  if (!note) refuse('INVALID', 'REASON_REQUIRED', message, 'obligationIds');
}

async function claimsOf(tx: Transaction, profile: Profile, input: Payment): Promise<Claim[]> {
  const claims: Claim[] = [];
  for (const [at, chosen] of input.cases.entries()) {
    await within(`cases.${at}`, async () => {
      const file = await caseInCourt(tx, profile, chosen.caseId);
      for (const wanted of chosen.obligationIds ?? []) debtIn(file, wanted, 'obligationIds');
      // A joint debt reached through two of the cases is still owed only once.
      const claimed = claims.flatMap(({ payables }) => payables.map(({ debt }) => debt.id));
      const payables = await payableFrom(file, chosen);
      const claim = {
        file,
        chosen,
        payables: payables.filter(({ debt }) => !claimed.includes(debt.id)),
      };
      checkAmount(claim);
      checkDebtor(claim);
      await checkPriority(claim, input.note);
      claims.push(claim);
    });
  }
  return claims;
}

const ageOf = ({ file }: Claim): string => `${file.case.filedOn} ${file.case.number}`;

/** Decides which case gets how much: stated amounts first, then the oldest case. */
export async function portionsOf(
  tx: Transaction,
  profile: Profile,
  input: Payment,
  availableCents: number,
): Promise<Portion[]> {
  const claims = await claimsOf(tx, profile, input);
  claims.sort((a, b) => ageOf(a).localeCompare(ageOf(b), 'en'));
  const statedCents = sumOf(claims, ({ chosen }) => chosen.amountCents ?? 0);
  const filled = fillInTurn(
    Math.max(0, availableCents - statedCents),
    claims.map((claim) => (claim.chosen.amountCents ? 0 : owingOn(claim))),
  );
  return withParts(
    claims,
    claims.map(({ chosen }, at) => chosen.amountCents ?? filled[at] ?? 0),
  );
}

import { accountSlice, accrue, payableFrom, type Payable } from '@courtroll/accounts';
import { loadCase, type CaseFile } from '@courtroll/cases';
import { currentVersion, openCharges } from '@courtroll/charges';
import type { Profile } from '@courtroll/courts';
import { refuse, sumOf, within, type Transaction } from '@courtroll/kernel';
import { amountOf, money, plausible, rulesOf, type Fee } from '@courtroll/ledger';
import { planOnRecord, progressIn } from '@courtroll/plans';
import type { Payment } from './payment';

/** A case's part of a payment, checked against what it owes. */
export interface Portion {
  readonly file: CaseFile;
  readonly chosen: Payment['cases'][number];
  readonly payables: readonly Payable[];
  readonly cents: number;
}

const owingOn = (payables: readonly Payable[]): number =>
  sumOf(payables, ({ debt }) => debt.owingCents);

export async function caseInCourt(
  tx: Transaction,
  profile: Profile,
  caseId: string,
  field = 'caseId',
): Promise<CaseFile> {
  const file = await loadCase(tx, caseId, field);
  if (file.case.court !== profile.code)
    refuse('INVALID', 'WRONG_COURT', `${file.case.number} belongs to another court.`, field);
  return file;
}

async function checkPriority(
  { file, chosen, payables }: Omit<Portion, 'cents'>,
  note: string | undefined,
): Promise<void> {
  const passedOver = (await payableFrom(file, { ...chosen, obligationIds: undefined })).filter(
    ({ debt }) =>
      payables.every((one) => one.debt.id !== debt.id) &&
      payables.some((one) => one.debt.priority > debt.priority),
  );
  if (passedOver.length === 0) return;
  file.tx.authorise(file.scope, 'ADJUST_BALANCES');
  if (!note)
    refuse(
      'INVALID',
      'REASON_REQUIRED',
      `This passes over ${passedOver[0]?.debt.name}, which comes first. Say why in the note.`,
      'obligationIds',
    );
}

/** Decides which case gets how much: stated amounts first, then the oldest case. */
export async function portionsOf(
  tx: Transaction,
  profile: Profile,
  input: Payment,
  availableCents: number,
): Promise<Portion[]> {
  const found: Omit<Portion, 'cents'>[] = [];
  for (const [at, chosen] of input.cases.entries()) {
    await within(`cases.${at}`, async () => {
      const file = await caseInCourt(tx, profile, chosen.caseId);
      accrue(file);
      for (const { holder } of await payableFrom(file)) accrue(holder);
      // A joint debt reached through two of the cases is still owed only once.
      const payables = (await payableFrom(file, chosen)).filter(({ debt }) =>
        found.every((one) => one.payables.every((other) => other.debt.id !== debt.id)),
      );
      const owing = owingOn(payables);
      if (owing === 0)
        refuse(
          'BLOCKED',
          'NOTHING_OWED',
          `Nothing is owing in ${file.case.number}. It may just have been paid.`,
          'amountCents',
        );
      if ((chosen.amountCents ?? 0) > owing) {
        refuse(
          'INVALID',
          'MORE_THAN_OWED',
          `Only ${money(profile, owing)} is owing in ${file.case.number}.`,
          'amountCents',
        );
      }
      await checkPriority({ file, chosen, payables }, input.note);
      found.push({ file, chosen, payables });
    });
  }
  let left = Math.max(0, availableCents - sumOf(found, ({ chosen }) => chosen.amountCents ?? 0));
  const ageOf = ({ file }: Pick<Portion, 'file'>): string =>
    `${file.case.filedOn} ${file.case.number}`;
  return found
    .toSorted((a, b) => (ageOf(a) < ageOf(b) ? -1 : 1))
    .map((one) => {
      const cents = one.chosen.amountCents ?? Math.min(left, owingOn(one.payables));
      if (!one.chosen.amountCents) left -= cents;
      return { ...one, cents };
    })
    .filter(({ cents }) => cents > 0);
}

export interface Sold {
  readonly fee: Fee;
  readonly label: string;
  readonly cents: number;
}

export function salesOf(profile: Profile, { sales }: Payment): Sold[] {
  return sales.map(({ fee: code, quantity, amountCents }, at) => {
    const fee = profile.require('fees', code, { field: `sales.${at}.fee` });
    if (fee.assessedOn !== 'COUNTER_SALE')
      refuse('INVALID', 'WRONG_FEE', `${fee.name} is not sold at the counter.`, `sales.${at}.fee`);
    const priced = amountOf(fee) * quantity;
    if (priced > 0 ? amountCents !== undefined && amountCents !== priced : !amountCents) {
      const message =
        priced > 0
          ? `The price is ${money(profile, priced)}.`
          : `${fee.name} has no set price. Give the amount.`;
      refuse('INVALID', 'WRONG_PRICE', message, `sales.${at}.amountCents`);
    }
    const cents = plausible(profile, amountCents ?? priced, `sales.${at}.amountCents`);
    return { fee, cents, label: quantity > 1 ? `${fee.name} × ${quantity}` : fee.name };
  });
}

/** What the cashier must be told before taking the money. */
export async function warningsOn({ file, chosen }: Portion): Promise<string[]> {
  const warnings: string[] = [];
  const mustAppear = openCharges(file).some(
    (charge) =>
      currentVersion(charge).appearance !== 'PAYABLE' &&
      (chosen.chargeIds?.includes(charge.id) ?? true),
  );
  const appearance = `${file.case.number} has a count on which the defendant must appear.`;
  if (mustAppear && rulesOf(file.profile).blockMustAppear)
    refuse('BLOCKED', 'MUST_APPEAR', appearance);
  if (mustAppear) warnings.push(`${appearance} Paying does not excuse that.`);
  for (const { planId } of file.state(accountSlice).plans) {
    const { arrearsCents } = progressIn(await planOnRecord(file.tx, planId), file.profile.today);
    if (arrearsCents > 0)
      warnings.push(`The payment plan is ${money(file.profile, arrearsCents)} in arrears.`);
  }
  return warnings;
}

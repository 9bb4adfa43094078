import { accountSlice, accrue, balanceOf, docketMoney, PlanCovers } from '@courtroll/accounts';
import type { CaseFile } from '@courtroll/cases';
import type { Profile } from '@courtroll/courts';
import { addMonths, refuse, type CourtDay, type Transaction } from '@courtroll/kernel';
import { rulesOf } from '@courtroll/ledger';
import { partyOnRecord, survivorOf } from '@courtroll/parties';
import { PlanEnded, type Plan } from './plan';
import type { Covered, PlanFile } from './plan-file';
import { MAX_INSTALMENTS, scheduleOf, type Terms } from './schedule';

export function idsOf(covered: readonly Covered[]): Plan['covered'] {
  return covered.map(({ file, debtorId }) => ({ caseId: file.id, debtorId }));
}

/** A party's debts in these cases, under whichever merged record each case knows them. */
export async function coverageOf(
  tx: Transaction,
  files: readonly CaseFile[],
  { partyId, court }: Pick<Plan, 'partyId' | 'court'>,
): Promise<Covered[]> {
  const survivorId = async (party: string): Promise<string> =>
    (await survivorOf(tx, await partyOnRecord(tx, party))).id;
  const debtor = await survivorId(partyId);
  const covered: Covered[] = [];
  for (const file of files) {
    accrue(file);
    for (const one of file.participants.filter(({ id }) => balanceOf(file, id) > 0)) {
      if ((await survivorId(one.partyId)) === debtor) covered.push({ file, debtorId: one.id });
    }
    if (covered.at(-1)?.file !== file || file.case.court !== court) {
      const message = `They owe this court nothing in ${file.case.number}.`;
      refuse('INVALID', 'NOTHING_OWED', message, 'caseIds');
    }
  }
  return covered;
}

interface Wording {
  readonly title: string;
  readonly text: string;
}

export function cover({ file, debtorId }: Covered, planId: string, wording: Wording): void {
  if (file.state(accountSlice).plans.some((plan) => plan.debtorId === debtorId)) {
    const message = `${file.case.number} is already on a plan. Replace that plan, or take the case off it.`;
    refuse('BLOCKED', 'ALREADY_ON_A_PLAN', message, 'caseIds');
  }
  file.record(PlanCovers, { debtorId, planId });
  docketMoney(file, { ...wording, code: 'PLAN_AGREED', concerns: [debtorId] });
}

export function uncover({ file, debtorId }: Covered, wording: Wording): void {
  file.record(PlanCovers, { debtorId });
  docketMoney(file, { ...wording, code: 'PLAN_ENDED', concerns: [debtorId] });
}

export function end({ stream, covered, profile }: PlanFile, reason: string): void {
  stream.record(PlanEnded, { on: profile.today, reason });
  for (const one of covered) uncover(one, { title: 'Payment plan ended', text: reason });
}

/** The last day on which an instalment may fall due, where the law sets one. */
export function lastDayAllowed(profile: Profile, agreedOn: CourtDay): CourtDay | undefined {
  const { planMaxMonths } = rulesOf(profile);
  return planMaxMonths ? addMonths(agreedOn, planMaxMonths) : undefined;
}

export function checkLength(
  profile: Profile,
  plan: Terms & Pick<Plan, 'totalCents' | 'agreedOn'>,
  field: string,
): void {
  if (plan.totalCents > plan.instalmentCents * MAX_INSTALMENTS) {
    const message = `A plan has at most ${MAX_INSTALMENTS.toLocaleString('en-US')} installments.`;
    refuse('INVALID', 'PLAN_TOO_LONG', message, field);
  }
  const limit = lastDayAllowed(profile, plan.agreedOn);
  const lastDueOn = scheduleOf(plan, plan.totalCents).at(-1)?.dueOn;
  if (limit && lastDueOn && lastDueOn > limit) {
    const message = `It would run until ${lastDueOn}, and a plan must end by ${limit}.`;
    refuse('INVALID', 'PLAN_TOO_LONG', message, field);
  }
}

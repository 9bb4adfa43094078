import { accountSlice, balanceOf } from '@courtroll/accounts';
import { caseOnRecord, type CaseFile } from '@courtroll/cases';
import { loadProfile, type Profile } from '@courtroll/courts';
import {
  id,
  refuse,
  sumOf,
  unique,
  type CourtDay,
  type Folded,
  type Scope,
  type Stream,
  type Transaction,
} from '@courtroll/kernel';
import { PlanRevised, planSlice, planStream, type Plan } from './plan';
import { progressOf, scheduleNow, type Progress } from './schedule';

export const planId = id.describe('The plan.');

/** One debtor in one case. */
export interface Covered<File = CaseFile> {
  readonly file: File;
  readonly debtorId: string;
}

export interface PlanFile {
  readonly id: string;
  readonly scope: Scope;
  readonly stream: Stream;
  readonly profile: Profile;
  readonly plan: Plan;
  readonly covered: readonly Covered[];
}

export function owedUnder(covered: readonly Covered<Folded>[]): number {
  return sumOf(covered, ({ file, debtorId }) => balanceOf(file, debtorId));
}

/** Fees, interest and waivers since these debts came under their plan. They are not arrears. */
export function changeIn(covered: readonly Covered<Folded>[]): number {
  const covers = covered.flatMap(({ file, debtorId }) =>
    file.state(accountSlice).plans.filter((cover) => cover.debtorId === debtorId),
  );
  return sumOf(covers, ({ changeCents }) => changeCents);
}

/** Where a plan stands. `files[n]` is the case of `plan.covered[n]`. */
export function progressUnder(plan: Plan, files: readonly Folded[], today: CourtDay): Progress {
  const covered = files.map((file, at) => ({ file, debtorId: plan.covered[at]?.debtorId ?? '' }));
  const balanceCents = owedUnder(covered);
  const totalCents = Math.max(plan.totalCents + changeIn(covered), balanceCents);
  return progressOf(scheduleNow(plan, plan.totalCents, totalCents), balanceCents, today);
}

export function progressIn({ plan, covered, profile }: PlanFile): Progress {
  const files = covered.map(({ file }) => file);
  return progressUnder(plan, files, profile.today);
}

function refuseAsUnknown(field: string): never {
  return refuse('NOT_FOUND', 'UNKNOWN_PLAN', 'No such plan is in force.', field);
}

async function planOnRecord(tx: Transaction, wanted: string, field = 'planId'): Promise<PlanFile> {
  const stream = await tx.read(planStream(wanted));
  const plan = stream.state(planSlice);
  if (!plan || plan.ended) refuseAsUnknown(field);
  const covered: Covered[] = [];
  for (const { caseId, debtorId } of plan.covered) {
    covered.push({ file: await caseOnRecord(tx, caseId), debtorId });
  }
  const profile = await loadProfile(tx, plan.court);
  return { id: wanted, scope: profile.scope, stream, profile, plan, covered };
}

/** The plans that cover a case, or one debtor in it. */
export function plansOn(file: CaseFile, debtorId?: string): Promise<PlanFile[]> {
  const covers = file.state(accountSlice).plans;
  const theirs = covers.filter((cover) => !debtorId || cover.debtorId === debtorId);
  const ids = unique(theirs.map((cover) => cover.planId));
  return Promise.all(ids.map((wanted) => planOnRecord(file.tx, wanted)));
}

export function seesWhole({ covered }: PlanFile): boolean {
  return covered.every(({ file }) => file.tx.sees(file.scope));
}

/** A plan with a case that the actor may not see is refused exactly as one that does not exist. */
export async function loadPlan(
  input: { planId: string },
  tx: Transaction,
  field = 'planId',
): Promise<PlanFile> {
  const found = await planOnRecord(tx, input.planId, field);
  if (!seesWhole(found)) refuseAsUnknown(field);
  for (const { file } of found.covered) tx.authorise(file.scope);
  return found;
}

/** Takes money paid ahead off the end of the plan, so that the next instalment is still due. */
export function shortenPlan(found: PlanFile): void {
  const { plan, profile, stream } = found;
  const { instalments } = progressIn(found);
  const [, ...later] = instalments.filter(({ dueOn }) => dueOn >= profile.today);
  const ahead = sumOf(later, ({ cents, owingCents }) => cents - owingCents);
  if (ahead === 0) return;
  const totalCents = Math.max(1, plan.totalCents - ahead);
  stream.record(PlanRevised, { totalCents, covered: plan.covered });
}

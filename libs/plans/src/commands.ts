import {
  accountSlice,
  accrue,
  balanceOf,
  chargeFee,
  debtsOf,
  PlanCovers,
} from '@courtroll/accounts';
import {
  caseIds,
  caseOnRecord,
  loadCases,
  loadSeveralCases,
  type CaseFile,
} from '@courtroll/cases';
import {
  addMonths,
  courtDay,
  defineCommand,
  id,
  reason,
  refuse,
  someCents,
  sumOf,
  type Scope,
  type Stream,
  type Transaction,
} from '@courtroll/kernel';
import { feesOn, money, rulesOf } from '@courtroll/ledger';
import { loadParty, partyOnRecord, survivorOf } from '@courtroll/parties';
import { z } from 'zod';
import {
  means,
  PlanAgreed,
  PlanEnded,
  PlanLate,
  PlanRevised,
  planSlice,
  planStream,
  type Plan,
} from './plan';
import {
  frequency,
  MAX_INSTALMENTS,
  progressOf,
  scheduleOf,
  type Progress,
  type Terms,
} from './schedule';

interface Covered {
  readonly file: CaseFile;
  readonly debtorId: string;
}

export interface PlanFile {
  readonly id: string;
  readonly scope: Scope;
  readonly stream: Stream;
  readonly plan: Plan;
  readonly covered: readonly Covered[];
}

const owedUnder = (covered: readonly Covered[]): number =>
  sumOf(covered, ({ file, debtorId }) => balanceOf(file, debtorId));
const idsOf = (covered: readonly Covered[]): Plan['covered'] =>
  covered.map(({ file, debtorId }) => ({ caseId: file.id, debtorId }));

export async function planOnRecord(tx: Transaction, planId: string): Promise<PlanFile> {
  const stream = await tx.read(planStream(planId));
  const plan = stream.state(planSlice);
  if (!plan || plan.ended)
    refuse('NOT_FOUND', 'UNKNOWN_PLAN', 'No such plan is in force.', 'planId');
  const covered = [];
  for (const { caseId, debtorId } of plan.covered)
    covered.push({ file: await caseOnRecord(tx, caseId), debtorId });
  return {
    id: planId,
    scope: covered[0]?.file.scope ?? { court: plan.court },
    stream,
    plan,
    covered,
  };
}

async function loadPlan({ planId }: { planId: string }, tx: Transaction): Promise<PlanFile> {
  const found = await planOnRecord(tx, planId);
  if (found.covered.some(({ file }) => !tx.sees(file.scope)))
    refuse('NOT_FOUND', 'UNKNOWN_PLAN', 'No such plan is in force.', 'planId');
  for (const { file } of found.covered) tx.authorise(file.scope);
  return found;
}

export function progressIn({ plan, covered }: PlanFile, today: Plan['agreedOn']): Progress {
  return progressOf(scheduleOf(plan, plan.totalCents), owedUnder(covered), today);
}

/** Takes money paid ahead off the end of the plan, so that the next installment is still due. */
export function shortenPlan(found: PlanFile, today: Plan['agreedOn']): void {
  const { instalments } = progressIn(found, today);
  const later = instalments.filter(({ dueOn }) => dueOn >= today).slice(1);
  const ahead = sumOf(later, ({ cents, owingCents }) => cents - owingCents);
  if (ahead > 0)
    found.stream.record(PlanRevised, {
      totalCents: found.plan.totalCents - ahead,
      covered: found.plan.covered,
    });
}

async function coverageOf(
  tx: Transaction,
  files: readonly CaseFile[],
  partyId: string,
  court: string,
): Promise<Covered[]> {
  const covered: Covered[] = [];
  const standsFor = async (party: string): Promise<string> =>
    (await survivorOf(tx, await partyOnRecord(tx, party))).id;
  for (const file of files) {
    accrue(file);
    const debtors = file.participants.filter((one) =>
      debtsOf(file).some((debt) => debt.debtorId === one.id && debt.liableCents > 0),
    );
    const before = covered.length;
    for (const debtor of debtors)
      if ((await standsFor(debtor.partyId)) === (await standsFor(partyId)))
        covered.push({ file, debtorId: debtor.id });
    if (covered.length === before || file.case.court !== court) {
      refuse(
        'INVALID',
        'NOTHING_OWED',
        `They owe this court nothing in ${file.case.number}.`,
        'caseIds',
      );
    }
  }
  return covered;
}

function cover(
  { file, debtorId }: Covered,
  planId: string | undefined,
  title: string,
  text: string,
): void {
  if (planId && file.state(accountSlice).plans.some((plan) => plan.debtorId === debtorId)) {
    refuse(
      'BLOCKED',
      'ALREADY_ON_A_PLAN',
      `${file.case.number} is already on a plan. Replace that plan, or take the case off it.`,
      'caseIds',
    );
  }
  file.record(PlanCovers, { debtorId, planId });
  file.docket({
    code: planId ? 'PLAN_AGREED' : 'PLAN_ENDED',
    title,
    text,
    concerns: [debtorId],
    financial: true,
  });
}

function end({ stream, covered }: PlanFile, on: Plan['agreedOn'], why: string): void {
  stream.record(PlanEnded, { on, reason: why });
  for (const one of covered) cover(one, undefined, 'Payment plan ended', why);
}

function checkLength(
  { profile }: CaseFile,
  terms: Terms,
  totalCents: number,
  from: Plan['agreedOn'],
): void {
  const { planMaxMonths } = rulesOf(profile);
  if (totalCents / terms.instalmentCents > MAX_INSTALMENTS) {
    refuse(
      'INVALID',
      'PLAN_TOO_LONG',
      `A plan has at most ${MAX_INSTALMENTS.toLocaleString('en-US')} installments.`,
      'instalmentCents',
    );
  }
  const lastDueOn = scheduleOf(terms, totalCents).at(-1)?.dueOn ?? from;
  if (planMaxMonths && lastDueOn > addMonths(from, planMaxMonths)) {
    refuse(
      'INVALID',
      'PLAN_TOO_LONG',
      `It would run until ${lastDueOn}, and a plan must end within ${planMaxMonths} months.`,
      'instalmentCents',
    );
  }
}

const planId = id.describe('The plan.');

export const agreePlan = defineCommand({
  name: 'agreePlan',
  description:
    'Puts one person’s debts in one or more cases on a payment plan. A dry run proposes the figures.',
  permission: 'ASSESS_FEES',
  input: z.object({
    partyId: id.describe('The debtor.'),
    caseIds,
    firstDueOn: courtDay.describe('When the first installment is due.'),
    frequency: frequency.default('MONTHLY').describe('How often.'),
    instalmentCents: someCents.optional().describe('Each installment. Give this or `instalments`.'),
    instalments: z.int().min(1).max(MAX_INSTALMENTS).optional().describe('How many installments.'),
    waiveFee: z.boolean().default(false).describe('Charge no set-up fee.'),
    means: means.optional().describe('Their income, assets and expenses.'),
    signedOn: courtDay.optional().describe('When they signed the schedule.'),
    replaces: id.optional().describe('A plan that this one takes the place of.'),
  }),
  result: z.object({
    planId,
    totalCents: someCents.describe('All that it covers, with any fee.'),
    instalmentCents: someCents.describe('Each installment but the last.'),
    instalments: z.int().describe('How many.'),
  }),
  load: loadSeveralCases,
  async decide(input, { files, scope }, tx) {
    const debtor = await loadParty(tx, input.partyId, 'partyId');
    const covered = await coverageOf(tx, files, debtor.id, scope.court);
    const [{ file, debtorId }] = covered as [Covered];
    const { today } = file.profile;
    if (input.firstDueOn < today)
      refuse('INVALID', 'DATE_IN_PAST', 'This day has already passed.', 'firstDueOn');
    if (!input.instalmentCents === !input.instalments)
      refuse(
        'INVALID',
        'TERMS_REQUIRED',
        'Give either the amount of each installment or their number.',
        'instalmentCents',
      );
    if (input.replaces)
      end(await loadPlan({ planId: input.replaces }, tx), today, 'Replaced by a new plan.');
    for (const fee of input.waiveFee
      ? []
      : feesOn(file.profile, 'PAYMENT_PLAN', today, file.case.caseType))
      await chargeFee(file, fee, { debtorId });
    const totalCents = owedUnder(covered);
    const terms = {
      ...input,
      instalmentCents: input.instalmentCents ?? Math.ceil(totalCents / (input.instalments ?? 1)),
    };
    checkLength(file, terms, totalCents, today);
    const newId = tx.newId();
    const debtorName = file.participant(debtorId, 'partyId').name;
    (await tx.read(planStream(newId))).record(PlanAgreed, {
      ...terms,
      agreedOn: today,
      totalCents,
      debtorName,
      covered: idsOf(covered),
    });
    const text = `${money(file.profile, terms.instalmentCents)} ${input.frequency.toLowerCase()} from ${input.firstDueOn}.`;
    for (const one of covered) cover(one, newId, 'Payment plan agreed', text);
    return {
      planId: newId,
      totalCents,
      instalmentCents: terms.instalmentCents,
      instalments: scheduleOf(terms, totalCents).length,
    };
  },
});

export const changePlanCases = defineCommand({
  name: 'changePlanCases',
  description:
    'Sets the cases that a plan covers. It gets longer or shorter; its installments and any arrears stay.',
  permission: 'ASSESS_FEES',
  input: z.object({ planId, caseIds }),
  result: z.object({}),
  load: loadPlan,
  async decide(input, { plan, stream, covered }, tx) {
    const files = await loadCases(tx, input.caseIds, 'caseIds');
    const added = await coverageOf(
      tx,
      files.filter((file) => covered.every((one) => one.file.id !== file.id)),
      plan.partyId,
      plan.court,
    );
    const removed = covered.filter(({ file }) => !input.caseIds.includes(file.id));
    const totalCents = Math.max(1, plan.totalCents + owedUnder(added) - owedUnder(removed));
    checkLength(files[0] as CaseFile, plan, totalCents, plan.agreedOn);
    for (const one of added)
      cover(one, input.planId, 'Added to a payment plan', `The plan of ${plan.agreedOn}.`);
    for (const one of removed)
      cover(one, undefined, 'Taken off a payment plan', `The plan of ${plan.agreedOn}.`);
    stream.record(PlanRevised, {
      totalCents,
      covered: idsOf([...covered.filter((one) => !removed.includes(one)), ...added]),
    });
    return {};
  },
});

export const endPlan = defineCommand({
  name: 'endPlan',
  description: 'Cancels a plan. Its debts are again due on their own dates.',
  permission: 'ASSESS_FEES',
  input: z.object({ planId, reason }),
  result: z.object({}),
  load: loadPlan,
  decide(input, found) {
    end(found, (found.covered[0] as Covered).file.profile.today, input.reason);
    return {};
  },
});

export const noticePlanLate = defineCommand({
  name: 'noticePlanLate',
  description:
    'Dockets a late notice in each case of a plan that is in arrears, once for each missed installment.',
  permission: 'ASSESS_FEES',
  input: z.object({ planId }),
  result: z.object({}),
  load: loadPlan,
  decide(_, found) {
    const { profile } = (found.covered[0] as Covered).file;
    const { instalments, arrearsCents } = progressIn(found, profile.today);
    const missed = instalments.findLast(
      ({ dueOn, owingCents }) => dueOn < profile.today && owingCents > 0,
    );
    if (!missed) refuse('BLOCKED', 'NOT_IN_ARREARS', 'This plan is up to date.');
    if (found.plan.lateNotices.some(({ dueOn }) => dueOn === missed.dueOn)) {
      refuse(
        'DUPLICATE',
        'ALREADY_NOTICED',
        `A notice has been docketed for the installment of ${missed.dueOn}.`,
      );
    }
    found.stream.record(PlanLate, { dueOn: missed.dueOn, arrearsCents, on: profile.today });
    const text = `The installment due ${missed.dueOn} was missed.`;
    for (const { file, debtorId } of found.covered)
      file.docket({
        code: 'PLAN_LATE',
        title: 'Late notice',
        text,
        concerns: [debtorId],
        financial: true,
      });
    return {};
  },
});

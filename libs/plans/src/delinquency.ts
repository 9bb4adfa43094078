import {
  accountSlice,
  accrue,
  balanceOf,
  chargeFees,
  debtsOf,
  DelinquencyCleared,
  delinquencyOf,
  docketMoney,
  lowerDebts,
  MarkedDelinquent,
  OverdueNoticed,
} from '@courtroll/accounts';
import { caseIds, inEachCase, loadSeveralCases, type CaseFile } from '@courtroll/cases';
import { addDays, defineCommand, latest, refuse, type CourtDay } from '@courtroll/kernel';
import { cardless, rulesOf } from '@courtroll/ledger';
import { z } from 'zod';
import { PlanLate } from './plan';
import { loadPlan, planId, plansOn, progressIn, type PlanFile } from './plan-file';

/* Nothing here runs by itself. Each step is a command that a clerk, or a program, sends when due. */

/** A payment that has not been made by its day. */
interface Missed {
  readonly dueOn: CourtDay;
  readonly debtorId?: string;
}

function missedUnder(found: PlanFile): CourtDay[] {
  return progressIn(found)
    .instalments.filter(({ dueOn, owingCents }) => owingCents > 0 && dueOn < found.profile.today)
    .map(({ dueOn }) => dueOn);
}

/** Oldest first. A plan's dates take the place of those of the debts that it covers. */
async function missedIn(file: CaseFile): Promise<Missed[]> {
  const { plans } = file.state(accountSlice);
  const missed: Missed[] = debtsOf(file).flatMap(({ dueOn, debtorId, liableCents }) => {
    const isLate = dueOn && dueOn < file.profile.today && liableCents > 0;
    return isLate && plans.every((cover) => cover.debtorId !== debtorId) ? { dueOn, debtorId } : [];
  });
  for (const { debtorId } of plans.filter((cover) => balanceOf(file, cover.debtorId) > 0)) {
    const days = (await plansOn(file, debtorId)).flatMap(missedUnder);
    missed.push(...days.map((dueOn) => ({ dueOn, debtorId })));
  }
  return missed.sort((a, b) => a.dueOn.localeCompare(b.dueOn));
}

function refuseAsUpToDate(): never {
  return refuse('BLOCKED', 'NOT_IN_ARREARS', 'No payment has been missed.');
}

function refuseAsNoticed(dueOn: CourtDay): never {
  return refuse(
    'DUPLICATE',
    'ALREADY_NOTICED',
    `A notice is docketed for the payment of ${dueOn}.`,
  );
}

function docketNotice(file: CaseFile, code: string, { dueOn, debtorId }: Missed): void {
  file.record(OverdueNoticed, { dueOn, on: file.profile.today });
  const text = `The payment due ${dueOn} was missed.`;
  docketMoney(file, { code, title: 'Late notice', text, concerns: debtorId ? [debtorId] : [] });
}

export const noticePlanLate = defineCommand({
  name: 'noticePlanLate',
  description:
    'Dockets a late notice in each case of a plan that is in arrears, once for each missed installment.',
  permission: 'ASSESS_FEES',
  input: z.object({ planId }),
  result: z.object({}),
  load: (input, tx) => loadPlan(input, tx),
  decide(_, found) {
    const { plan, stream, covered, profile } = found;
    const dueOn = missedUnder(found).at(-1) ?? refuseAsUpToDate();
    if (plan.lateNotices.some((notice) => notice.dueOn === dueOn)) refuseAsNoticed(dueOn);
    const { arrearsCents } = progressIn(found);
    stream.record(PlanLate, { dueOn, arrearsCents, on: profile.today });
    for (const { file, debtorId } of covered) {
      if (balanceOf(file, debtorId) > 0) docketNotice(file, 'PLAN_LATE', { dueOn, debtorId });
    }
    return {};
  },
});

const onCases = { permission: 'ASSESS_FEES', result: z.object({}) } as const;

export const noticeOverdue = defineCommand({
  ...onCases,
  name: 'noticeOverdue',
  description:
    'Dockets a late notice in cases with a missed payment, which starts the days of grace.',
  input: z.object({ caseIds }),
  load: loadSeveralCases,
  async decide(_, { files }) {
    await inEachCase(files, async (file) => {
      const newest = (await missedIn(file)).at(-1) ?? refuseAsUpToDate();
      const { lateNotice } = file.state(accountSlice);
      if (lateNotice && lateNotice.dueOn >= newest.dueOn) refuseAsNoticed(newest.dueOn);
      docketNotice(file, 'PAYMENT_LATE', newest);
    });
    return {};
  },
});

/** Nobody becomes delinquent without a notice of what is still unpaid, and time to answer it. */
function checkGrace(file: CaseFile, oldest: Missed): void {
  const { lateNotice } = file.state(accountSlice);
  if (!lateNotice || lateNotice.dueOn < oldest.dueOn) {
    refuse('BLOCKED', 'NOTICE_REQUIRED', 'Docket a late notice first.');
  }
  const { graceDays = 0 } = rulesOf(file.profile);
  const lastDay = addDays(latest(lateNotice.on, oldest.dueOn), graceDays);
  if (file.profile.today <= lastDay) {
    refuse('BLOCKED', 'STILL_IN_GRACE', `The days of grace run through ${lastDay}.`);
  }
}

async function mark(file: CaseFile): Promise<void> {
  const { delinquentSince } = delinquencyOf(file);
  if (delinquentSince) {
    refuse('DUPLICATE', 'ALREADY_DELINQUENT', `It has been delinquent since ${delinquentSince}.`);
  }
  const oldest = (await missedIn(file))[0] ?? refuseAsUpToDate();
  checkGrace(file, oldest);
  const text = `The payment due ${oldest.dueOn} is still unpaid.`;
  const concerns = oldest.debtorId ? [oldest.debtorId] : [];
  docketMoney(file, { code: 'DELINQUENT', title: 'Delinquent', text, concerns });
  const fees = await chargeFees(file, 'DELINQUENCY', oldest.debtorId);
  const owing = debtsOf(file).filter(({ liableCents }) => liableCents > 0);
  file.record(MarkedDelinquent, {
    on: file.profile.today,
    obligationIds: owing.map(({ id }) => id),
    feeIds: fees.map(({ id }) => id),
  });
  if (rulesOf(file.profile).delinquencyGoesToJudge) {
    const title = 'Referred to the judge for a warrant';
    docketMoney(file, { code: 'WARRANT_PROPOSED', title, text: 'Failure to pay.', concerns });
  }
}

export const markDelinquent = defineCommand({
  ...onCases,
  name: 'markDelinquent',
  description: 'Marks cases delinquent once their days of grace are over, adding the court’s fees.',
  input: z.object({ caseIds }),
  load: loadSeveralCases,
  async decide(_, { files }) {
    await inEachCase(files, mark);
    return {};
  },
});

export const clearDelinquency = defineCommand({
  ...onCases,
  name: 'clearDelinquency',
  description: 'Takes cases out of delinquency. What is owing stays so.',
  input: z.object({
    caseIds,
    removeFees: z
      .boolean()
      .default(false)
      .describe('Also waive what is unpaid of the fees that it added. This takes ADJUST_BALANCES.'),
    reason: cardless.reason,
  }),
  load: loadSeveralCases,
  async decide({ removeFees, reason }, { files }, tx) {
    await inEachCase(files, (file) => {
      const { delinquency } = file.state(accountSlice);
      if (!delinquency) refuse('BLOCKED', 'NOT_DELINQUENT', 'It is not delinquent.');
      file.record(DelinquencyCleared, { reason });
      docketMoney(file, {
        code: 'DELINQUENCY_CLEARED',
        title: 'Delinquency cleared',
        text: reason,
      });
      if (!removeFees) return;
      tx.authorise(file.scope, 'ADJUST_BALANCES');
      accrue(file);
      const fees = debtsOf(file).filter(({ id }) => delinquency.feeIds.includes(id));
      lowerDebts(file, fees, { kind: 'WAIVED', why: reason });
    });
    return {};
  },
});

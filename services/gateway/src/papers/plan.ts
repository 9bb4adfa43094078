import { balanceOf } from '@courtroll/accounts';
import type { Profile } from '@courtroll/courts';
import { totalOf } from '@courtroll/kernel';
import { money } from '@courtroll/ledger';
import { scheduleOf, type Plan } from '@courtroll/plans';
import { printedDay, type Block, type Paper } from '@courtroll/printing';
import type { Context } from '../context';
import type { PlanShown } from '../schema/money/shown';
import { addresseeOf } from './addressee';

const EVERY: Record<Plan['frequency'], string> = {
  WEEKLY: 'every week',
  FORTNIGHTLY: 'every two weeks',
  MONTHLY: 'every month',
};

function termsOf({ instalmentCents, frequency, firstDueOn }: Plan, profile: Profile): string {
  return `${money(profile, instalmentCents)} ${EVERY[frequency]}, from ${printedDay(firstDueOn)}`;
}

function scheduleTable(plan: Plan, profile: Profile): Block {
  const schedule = scheduleOf(plan, plan.totalCents);
  return {
    kind: 'table',
    columns: [
      { heading: 'No.', width: 40 },
      { heading: 'Due' },
      { heading: 'Amount', align: 'right' },
      { heading: 'Left after it', align: 'right' },
    ],
    rows: schedule.map(({ dueOn, cents }, at) => [
      String(at + 1),
      printedDay(dueOn),
      money(profile, cents),
      money(profile, plan.totalCents - at * plan.instalmentCents - cents),
    ]),
    total: ['Total', '', money(profile, totalOf(schedule)), ''],
  };
}

export async function agreementPaper(plan: PlanShown, context: Context): Promise<Paper> {
  const profile = await context.profile(plan.court);
  const facts = {
    Name: plan.nameShown ?? 'Withheld',
    Cases: plan.views.map((view) => view.case.number).join(', '),
    Agreed: printedDay(plan.agreedOn),
    'Total to pay': money(profile, plan.totalCents),
    Installments: termsOf(plan, profile),
  };
  return {
    court: profile.settings.name,
    title: 'Payment plan agreement',
    blocks: [
      plan.ended && { kind: 'stamp', text: `This plan ended on ${printedDay(plan.ended.on)}.` },
      { kind: 'facts', facts },
      {
        kind: 'text',
        text: 'I agree to pay each installment below by its due date. I may pay early, or pay more. Any fee or interest added later goes on the last installment. If I miss an installment, the court may end this plan. I will tell the clerk if I cannot pay, or if my address changes.',
      },
      { kind: 'signatures', labels: ['Signature', 'Date', 'For the court'] },
      { kind: 'heading', text: 'Schedule' },
      scheduleTable(plan, profile),
    ],
  };
}

/** The notice that was docketed last, with its own date and arrears. There is none before that. */
export async function lateNoticePaper(
  plan: PlanShown,
  context: Context,
): Promise<Paper | undefined> {
  const notice = plan.lateNotices.at(-1);
  if (!notice) return undefined;
  const profile = await context.profile(plan.court);
  const { nameShown, partyId, covered } = plan;
  const debtor = nameShown ? { name: nameShown, partyId } : { name: 'Withheld' };
  return {
    court: profile.settings.name,
    title: 'Notice of late payment',
    blocks: [
      { kind: 'text', text: printedDay(notice.on) },
      await addresseeOf(debtor, context),
      {
        kind: 'text',
        text: `On ${printedDay(plan.agreedOn)} you agreed to pay ${termsOf(plan, profile)}. The installment due on ${printedDay(notice.dueOn)} was not paid in full.`,
      },
      {
        kind: 'stamp',
        text: `Past due on ${printedDay(notice.on)}: ${money(profile, notice.arrearsCents)}`,
      },
      {
        kind: 'table',
        columns: [
          { heading: 'Case' },
          { heading: `Balance on ${printedDay(profile.today)}`, align: 'right' },
        ],
        rows: plan.views.map((view, at) => [
          view.case.number,
          money(profile, balanceOf(view, covered[at]?.debtorId)),
        ]),
      },
      {
        kind: 'text',
        text: 'Pay the past-due amount now to keep your plan, and bring or enclose this notice. If you cannot pay, contact the clerk to ask for different terms. If you have just paid, there is nothing more to do.',
      },
      { kind: 'signatures', labels: ['Clerk of the court', 'Date'] },
    ],
  };
}

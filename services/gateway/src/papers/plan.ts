import type { Profile } from '@courtroll/courts';
import { totalOf } from '@courtroll/kernel';
import { money } from '@courtroll/ledger';
import { scheduleOf, type Plan } from '@courtroll/plans';
import { printedDay, type Block, type Paper } from '@courtroll/printing';
import type { Context } from '../context';
import type { PlanShown } from '../schema/money/shown';

const EVERY: Record<Plan['frequency'], string> = {
  WEEKLY: 'every week',
  FORTNIGHTLY: 'every two weeks',
  MONTHLY: 'every month',
};

export function termsOf(
  { instalmentCents, frequency, firstDueOn }: Plan,
  profile: Profile,
): string {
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

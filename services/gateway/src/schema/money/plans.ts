import { permits } from '@courtroll/access';
import { balanceOf } from '@courtroll/accounts';
import type { CaseView } from '@courtroll/dockets-projection';
import { id, isPresent, sumOf, type CourtDay } from '@courtroll/kernel';
import { rulesOf } from '@courtroll/ledger';
import {
  frequency,
  means,
  progressOf,
  scheduleOf,
  type Plan,
  type Progress,
} from '@courtroll/plans';
import type { Context } from '../../context';
import { builder } from '../builder';
import { Ending, participantsIn } from '../cases/participants';
import { argumentsOf, enumOf, outputOf } from '../derive';
import { CaseRef } from '../refs';

interface Shown extends Plan, Progress {
  readonly id: string;
  readonly views: readonly CaseView[];
  readonly balanceCents: number;
  readonly isDelinquent: boolean;
  readonly nameShown?: string;
}

/** Its figures would give away a hidden case's balance, so it shows only with all its cases. */
export async function planShown(planId: string, context: Context): Promise<Shown | undefined> {
  const [document] = await context.cashOffice.plansById([planId]);
  if (!document) return undefined;
  const { plan } = document;
  const views = (await Promise.all(plan.covered.map(({ caseId }) => context.case(caseId)))).filter(
    isPresent,
  );
  if (views.length < plan.covered.length) return undefined;
  const profile = await context.profile(plan.court);
  const balanceCents = sumOf(
    plan.covered.map(({ debtorId }, at) => balanceOf(views[at] as CaseView, debtorId)),
    (cents) => cents,
  );
  const progress = progressOf(scheduleOf(plan, plan.totalCents), balanceCents, profile.today);
  context.spend(Math.ceil(progress.instalments.length / 10));
  const [debtor] = participantsIn(views[0] as CaseView, context.actor, [plan.covered[0]?.debtorId]);
  const isDelinquent = progress.daysOverdue > (rulesOf(profile).planGraceDays ?? 0);
  return {
    ...plan,
    ...progress,
    id: planId,
    views,
    balanceCents,
    isDelinquent,
    nameShown: debtor?.name,
  };
}

const InstalmentType = builder.objectRef<Progress['instalments'][number]>('Instalment').implement({
  description: 'One payment that a plan calls for.',
  fields: (t) => ({
    dueOn: t.expose('dueOn', { type: 'Day', description: 'When.' }),
    amountCents: t.expose('cents', { type: 'Cents', description: 'How much.' }),
    owingCents: t.expose('owingCents', { type: 'Cents', description: 'How much of it is unpaid.' }),
  }),
});

export const PlanType = builder.objectRef<Shown>('Plan').implement({
  description: 'An agreement to pay one person’s debts by installments.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The plan.' }),
    debtor: t.exposeString('nameShown', {
      nullable: true,
      description: 'Who pays. Null if withheld.',
    }),
    partyId: t.id({
      nullable: true,
      description: 'Their record. Null if withheld.',
      resolve: ({ nameShown, partyId }) => nameShown && partyId,
    }),
    cases: t.expose('views', { type: [CaseRef], description: 'The cases it covers.' }),
    agreedOn: t.expose('agreedOn', { type: 'Day', description: 'When it was made.' }),
    signedOn: t.expose('signedOn', {
      type: 'Day',
      nullable: true,
      description: 'When the schedule was signed.',
    }),
    frequency: t.expose('frequency', {
      type: enumOf(frequency),
      description: 'How often an installment is due.',
    }),
    instalmentCents: t.expose('instalmentCents', {
      type: 'Cents',
      description: 'Each installment but the last.',
    }),
    instalments: t.expose('instalments', { type: [InstalmentType], description: 'The schedule.' }),
    balanceCents: t.expose('balanceCents', {
      type: 'Cents',
      description: 'What is still owed under it.',
    }),
    arrearsCents: t.expose('arrearsCents', { type: 'Cents', description: 'What is past due.' }),
    daysOverdue: t.exposeInt('daysOverdue', {
      description: 'Days since the oldest unpaid installment was due.',
    }),
    isDelinquent: t.exposeBoolean('isDelinquent', {
      description: 'Whether that is beyond the court’s days of grace.',
    }),
    nextDueOn: t.field({
      type: 'Day',
      nullable: true,
      description: 'When the oldest unpaid installment is due.',
      resolve: ({ next }) => next?.dueOn,
    }),
    nextCents: t.field({
      type: 'Cents',
      nullable: true,
      description: 'What is unpaid of it.',
      resolve: ({ next }) => next?.cents,
    }),
    lateNoticesOn: t.field({
      type: ['Day'],
      description: 'When late notices were docketed.',
      resolve: ({ lateNotices }): CourtDay[] => lateNotices.map(({ on }) => on),
    }),
    means: t.field({
      type: outputOf(means),
      nullable: true,
      description: 'Their income and expenses, for those who may agree plans.',
      resolve: (plan, _, { context }) =>
        permits(context.actor, 'ASSESS_FEES', { court: plan.court }) ? plan.means : undefined,
    }),
    ended: t.expose('ended', {
      type: Ending,
      nullable: true,
      description: 'Null unless it was canceled or replaced.',
    }),
  }),
});

const byId = argumentsOf({ id: id.describe('The plan.') });

builder.queryField('plan', (t) =>
  t.field({
    type: PlanType,
    nullable: true,
    description: 'One payment plan.',
    args: byId.args,
    resolve: (_, given, { context }) => planShown(byId.parse(given).id, context),
  }),
);

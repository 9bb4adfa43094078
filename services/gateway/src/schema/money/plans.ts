import { permits } from '@courtroll/access';
import { courtDay, id, isPresent, refuse, someCents, type CourtDay } from '@courtroll/kernel';
import { familyIds } from '@courtroll/parties-projection';
import { frequency, MAX_INSTALMENTS, means, scheduleOf, type Progress } from '@courtroll/plans';
import { builder } from '../builder';
import { Ending } from '../cases/participants';
import { argumentsOf, enumOf, outputOf } from '../derive';
import { CaseRef, PartyRef } from '../refs';
import { planShown, type PlanShown } from './shown';

const MAX_PLANS = 50;

const InstalmentType = builder.objectRef<Progress['instalments'][number]>('Instalment').implement({
  description: 'One payment that a plan calls for.',
  fields: (t) => ({
    dueOn: t.expose('dueOn', { type: 'Day', description: 'When.' }),
    amountCents: t.expose('cents', { type: 'Cents', description: 'How much.' }),
    owingCents: t.expose('owingCents', { type: 'Cents', description: 'How much of it is unpaid.' }),
  }),
});

export const PlanType = builder.objectRef<PlanShown>('Plan').implement({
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

builder.objectField(PartyRef, 'plans', (t) =>
  t.field({
    type: [PlanType],
    description: `Their latest ${MAX_PLANS} payment plans, newest first, ended ones included.`,
    async resolve(party, _, { context }) {
      const { items } = await context.budget.page(() =>
        context.cashOffice.plansOf(familyIds(party), { first: MAX_PLANS }),
      );
      const plans = await Promise.all(items.map(({ item }) => planShown(item.id, context)));
      // Listing a plan under a party would name a debtor whom its cases withhold.
      return plans.filter(isPresent).filter(({ nameShown }) => nameShown);
    },
  }),
);

const proposal = argumentsOf({
  totalCents: someCents.describe('All that is to be paid.'),
  instalmentCents: someCents.describe('Each installment but the last.'),
  firstDueOn: courtDay.describe('When the first is due.'),
  frequency: frequency.describe('How often.'),
});

builder.queryField('planSchedule', (t) =>
  t.field({
    type: [InstalmentType],
    description: 'The schedule that these terms would give. A dry run of `agreePlan` gives terms.',
    args: proposal.args,
    resolve(_, given) {
      const { totalCents, ...terms } = proposal.parse(given);
      if (totalCents / terms.instalmentCents > MAX_INSTALMENTS)
        refuse('INVALID', 'PLAN_TOO_LONG', 'That is too many installments.', 'instalmentCents');
      return scheduleOf(terms, totalCents).map((one) => ({ ...one, owingCents: one.cents }));
    },
  }),
);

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

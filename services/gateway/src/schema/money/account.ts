import {
  accountSlice,
  adjustmentKind,
  balanceOf,
  debtsOf,
  interestAccrued,
  nextDueOn,
  type AdjustmentKind,
  type Debt,
} from '@courtroll/accounts';
import { feeKind } from '@courtroll/courts';
import type { CaseView } from '@courtroll/dockets-projection';
import { isPresent, sumOf, totalOf, unique } from '@courtroll/kernel';
import { isHeld, isPayable, parcelsSlice } from '@courtroll/ledger';
import type { Context } from '../../context';
import { builder } from '../builder';
import { participantsIn, ParticipantType } from '../cases/participants';
import { enumOf } from '../derive';
import { CaseRef, inCase, type InCase } from '../refs';
import { FundShareType } from './allocations';
import { HeldType } from './held';
import { PlanType } from './plans';
import { nameIn, planShown } from './shown';

async function interestOn(
  view: CaseView,
  debts: readonly Debt[],
  context: Context,
): Promise<number> {
  const { today } = await context.profile(view.case.court);
  return sumOf(debts, (debt) => interestAccrued(debt, today));
}

const AdjustmentType = builder
  .objectRef<{ kind: AdjustmentKind; cents: number }>('Adjustment')
  .implement({
    description: 'The net of one kind of change to a debt.',
    fields: (t) => ({
      kind: t.expose('kind', { type: enumOf(adjustmentKind), description: 'The kind.' }),
      amountCents: t.expose('cents', {
        type: 'Cents',
        description: 'Negative where it lowers the debt.',
      }),
    }),
  });

const DebtType = builder.objectRef<InCase<Debt>>('Debt').implement({
  description: 'One fine, fee or restitution in a case.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Send it as `obligationId`.' }),
    fee: t.exposeString('fee', { description: 'The code in the court’s fees.' }),
    name: t.exposeString('name', { description: 'What it is.' }),
    kind: t.expose('kind', { type: enumOf(feeKind), description: 'What sort of debt it is.' }),
    priority: t.exposeInt('priority', { description: 'A part payment goes to the lowest first.' }),
    debtor: t.field({
      type: ParticipantType,
      nullable: true,
      description: 'Who owes it, if that is known.',
      resolve: ({ view, debtorId }, _, { context }) =>
        participantsIn(view, context.actor, [debtorId])[0],
    }),
    chargeId: t.exposeID('chargeId', { nullable: true, description: 'The count it belongs to.' }),
    payee: t.string({
      nullable: true,
      description: 'Whom it is paid out to. Null for a fund’s money, or if withheld.',
      resolve: ({ view, payee }, _, { context }) => nameIn(view, payee, context.actor),
    }),
    assessedOn: t.expose('assessedOn', { type: 'Day', description: 'When it was posted.' }),
    dueOn: t.expose('dueOn', {
      type: 'Day',
      nullable: true,
      description: 'Null while deferred until further order.',
    }),
    isDeferred: t.boolean({
      description: 'Whether its due date was put off.',
      resolve: ({ isDeferred }) => isDeferred ?? false,
    }),
    isOnPlan: t.boolean({
      description: 'Whether a payment plan sets when it is due.',
      resolve: ({ view, debtorId }) =>
        view.state(accountSlice).plans.some((plan) => plan.debtorId === debtorId),
    }),
    assessedCents: t.expose('orderedCents', {
      type: 'Cents',
      description: 'As it now stands ordered. 0 once reversed.',
    }),
    adjustments: t.field({
      type: [AdjustmentType],
      description:
        'Waivers, credits and the like, which together with payments explain what is owing.',
      resolve: ({ adjustments }) =>
        adjustmentKind.options.flatMap((kind) =>
          adjustments[kind] && kind !== 'ORDERED' && kind !== 'INTEREST'
            ? { kind, cents: adjustments[kind] }
            : [],
        ),
    }),
    paidCents: t.expose('paidCents', {
      type: 'Cents',
      description: 'Paid in money, in this case.',
    }),
    owingCents: t.expose('liableCents', {
      type: 'Cents',
      description: 'What its debtor must still pay. For a joint debt, the one sum that all owe.',
    }),
    interestPercent: t.exposeFloat('interestPercent', {
      nullable: true,
      description: 'The yearly rate of interest.',
    }),
    accruedInterestCents: t.field({
      type: 'Cents',
      description: 'Interest to today that is not posted yet.',
      resolve: (debt, _, { context }) => interestOn(debt.view, [debt], context),
    }),
    isJoint: t.boolean({
      description: 'Whether co-debtors owe it too.',
      resolve: ({ joint, coDebts = [] }) => joint !== undefined || coDebts.length > 0,
    }),
    countedAsId: t.id({
      description: 'The debt under which the books count it: itself, or a co-debtor’s.',
      resolve: ({ id, joint }) => joint?.obligationId ?? id,
    }),
    isCountedHere: t.boolean({
      description: 'False where the books count it under a co-debtor.',
      resolve: ({ joint }) => !joint,
    }),
  }),
});

const AccountType = builder.objectRef<CaseView>('Account').implement({
  description: 'The money of a case.',
  fields: (t) => ({
    debts: t.field({
      type: [DebtType],
      description: 'Every debt, oldest first, reversed ones included.',
      resolve: (view) => inCase(view, debtsOf(view)),
    }),
    debtors: t.field({
      type: [ParticipantType],
      description: 'Those against whom anything has been assessed.',
      resolve: (view, _, { context }) =>
        participantsIn(
          view,
          context.actor,
          debtsOf(view).map(({ debtorId }) => debtorId),
        ),
    }),
    assessedCents: t.field({
      type: 'Cents',
      description: 'All that now stands ordered.',
      resolve: (view) => sumOf(debtsOf(view), ({ orderedCents }) => orderedCents),
    }),
    paidCents: t.field({
      type: 'Cents',
      description: 'Paid in money, here or in an earlier system.',
      resolve: (view) =>
        sumOf(
          debtsOf(view),
          ({ paidCents, adjustments }) => paidCents - (adjustments.PAID_BEFORE ?? 0),
        ),
    }),
    balanceCents: t.field({
      type: 'Cents',
      description: 'What would pay it off today, accrued interest included.',
      resolve: async (view, _, { context }) =>
        balanceOf(view) + (await interestOn(view, debtsOf(view), context)),
    }),
    nextDueOn: t.field({
      type: 'Day',
      nullable: true,
      description: 'The earliest due date of what is owing. A plan has its own.',
      resolve: nextDueOn,
    }),
    funds: t.field({
      type: [FundShareType],
      description: 'What each fund has had.',
      resolve(view) {
        const shares = view.state(parcelsSlice).flatMap((parcel) => parcel.shares);
        return unique(shares.map(({ fund }) => fund)).map((fund) => ({
          fund,
          court: view.case.court,
          cents: totalOf(shares.filter((share) => share.fund === fund)),
        }));
      },
    }),
    held: t.field({
      type: [HeldType],
      description: 'Trust and prepaid money, and restitution and refunds not yet paid out.',
      resolve: (view) =>
        view
          .state(parcelsSlice)
          .filter((parcel) => isHeld(parcel) || isPayable(parcel))
          .map((parcel) => ({ ...parcel, court: view.case.court, caseId: view.id })),
    }),
    hold: t.string({
      nullable: true,
      description: 'Why payouts are stopped by hand, if they are.',
      resolve: (view) => view.state(accountSlice).hold,
    }),
    plans: t.field({
      type: [PlanType],
      description: 'The payment plans in force, where the caller may see all their cases.',
      resolve: async (view, _, { context }) =>
        (
          await Promise.all(
            unique(view.state(accountSlice).plans.map(({ planId }) => planId)).map((planId) =>
              planShown(planId, context),
            ),
          )
        ).filter(isPresent),
    }),
  }),
});

builder.objectField(CaseRef, 'account', (t) =>
  t.field({
    type: AccountType,
    description: 'What is owed, paid and held.',
    resolve: (view) => view,
  }),
);

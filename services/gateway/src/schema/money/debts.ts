import {
  accountSlice,
  adjustmentKind,
  interestAccrued,
  type AdjustmentKind,
  type Debt,
} from '@courtroll/accounts';
import { feeKind } from '@courtroll/courts';
import type { CaseView } from '@courtroll/dockets-projection';
import { sumOf } from '@courtroll/kernel';
import type { Context } from '../../context';
import { builder } from '../builder';
import { participantsIn, ParticipantType } from '../cases/participants';
import { enumOf } from '../derive';
import type { InCase } from '../refs';
import { nameIn } from './shown';

export async function interestOn(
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

export const DebtType = builder.objectRef<InCase<Debt>>('Debt').implement({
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

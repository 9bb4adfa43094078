import { bailDecision, bailOrderFor, bailSlice, bondKind, type BailOrder } from '@courtroll/bail';
import { participantsSlice } from '@courtroll/cases';
import type { CaseView } from '@courtroll/dockets-projection';
import { isPresent } from '@courtroll/kernel';
import type { Context } from '../../context';
import { builder } from '../builder';
import { participantsIn, ParticipantType } from '../cases/participants';
import { CodedType } from '../courts';
import { enumOf } from '../derive';
import { CaseRef, inCase, type InCase } from '../refs';

/** The name of a participant, unless they are withheld from the caller. */
export const nameOfParticipant = (
  view: CaseView,
  id: string,
  { actor }: Context,
): string | undefined => participantsIn(view, actor, [id])[0]?.name;

const isUnder = (view: CaseView, { orderId }: BailOrder): boolean =>
  view.state(participantsSlice).some(({ id }) => bailOrderFor(view, id)?.orderId === orderId);

const OrderType = builder.objectRef<InCase<BailOrder>>('BailOrder').implement({
  description: 'What a court ordered about one person’s bail.',
  fields: (t) => ({
    id: t.exposeID('orderId', { description: 'The same in every case that it covers.' }),
    participantId: t.exposeID('participantId', { description: 'Whom it is for, in this case.' }),
    name: t.string({
      nullable: true,
      description: 'Their name in the case.',
      resolve: ({ view, participantId }, _, { context }) =>
        nameOfParticipant(view, participantId, context),
    }),
    decision: t.expose('decision', {
      type: enumOf(bailDecision),
      description: 'What was ordered.',
    }),
    isCurrent: t.boolean({
      description: 'False once a later order has replaced it.',
      resolve: (order) => isUnder(order.view, order),
    }),
    on: t.expose('on', { type: 'Day', description: 'When.' }),
    judge: t.exposeString('judgeName', { description: 'By whom.' }),
    amountCents: t.expose('amountCents', {
      type: 'Cents',
      description: 'For all its cases together.',
    }),
    kinds: t.expose('kinds', {
      type: [enumOf(bondKind)],
      description: 'How it may be posted. Empty for any way.',
    }),
    conditions: t.expose('conditions', { type: [CodedType], description: 'The terms of release.' }),
    terms: t.exposeString('terms', { nullable: true, description: 'Any others.' }),
    reason: t.exposeString('reason', { nullable: true, description: 'Why.' }),
    otherCases: t.field({
      type: [CaseRef],
      description: 'The other cases that it still covers, of those that the caller may see.',
      async resolve(order, _, { context }) {
        const others = order.caseIds.filter((caseId) => caseId !== order.view.id);
        const views = await Promise.all(others.map((caseId) => context.case(caseId)));
        return views.filter(isPresent).filter((view) => isUnder(view, order));
      },
    }),
  }),
});

builder.objectField(CaseRef, 'bailOrders', (t) =>
  t.field({
    type: [OrderType],
    description: 'Every bail order in the case, oldest first.',
    resolve: (view, _, { context }) =>
      inCase(view, view.state(bailSlice).orders).filter(({ participantId }) =>
        nameOfParticipant(view, participantId, context),
      ),
  }),
);

builder.objectField(ParticipantType, 'bailOrder', (t) =>
  t.field({
    type: OrderType,
    nullable: true,
    description: 'The order now in force for them.',
    resolve({ view, id, partyId }) {
      const order = partyId ? bailOrderFor(view, id) : undefined;
      return order && { ...order, view };
    },
  }),
);

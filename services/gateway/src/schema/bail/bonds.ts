import { balanceOf } from '@courtroll/accounts';
import {
  BOND_MOVEMENTS,
  BOND_STEPS,
  bondKind,
  bondNeed,
  bondStatus,
  centsMoved,
  forfeitedOn,
  needOf,
  owingOn,
  securedBy,
  type BondEvent,
} from '@courtroll/bail';
import { addDays, sumOf } from '@courtroll/kernel';
import { builder } from '../builder';
import { ParticipantType } from '../cases/participants';
import { enumOf } from '../derive';
import { nameIn } from '../money/shown';
import { CaseRef } from '../refs';
import { bondsOn, type ShownBond } from './shown';

const EventType = builder.objectRef<BondEvent>('BondEvent').implement({
  description: 'Something that happened to a bond or its money.',
  fields: (t) => ({
    title: t.string({
      description: 'What.',
      resolve: ({ step, movement = 'RECEIPT' }) =>
        step ? BOND_STEPS[step] : BOND_MOVEMENTS[movement],
    }),
    on: t.expose('on', { type: 'Day', description: 'When.' }),
    amountCents: t.field({
      type: 'Cents',
      nullable: true,
      description: 'How much it concerned.',
      resolve: ({ cents, change }) => (change ? centsMoved(change) : cents),
    }),
    reason: t.exposeString('reason', { nullable: true, description: 'Why.' }),
    recordedBy: t.string({
      description: 'Who keyed it.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
  }),
});

const AMOUNTS: Record<string, [description: string, of: (bond: ShownBond) => number]> = {
  amountCents: ['What was posted.', (bond) => bond.amountCents],
  securedCents: ['What a forfeiture could take now.', securedBy],
  interestCents: ['What the bank has paid on its cash.', (bond) => bond.interestCents],
  heldCents: ['Cash that is still held.', ({ money }) => money.heldCents],
  appliedCents: ['Cash that has paid debts.', ({ money }) => money.appliedCents],
  refundDueCents: ['Cash that waits to be paid out.', ({ money }) => money.refundDueCents],
  refundedCents: ['Cash that has been paid out.', ({ money }) => money.refundedCents],
  reversedCents: ['Cash that was voided, transferred or dishonored.', (bond) => bond.reversedCents],
  forfeitedCents: ['What stands forfeited, after any remission.', forfeitedOn],
  unpaidCents: ['What its maker still owes of that.', (bond) => owingOn(bond.keeper, bond)],
};

export const BondType = builder.objectRef<ShownBond>('Bond').implement({
  description: 'One bond. It is the same in every case that it covers.',
  fields: (t) => ({
    ...Object.fromEntries(
      Object.entries(AMOUNTS).map(([name, [description, resolve]]) => [
        name,
        t.field({ type: 'Cents', description, resolve }),
      ]),
    ),
    number: t.exposeInt('number', { description: 'Consecutive within the court.' }),
    kind: t.expose('kind', { type: enumOf(bondKind), description: 'What secures it.' }),
    status: t.expose('status', { type: enumOf(bondStatus), description: 'Where it stands.' }),
    statusSince: t.expose('statusSince', { type: 'Day', description: 'Since when.' }),
    need: t.field({
      type: enumOf(bondNeed),
      nullable: true,
      description: 'What someone has to do about it.',
      resolve: (bond) => needOf(bond.keeper, bond),
    }),
    postedOn: t.expose('on', { type: 'Day', description: 'When it was posted.' }),
    participantId: t.exposeID('defendantId', {
      description: 'Its defendant, in the case through which it was reached.',
    }),
    name: t.exposeString('name', { description: 'Their name.' }),
    case: t.expose('keeper', {
      type: CaseRef,
      description: 'The case that keeps it and its money.',
    }),
    cases: t.field({
      type: [CaseRef],
      description: 'That case and the others it covers, of those that the caller may see.',
      async resolve({ keeper, alsoCovers }, _, { context }) {
        const others = await Promise.all(alsoCovers.map(({ caseId }) => context.case(caseId)));
        return [keeper, ...others.flatMap((view) => view ?? [])];
      },
    }),
    defendantOwesCents: t.field({
      type: 'Cents',
      description: 'What its defendant owes in those cases.',
      async resolve({ keeper, participantId, alsoCovers }, _, { context }) {
        const owed = [{ caseId: keeper.id, participantId }, ...alsoCovers].map(async (one) => {
          const view = await context.case(one.caseId);
          return view ? balanceOf(view, one.participantId) : 0;
        });
        return sumOf(await Promise.all(owed), Number);
      },
    }),
    postedBy: t.string({
      nullable: true,
      description: 'Its depositor or surety. Null if withheld.',
      resolve: ({ keeper, postedBy }, _, { context }) => nameIn(keeper, postedBy, context.actor),
    }),
    isDefendants: t.exposeBoolean('isDefendants', {
      description: 'Whether the defendant posted it.',
    }),
    needsConsent: t.boolean({
      description: 'Whether it is another’s cash, who has not agreed to its paying debts.',
      resolve: ({ kind, isDefendants, hasConsent }) =>
        kind === 'CASH' && !isDefendants && !hasConsent,
    }),
    security: t.exposeString('security', {
      nullable: true,
      description: 'The power number, or the property.',
    }),
    receiptNumber: t.exposeInt('receiptNumber', { nullable: true, description: 'For cash.' }),
    defaultedOn: t.expose('defaultedOn', {
      type: 'Day',
      nullable: true,
      description: 'The non-appearance that started its forfeiture.',
    }),
    forfeitureDueOn: t.field({
      type: 'Day',
      nullable: true,
      description: 'While forfeiture is pending: the day on which it is flagged.',
      async resolve({ status, statusSince, keeper }, _, { context }) {
        const days = (await context.profile(keeper.case.court)).find(
          'bailRules',
          'RULES',
        )?.forfeitureDays;
        return status === 'DEFAULTED' && days !== undefined
          ? addDays(statusSince, days)
          : undefined;
      },
    }),
    history: t.expose('history', {
      type: [EventType],
      description: 'Since posting, oldest first.',
    }),
  }),
});

builder.objectField(CaseRef, 'bonds', (t) =>
  t.field({
    type: [BondType],
    description: 'Every bond that covers the case, oldest first.',
    resolve: (view, _, { context }) => bondsOn(view, context),
  }),
);

builder.objectField(ParticipantType, 'bonds', (t) =>
  t.field({
    type: [BondType],
    description: 'Their bonds in the case, oldest first.',
    resolve: async ({ view, id }, _, { context }) =>
      (await bondsOn(view, context)).filter(({ defendantId }) => defendantId === id),
  }),
);

import {
  award,
  awardedCents,
  currentDecree,
  judgmentsSlice,
  judgmentStatus,
  outstandingCents,
  statusOf,
  unpaidInterestCents,
  type Judgment,
  type JudgmentVersion,
  type Satisfaction,
} from '@courtroll/judgments';
import { builder } from '../builder';
import { enumOf, outputOf } from '../derive';
import { CaseRef, inCase, type InCase } from '../refs';
import { docketedFields } from './docketed';
import { Ending, participantsIn, ParticipantType } from './participants';

const JudgmentVersionType = builder
  .objectRef<InCase<JudgmentVersion>>('JudgmentVersion')
  .implement({
    description: 'A judgment, whole, as it stood from one day.',
    fields: (t) => ({
      creditors: t.field({
        type: [ParticipantType],
        description: 'Whom it is for.',
        resolve: ({ view, creditorIds }, _, { context }) =>
          participantsIn(view, context.actor, creditorIds),
      }),
      debtors: t.field({
        type: [ParticipantType],
        description: 'Whom it is against.',
        resolve: ({ view, debtorIds }, _, { context }) =>
          participantsIn(view, context.actor, debtorIds),
      }),
      awards: t.expose('awards', { type: [outputOf(award)], description: 'What it awards.' }),
      totalCents: t.field({
        type: 'Cents',
        description: 'The sum of its money awards.',
        resolve: awardedCents,
      }),
      expiresOn: t.expose('expiresOn', {
        type: 'Day',
        nullable: true,
        description: 'The last day on which it can be enforced.',
      }),
      interestPercent: t.exposeFloat('interestPercent', {
        nullable: true,
        description: 'The yearly rate of simple interest that it bears.',
      }),
      reason: t.exposeString('reason', { nullable: true, description: 'Why it was amended.' }),
      ...docketedFields(t),
    }),
  });

const SatisfactionType = builder.objectRef<Satisfaction>('Satisfaction').implement({
  description: 'A satisfaction of judgment.',
  fields: (t) => ({
    amountCents: t.expose('amountCents', {
      type: 'Cents',
      nullable: true,
      description: 'The amount. Null: in full.',
    }),
    ...docketedFields(t),
  }),
});

const JudgmentType = builder.objectRef<InCase<Judgment>>('Judgment').implement({
  description: 'A civil judgment.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The judgment.' }),
    number: t.exposeInt('number', { description: 'Its number within the case.' }),
    status: t.field({
      type: enumOf(judgmentStatus),
      description: 'Where it stands.',
      resolve: statusOf,
    }),
    enteredOn: t.field({
      type: 'Day',
      description: 'When it was first entered.',
      resolve: ({ original }) => original.on,
    }),
    current: t.field({
      type: JudgmentVersionType,
      description: 'The judgment as it now stands.',
      resolve: (one) => ({ ...currentDecree(one), view: one.view }),
    }),
    versions: t.field({
      type: [JudgmentVersionType],
      description: 'Every version, oldest first.',
      resolve: ({ view, original, amendments }) => inCase(view, [original, ...amendments]),
    }),
    satisfactions: t.expose('satisfactions', {
      type: [SatisfactionType],
      description: 'Every satisfaction filed.',
    }),
    outstandingCents: t.field({
      type: 'Cents',
      description: 'What is not yet satisfied of the award, counted once for all debtors.',
      resolve: outstandingCents,
    }),
    unpaidInterestCents: t.field({
      type: 'Cents',
      description: 'Interest from its entry to today that is not satisfied. It is owed besides.',
      resolve: async (one, _, { context }) =>
        unpaidInterestCents(one, (await context.profile(one.view.case.court)).today),
    }),
    vacated: t.expose('vacated', {
      type: Ending,
      nullable: true,
      description: 'Null unless it was set aside.',
    }),
  }),
});

builder.objectField(CaseRef, 'judgments', (t) =>
  t.field({
    type: [JudgmentType],
    description: 'Every civil judgment, oldest first.',
    resolve: (view) => inCase(view, view.state(judgmentsSlice)),
  }),
);

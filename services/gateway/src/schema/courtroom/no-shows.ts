import { mention } from '@courtroll/cases';
import {
  absenteesOf,
  defaultsSlice,
  loadInSitting,
  sanctionsFor,
  type Absentee,
  type Default,
  type Sanctions,
} from '@courtroll/courtroom';
import { totalOf } from '@courtroll/kernel';
import { waitingOrders } from '@courtroll/papers';
import { builder } from '../builder';
import { SittingType } from '../calendar/sittings';
import { participantsIn } from '../cases/participants';
import { CaseRef, inCase, type InCase } from '../refs';

/** What reading one case and its defendant from the log costs, in records. */
const ABSENTEE_COST = 6;

export const DefaultType = builder.objectRef<InCase<Default>>('FailureToAppear').implement({
  description: 'A hearing that a defendant missed, and what followed.',
  fields: (t) => ({
    id: t.exposeID('defaultId', { description: 'The failure to appear.' }),
    hearingId: t.exposeID('hearingId', { description: 'The hearing.' }),
    participantId: t.exposeID('participantId', { description: 'The defendant.' }),
    on: t.expose('on', { type: 'Day', description: 'The day that they missed.' }),
    reason: t.exposeString('reason', { nullable: true, description: 'Why the rule was eased.' }),
    feeCents: t.field({
      type: 'Cents',
      description: 'The fees added.',
      resolve: ({ fees }) => totalOf(fees),
    }),
    addedChargeId: t.exposeID('chargeId', { nullable: true, description: 'The count added.' }),
    letterId: t.exposeID('letterId', { nullable: true, description: 'The courtesy letter.' }),
    answerBy: t.expose('answerBy', {
      type: 'Day',
      nullable: true,
      description: 'The letter’s due date.',
    }),
    unsignedWarrantId: t.id({
      nullable: true,
      description: 'The warrant, while it is a draft that awaits the judge.',
      resolve: ({ view, defaultId, participantId }, _, { context }) =>
        participantsIn(view, context.actor, [participantId])[0]?.name &&
        waitingOrders(view, { reference: defaultId })[0]?.paperId,
    }),
    warrantNumber: t.int({
      nullable: true,
      description: 'The warrant, once signed. Ask `warrant` whether it is still active.',
      resolve: ({ view, participantId, warrantNumber }, _, { context }) =>
        participantsIn(view, context.actor, [participantId])[0]?.name ? warrantNumber : undefined,
    }),
    recordedAt: t.expose('at', { type: 'Instant', description: 'When it was recorded.' }),
    recordedBy: t.string({
      description: 'By whom.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
    setAsideAt: t.field({
      type: 'Instant',
      nullable: true,
      description: 'When it was set aside.',
      resolve: ({ setAside }) => setAside?.at,
    }),
    setAsideBy: t.string({
      nullable: true,
      description: 'By whom.',
      resolve: ({ setAside }, _, { context }) => setAside && context.authorName(setAside.actorId),
    }),
    setAsideBecause: t.string({
      nullable: true,
      description: 'Why.',
      resolve: ({ setAside }) => setAside?.reason,
    }),
  }),
});

builder.objectField(CaseRef, 'failuresToAppear', (t) =>
  t.field({
    type: [DefaultType],
    description: 'Every failure to appear, oldest first, with those set aside.',
    resolve: (view) => inCase(view, view.state(defaultsSlice)),
  }),
);

const NoShowType = builder
  .objectRef<Absentee & Sanctions & { excuse?: string }>('NoShow')
  .implement({
    description: 'A defendant who has not come, and what `recordNoShows` would do.',
    fields: (t) => ({
      caseId: t.id({ description: 'The case.', resolve: ({ file }) => file.id }),
      caseNumber: t.string({ description: 'Its number.', resolve: ({ file }) => file.case.number }),
      hearingId: t.id({ description: 'The hearing.', resolve: ({ hearing }) => hearing.id }),
      participantId: t.id({
        description: 'The defendant.',
        resolve: ({ defendant }) => defendant.id,
      }),
      name: t.string({
        description: 'Their name.',
        resolve: ({ defendant }) => mention(defendant),
      }),
      excuse: t.exposeString('excuse', {
        nullable: true,
        description: 'Why it would pass them over.',
      }),
      feeCents: t.expose('feeCents', { type: 'Cents', description: 'The fees.' }),
      addedCharge: t.string({
        nullable: true,
        description: 'The charge added.',
        resolve: ({ file, offence }) => offence && file.profile.nameOf('offences', offence),
      }),
      answerDays: t.exposeInt('answerDays', {
        nullable: true,
        description: 'The days that a letter gives.',
      }),
      warrant: t.string({
        nullable: true,
        description: 'The type of warrant.',
        resolve: ({ warrant }) => warrant?.type.name,
      }),
      whyNoWarrant: t.exposeString('whyNoWarrant', {
        nullable: true,
        description: 'Why there is none, where the rule gives one.',
      }),
    }),
  });

builder.objectField(SittingType, 'noShows', (t) =>
  t.field({
    type: [NoShowType],
    description:
      'Those who have not come, in the cases where the caller may record that. It reads the log.',
    async resolve({ profile, id, places }, _, { context }) {
      context.budget.spend(ABSENTEE_COST * (places.length + 1));
      const tx = context.services.pipeline.consult(context.actor);
      const sitting = await loadInSitting({ court: profile.code, sittingId: id }, tx);
      const absentees = await absenteesOf(tx, sitting);
      return Promise.all(absentees.map(async (one) => ({ ...one, ...(await sanctionsFor(one)) })));
    },
  }),
);

import { sentenceAction } from '@courtroll/charges';
import {
  amendmentsSlice,
  countOutcome,
  effect,
  minutesSlice,
  nextDate,
  recording,
  type Amendment,
  type Minutes,
  type ProposedEntry,
} from '@courtroll/courtroom';
import { builder } from '../builder';
import { coded, CodedType } from '../courts';
import { enumOf, outputOf } from '../derive';
import { CaseRef, inCase, type InCase } from '../refs';
import { worksOn } from './staff';

const MinutesType = builder.objectRef<InCase<Minutes>>('Minutes').implement({
  description: 'What happened in court on one occasion, in one case.',
  fields: (t) => ({
    id: t.exposeID('entryId', {
      description: 'The entry from the bench, and its papers’ reference.',
    }),
    title: t.exposeString('title', { description: 'What kind of proceeding it was.' }),
    on: t.expose('on', { type: 'Day', description: 'Its day.' }),
    hearingId: t.exposeID('hearingId', { nullable: true, description: 'Null if not calendared.' }),
    participantId: t.exposeID('participantId', { nullable: true, description: 'The defendant.' }),
    presidedBy: t.field({
      type: CodedType,
      description: 'The judge who sat.',
      resolve: ({ view, presidedBy }, _, { context }) =>
        coded(context, view.case.court, 'judges', presidedBy),
    }),
    calledAt: t.exposeString('calledAt', {
      nullable: true,
      description: 'When first called, as HH:MM.',
    }),
    startedAt: t.exposeString('startedAt', { nullable: true, description: 'When it began.' }),
    endedAt: t.exposeString('endedAt', { nullable: true, description: 'When it ended.' }),
    recording: t.expose('recording', {
      type: enumOf(recording),
      nullable: true,
      description: 'How it was recorded.',
    }),
    recordingReference: t.exposeString('recordingReference', {
      nullable: true,
      description: 'The reporter, or where on the recording.',
    }),
    appeared: t.exposeStringList('appeared', { description: 'Who had checked in.' }),
    effect: t.expose('effect', { type: outputOf(effect), description: 'What it did at the time.' }),
    notes: t.string({
      nullable: true,
      description: 'The clerk’s notes. Until they are final, they are for courtroom staff alone.',
      resolve: ({ view, notes, entry }, _, { context }) =>
        entry || worksOn(view, context) ? notes : undefined,
    }),
    entryNumber: t.exposeInt('entry', {
      nullable: true,
      description: 'Their docket entry. Null while they are preliminary.',
    }),
    keyedBy: t.string({
      description: 'Who keyed it.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
    approvedBy: t.string({
      nullable: true,
      description: 'The judge who approved it, if it awaited one.',
      resolve: ({ approverId }, _, { context }) => approverId && context.authorName(approverId),
    }),
  }),
});

const ProposedType = builder.objectRef<InCase<ProposedEntry>>('ProposedBenchEntry').implement({
  description: 'An entry from the bench that awaits a judge, or that was returned.',
  fields: (t) => ({
    id: t.exposeID('entryId', { description: 'The entry.' }),
    hearingId: t.exposeID('hearingId', { nullable: true, description: 'Null if not calendared.' }),
    participantId: t.exposeID('participantId', { nullable: true, description: 'The defendant.' }),
    counts: t.field({
      type: [outputOf(countOutcome)],
      description: 'As keyed.',
      resolve: ({ keyed }) => keyed.counts,
    }),
    notes: t.string({
      nullable: true,
      description: 'As keyed.',
      resolve: ({ keyed }) => keyed.notes,
    }),
    next: t.field({
      type: outputOf(nextDate),
      nullable: true,
      description: 'As keyed.',
      resolve: ({ keyed }) => keyed.next,
    }),
    effect: t.expose('effect', { type: outputOf(effect), description: 'What it would do.' }),
    keyedBy: t.string({
      description: 'Who keyed it.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
    isOwn: t.boolean({
      description: 'Whether the caller did.',
      resolve: ({ actorId }, _, { context }) => actorId === context.actor.id,
    }),
    returnedBecause: t.exposeString('returned', {
      nullable: true,
      description: 'Null while it waits.',
    }),
  }),
});

const AmendmentType = builder.objectRef<InCase<Amendment>>('OutcomeAmendment').implement({
  description: 'A request to amend or undo outcomes that were posted from the courtroom.',
  fields: (t) => ({
    id: t.exposeID('amendmentId', { description: 'The amendment.' }),
    participantId: t.exposeID('participantId', { description: 'The defendant.' }),
    counts: t.expose('counts', {
      type: [outputOf(countOutcome)],
      description: 'As they should stand.',
    }),
    sentenceAction: t.expose('sentenceAction', {
      type: enumOf(sentenceAction),
      description: 'What a change of sentence alone is called.',
    }),
    reason: t.exposeString('reason', { description: 'Why.' }),
    effect: t.expose('effect', { type: outputOf(effect), description: 'What it does, or would.' }),
    requestedAt: t.expose('at', { type: 'Instant', description: 'When it was asked for.' }),
    requestedBy: t.string({
      description: 'By whom.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
    isOwn: t.boolean({
      description: 'Whether the caller asked.',
      resolve: ({ actorId }, _, { context }) => actorId === context.actor.id,
    }),
    isApproved: t.boolean({
      nullable: true,
      description: 'Null while it waits.',
      resolve: ({ answer }) => answer?.isApproved,
    }),
    answeredAt: t.field({
      type: 'Instant',
      nullable: true,
      description: 'When it was answered.',
      resolve: ({ answer }) => answer?.at,
    }),
    answeredBy: t.string({
      nullable: true,
      description: 'By whom.',
      resolve: ({ answer }, _, { context }) => answer && context.authorName(answer.actorId),
    }),
    declinedBecause: t.string({
      nullable: true,
      description: 'Why not.',
      resolve: ({ answer }) => answer?.reason,
    }),
  }),
});

builder.objectFields(CaseRef, (t) => ({
  minutes: t.field({
    type: [MinutesType],
    description: 'Every entry posted from the bench, oldest first.',
    resolve: (view) => inCase(view, view.state(minutesSlice).posted),
  }),
  proposedEntries: t.field({
    type: [ProposedType],
    description: 'Entries that await a judge or were returned. For courtroom staff alone.',
    resolve: (view, _, { context }) =>
      worksOn(view, context) ? inCase(view, view.state(minutesSlice).proposed) : [],
  }),
  amendments: t.field({
    type: [AmendmentType],
    description: 'Amendments, oldest first. Only courtroom staff see those not approved.',
    resolve: (view, _, { context }) =>
      inCase(view, view.state(amendmentsSlice)).filter(
        ({ answer }) => answer?.isApproved || worksOn(view, context),
      ),
  }),
}));

import {
  deadlinesSlice,
  deadlineStatus,
  isOverdue,
  moveCause,
  wasMetLate,
  type Deadline,
  type DeadlineStep,
} from '@courtroll/deadlines';
import { builder } from '../builder';
import { coded, CodedType } from '../courts';
import { enumOf } from '../derive';
import { CaseRef, inCase, type InCase } from '../refs';

const StepType = builder.objectRef<DeadlineStep>('DeadlineStep').implement({
  description: 'The setting of a deadline, or a change to it.',
  fields: (t) => ({
    status: t.expose('status', { type: enumOf(deadlineStatus), description: 'As this left it.' }),
    dueOn: t.field({ type: 'Day', description: 'As this left it.', resolve: ({ due }) => due.on }),
    dueTime: t.string({
      nullable: true,
      description: 'As this left it.',
      resolve: ({ due }) => due.time,
    }),
    cause: t.expose('cause', {
      type: enumOf(moveCause),
      nullable: true,
      description: 'What moved it, if it moved.',
    }),
    reason: t.exposeString('reason', { nullable: true, description: 'Why.' }),
    recordedAt: t.expose('at', { type: 'Instant', description: 'When it was recorded.' }),
    recordedBy: t.string({
      description: 'Whose action it was.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
  }),
});

export const DeadlineType = builder.objectRef<InCase<Deadline>>('Deadline').implement({
  description: 'Something that is due in a case.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The deadline.' }),
    name: t.exposeString('name', { description: 'What is due.' }),
    status: t.expose('status', { type: enumOf(deadlineStatus), description: 'Where it stands.' }),
    dueOn: t.field({ type: 'Day', description: 'Its last day.', resolve: ({ due }) => due.on }),
    dueTime: t.string({
      nullable: true,
      description: 'By the court’s clock, as HH:MM. Null for midnight.',
      resolve: ({ due }) => due.time,
    }),
    expiresAt: t.field({
      type: 'Instant',
      description: 'When it is too late.',
      resolve: ({ due }) => due.expiresAt,
    }),
    warnDays: t.exposeInt('warnDays', { description: 'Days before it that it is flagged.' }),
    isOverdue: t.boolean({
      description: 'Whether it is open and past, by the clock.',
      resolve: (one, _, { context }) => isOverdue(one, context.log.now),
    }),
    wasMetLate: t.boolean({
      description: 'Whether it was met, but not in time.',
      resolve: wasMetLate,
    }),
    endedOn: t.expose('endedOn', {
      type: 'Day',
      nullable: true,
      description: 'When it was met or lapsed.',
    }),
    isEndedByHand: t.boolean({
      description: 'Whether someone closed it, so that it can be reopened.',
      resolve: ({ isEndedByHand = false }) => isEndedByHand,
    }),
    followsDuty: t.boolean({
      description:
        'Whether it belongs to something ordered, such as a condition, which alone can meet it.',
      resolve: ({ duty }) => duty !== undefined,
    }),
    rule: t.exposeString('rule', {
      nullable: true,
      description: 'The code of the rule that set it.',
    }),
    startedBy: t.exposeString('startedBy', {
      nullable: true,
      description: 'What it is counted from.',
    }),
    startedOn: t.field({
      type: 'Day',
      nullable: true,
      description: 'The day of that.',
      resolve: ({ trigger }) => trigger?.on,
    }),
    startedByEntry: t.int({
      nullable: true,
      description: 'Its docket entry, if it is one.',
      resolve: ({ trigger }) => trigger?.entry,
    }),
    participantId: t.exposeID('participantId', {
      nullable: true,
      description: 'The one participant whom it concerns.',
    }),
    staffRole: t.field({
      type: CodedType,
      nullable: true,
      description: 'The role whose queue it is in.',
      resolve: ({ staffRole, view }, _, { context }) =>
        staffRole ? coded(context, view.case.court, 'roles', staffRole) : undefined,
    }),
    history: t.expose('history', {
      type: [StepType],
      description: 'Its setting and every change, oldest first.',
    }),
  }),
});

builder.objectField(CaseRef, 'deadlines', (t) =>
  t.field({
    type: [DeadlineType],
    description: 'Every deadline of the case, earliest first.',
    resolve: (view) =>
      inCase(view, view.state(deadlinesSlice)).sort((a, b) =>
        a.due.expiresAt.localeCompare(b.due.expiresAt),
      ),
  }),
);

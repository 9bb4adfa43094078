import { sentenceTerm } from '@courtroll/charges';
import {
  hoursWorked,
  isOver,
  nameOfTerm,
  orderedBy,
  releaseOf,
  REPORT_USES,
  servedTerms,
  spansOf,
  standingOf,
  termOfDuty,
  termReportKind,
  termStanding,
  type Release,
  type ServedTerm,
  type Span,
  type TermReport,
} from '@courtroll/compliance';
import { deadlinesSlice } from '@courtroll/deadlines';
import type { CaseView } from '@courtroll/dockets-projection';
import { daysBetween, grouped } from '@courtroll/kernel';
import { builder } from '../builder';
import { enumOf, outputOf } from '../derive';
import { CaseRef } from '../refs';

const ReportType = builder.objectRef<TermReport>('TermReport').implement({
  description: 'Something recorded about how a term is being served.',
  fields: (t) => ({
    kind: t.expose('kind', { type: enumOf(termReportKind), description: 'What.' }),
    title: t.string({
      description: 'That, in words.',
      resolve: ({ kind }) => REPORT_USES[kind].title,
    }),
    on: t.expose('on', { type: 'Day', description: 'When.' }),
    entryNumber: t.exposeInt('entry', { description: 'Its docket entry.' }),
    hours: t.exposeFloat('hours', { nullable: true, description: 'The hours worked.' }),
    days: t.exposeInt('days', { nullable: true, description: 'The days credited or excluded.' }),
    lastDay: t.expose('lastDay', { type: 'Day', nullable: true, description: 'The new last day.' }),
    note: t.exposeString('note', { nullable: true, description: 'Anything more.' }),
  }),
});

const SpanType = builder.objectRef<Span>('TermSpan').implement({
  description: 'When a term with a length runs. Its first and last days both count.',
  fields: (t) => ({
    startsOn: t.expose('startsOn', { type: 'Day', description: 'Its first day.' }),
    estimatedEnd: t.expose('estimatedEnd', {
      type: 'Day',
      nullable: true,
      description: 'As its length, credit and excluded days give it.',
    }),
    overriddenEnd: t.expose('overriddenEnd', {
      type: 'Day',
      nullable: true,
      description: 'As someone fixed it.',
    }),
    extendedEnd: t.expose('extendedEnd', {
      type: 'Day',
      nullable: true,
      description: 'As it was extended.',
    }),
    actualEnd: t.expose('actualEnd', {
      type: 'Day',
      nullable: true,
      description: 'As it really ended.',
    }),
    endsOn: t.expose('endsOn', {
      type: 'Day',
      nullable: true,
      description: 'The one of those that governs. Null for a term with no end.',
    }),
    creditDays: t.exposeInt('creditDays', { description: 'Days that count as served.' }),
    excludedDays: t.exposeInt('excludedDays', { description: 'Days that do not count.' }),
  }),
});

type ShownTerm = ServedTerm & { readonly span?: Span; readonly view: CaseView };

const TermType = builder.objectRef<ShownTerm>('ServedTerm').implement({
  description: 'A term in force that is served and not paid.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The term. It keeps this when its sentence is modified.' }),
    name: t.string({ description: 'Its kind and detail.', resolve: nameOfTerm }),
    chargeId: t.exposeID('chargeId', {
      nullable: true,
      description: 'Its count, if it is on one.',
    }),
    ordered: t.field({
      type: outputOf(sentenceTerm),
      description: 'As the sentence has it.',
      resolve: (term) => term,
    }),
    status: t.field({
      type: enumOf(termStanding),
      description: 'How it stands.',
      resolve: (term) => standingOf(term).status,
    }),
    hoursWorked: t.float({
      description: 'For community service: the hours done.',
      resolve: hoursWorked,
    }),
    dueOn: t.field({
      type: 'Day',
      nullable: true,
      description: 'When it must be finished, with any extension.',
      resolve: (term) =>
        term.view.state(deadlinesSlice).find(({ duty }) => termOfDuty([term], duty))?.due.on ??
        orderedBy(term),
    }),
    span: t.expose('span', {
      type: SpanType,
      nullable: true,
      description: 'When it runs, if it has a length.',
    }),
    reports: t.expose('reports', {
      type: [ReportType],
      description: 'Those that stand, oldest first.',
    }),
    reportable: t.field({
      type: [enumOf(termReportKind)],
      description: 'What can be reported of it now.',
      resolve: (term) =>
        termReportKind.options.filter(
          (kind) => !isOver(term) && REPORT_USES[kind].of.includes(term.kind),
        ),
    }),
  }),
});

interface Serving {
  readonly participantId: string;
  readonly terms: readonly ShownTerm[];
  readonly release?: Release;
}

const ServingType = builder.objectRef<Serving>('SentenceServing').implement({
  description: 'What one defendant has to serve in a case.',
  fields: (t) => ({
    participantId: t.exposeID('participantId', { description: 'The defendant.' }),
    terms: t.expose('terms', { type: [TermType], description: 'In the order of sentencing.' }),
    releaseOn: t.field({
      type: 'Day',
      nullable: true,
      description:
        'Their last day in custody on this case. Null with no custody, or with a term that has no end.',
      resolve: ({ release }) => release?.on,
    }),
    daysToRelease: t.int({
      nullable: true,
      description: 'From the first day of custody through that one.',
      resolve: ({ release }) =>
        release?.on && Math.max(1, daysBetween(release.firstDay, release.on) + 1),
    }),
  }),
});

builder.objectField(CaseRef, 'serving', (t) =>
  t.field({
    type: [ServingType],
    description: 'Custody, probation and conditions, for each defendant who has any.',
    resolve: (view) =>
      grouped(servedTerms(view), ({ participantId }) => participantId).map((terms) => {
        const spans = spansOf(terms);
        return {
          participantId: terms[0].participantId,
          terms: terms.map((term) => ({ ...term, view, span: spans.get(term.id) })),
          release: releaseOf(terms),
        };
      }),
  }),
);

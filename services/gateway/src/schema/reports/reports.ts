import { permitsAnywhere } from '@courtroll/access';
import type { Page } from '@courtroll/document-store';
import { permission } from '@courtroll/kernel';
import {
  columnKind,
  columnsOf,
  parameterKind,
  reportPeriod,
  REPORTS,
  runReport,
  type KeyedColumn,
  type Parameter,
  type Report,
  type ReportRun,
  type Row,
} from '@courtroll/reports';
import { z } from 'zod';
import { REPORT_COST } from '../../limits';
import { builder } from '../builder';
import { PageInfo, PAGING } from '../connection';
import { argumentsOf, enumOf } from '../derive';

builder.scalarType('ReportRow', {
  description:
    'A JSON object with a value for each column’s key: text, a number or null. Money is in cents.',
  serialize: (row) => row,
});

const ColumnRef = builder.objectRef<KeyedColumn>('ReportColumn').implement({
  description: 'A column of a report.',
  fields: (t) => ({
    key: t.exposeString('key', { description: 'Its key in each row.' }),
    heading: t.exposeString('heading', { description: 'Its heading.' }),
    kind: t.expose('kind', { type: enumOf(columnKind), description: 'What it holds.' }),
  }),
});

const ChoiceRef = builder.objectRef<[string, string]>('ReportChoice').implement({
  description: 'A value that a parameter can take.',
  fields: (t) => ({
    value: t.string({ description: 'What to send.', resolve: ([value]) => value }),
    label: t.string({ description: 'What to show.', resolve: ([, label]) => label }),
  }),
});

const ParameterRef = builder.objectRef<Parameter & { key: string }>('ReportParameter').implement({
  description: 'Something that narrows a report. None is required.',
  fields: (t) => ({
    key: t.exposeString('key', { description: 'The name to send it under.' }),
    label: t.exposeString('label', { description: 'Its label in a form.' }),
    description: t.exposeString('description', { description: 'What it does.' }),
    kind: t.expose('kind', { type: enumOf(parameterKind), description: 'What it takes.' }),
    table: t.exposeString('table', {
      nullable: true,
      description: 'For a code: the table it is from.',
    }),
    choices: t.field({
      type: [ChoiceRef],
      description: 'For a choice: its values.',
      resolve: ({ choices = {} }) => Object.entries(choices),
    }),
  }),
});

const DefinitionRef = builder.objectRef<Report>('ReportDefinition').implement({
  description: 'A report that can be run.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'Its name, such as trial-balance.' }),
    title: t.exposeString('title', { description: 'Its title.' }),
    group: t.exposeString('group', { description: 'What it is used for.' }),
    description: t.exposeString('description', { description: 'What it counts, and how.' }),
    permission: t.expose('permission', {
      type: enumOf(permission),
      description: 'What it takes to run it.',
    }),
    period: t.expose('period', {
      type: enumOf(reportPeriod),
      description: 'How it uses its days.',
    }),
    parameters: t.field({
      type: [ParameterRef],
      description: 'Its own parameters.',
      resolve: ({ parameters = {} }) =>
        Object.entries(parameters).map(([key, parameter]) => ({ ...parameter, key })),
    }),
    columns: t.field({
      type: [ColumnRef],
      description: 'Its columns, in order.',
      resolve: columnsOf,
    }),
  }),
});

const PageRef = builder.objectRef<Page<Row> & { run: ReportRun }>('ReportPage').implement({
  description:
    'One page of a report. Money in a case that the caller may not see is counted, and its names and numbers read “Withheld”.',
  fields: (t) => ({
    definition: t.field({
      type: DefinitionRef,
      description: 'The report.',
      resolve: ({ run }) => run.report,
    }),
    currency: t.string({
      description: 'The currency of its money.',
      resolve: ({ run }) => run.currency,
    }),
    rows: t.field({
      type: ['ReportRow'],
      description: 'This page’s rows.',
      resolve: ({ items }) => items.map(({ item }) => item),
    }),
    pageInfo: t.field({
      type: PageInfo,
      description: 'Where the page ends.',
      resolve: (page) => page,
    }),
    totals: t.field({
      type: 'ReportRow',
      description: 'The totals of the whole report, for the columns that have one.',
      resolve({ run }, _, { context }) {
        context.budget.spend(REPORT_COST);
        return run.totals();
      },
    }),
    totalCount: t.int({
      description: 'How many rows the whole report has.',
      resolve(page, _, { context }) {
        context.budget.spend(REPORT_COST);
        return page.count();
      },
    }),
  }),
});

/** The report checks the days itself, so that its refusal can quote them. */
const day = z.string().meta({ scalar: 'Day' });

const REQUEST = argumentsOf({
  name: z.string().describe('A name from `reports`.'),
  court: z.string().optional().describe('Absent: every court in which the caller may run it.'),
  from: day.optional().describe('The first day. Absent: the beginning.'),
  to: day.optional().describe('The last day. Absent: everything posted.'),
  parameters: z
    .array(
      z
        .object({
          key: z.string().describe('The parameter.'),
          value: z.string().describe('Its value, as text.'),
        })
        .meta({
          title: 'ReportArgument',
          description: 'A value for one of a report’s own parameters.',
        }),
    )
    .max(20)
    .default([])
    .describe('Values for its own parameters.'),
});

builder.queryFields((t) => ({
  reports: t.field({
    type: [DefinitionRef],
    description: 'The reports that the caller may run in some court.',
    resolve: (_, __, { context }) =>
      REPORTS.filter((report) => permitsAnywhere(context.actor, report.permission)),
  }),
  report: t.field({
    type: PageRef,
    description: 'Runs a report, and returns a page of it.',
    args: { ...REQUEST.args, ...PAGING.args },
    resolve(_, args, { context }) {
      const { parameters, ...request } = REQUEST.parse(args);
      const given = Object.fromEntries(parameters.map(({ key, value }) => [key, value]));
      return context.budget.page(async () => {
        context.budget.spend(REPORT_COST);
        const run = await runReport(context, { ...request, parameters: given });
        return { ...(await run.page(PAGING.parse(args))), run };
      });
    },
  }),
}));

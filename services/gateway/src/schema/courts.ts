import { audienceOf, permits, sees } from '@courtroll/access';
import {
  courtCode,
  findProfile,
  listCourts,
  TABLE_NAMES,
  tableName,
  TABLES,
  type Profile,
  type Row,
  type TableName,
} from '@courtroll/courts';
import {
  courtDay,
  line,
  permission,
  plainCode,
  refuse,
  type Actor,
  type Permission,
  type Scope,
} from '@courtroll/kernel';
import { tableAsCsv } from '@courtroll/schedules';
import { wordsOf } from '@courtroll/search';
import { z } from 'zod';
import type { Context } from '../context';
import { QUERY_COST } from '../limits';
import { builder } from './builder';
import { connection, pageOf } from './connection';
import { argumentsOf, enumOf, outputOf } from './derive';

export interface Coded {
  readonly code: string;
  readonly name: string;
}

export const CodedType = builder.objectRef<Coded>('Coded').implement({
  description: 'A code from one of the court’s tables, with its name.',
  fields: (t) => ({
    code: t.exposeString('code', { description: 'The code.' }),
    name: t.exposeString('name', { description: 'What staff see.' }),
  }),
});

export async function coded(
  context: Context,
  court: string,
  table: TableName,
  code: string,
): Promise<Coded> {
  return { code, name: (await context.profile(court)).nameOf(table, code) };
}

export function permissionsIn(actor: Actor, scope: Scope): Permission[] {
  return permission.options.filter((one) => permits(actor, one, scope));
}

const tableArguments = {
  on: courtDay.optional().describe('The day on which the rows must be in force. Absent: today.'),
  caseType: plainCode.optional().describe('Only rows that apply to this case type.'),
  search: line(100)
    .optional()
    .describe('Only rows whose code, name or statute holds each of these words.'),
  allVersions: z
    .boolean()
    .default(false)
    .describe('Every version of every row, in place of those in force.'),
};

function matching(rows: readonly Row[], search: string): Row[] {
  const words = wordsOf(search);
  const isTheCode = ({ code }: Row): number => Number(code.toLowerCase() === search.toLowerCase());
  return rows
    .filter((row) => {
      const text = wordsOf(`${row.code} ${row.name} ${'statute' in row ? row.statute : ''}`).join(
        ' ',
      );
      return words.every((word) => text.includes(word));
    })
    .sort((a, b) => isTheCode(b) - isTheCode(a));
}

export const CourtType = builder.objectRef<Profile>('Court').implement({
  description: 'A court, with its settings and tables.',
  fields: (t) => ({
    code: t.exposeString('code', { description: 'The code that commands name it by.' }),
    revision: t.exposeInt('revision', {
      description: 'Send it as `seenRevision` when editing the profile.',
    }),
    name: t.string({ description: 'Its name.', resolve: ({ settings }) => settings.name }),
    timeZone: t.string({
      description: 'The zone of its court days.',
      resolve: ({ settings }) => settings.timeZone,
    }),
    currency: t.string({
      description: 'The ISO 4217 currency of its amounts.',
      resolve: ({ settings }) => settings.currency,
    }),
    today: t.expose('today', { type: 'Day', description: 'The date at the court now.' }),
    sharesTablesOf: t.string({
      nullable: true,
      description: 'The court whose tables apply here too.',
      resolve: ({ settings }) => settings.sharesTablesOf,
    }),
    delegatedTables: t.field({
      type: [enumOf(tableName)],
      description: 'The tables that courts sharing these may change.',
      resolve: ({ settings }) => settings.delegatedTables,
    }),
    editableTables: t.field({
      type: [enumOf(tableName)],
      description: 'The tables that this court may change.',
      resolve: (profile) => TABLE_NAMES.filter((table) => profile.mayEdit(table)),
    }),
    permissions: t.field({
      type: [enumOf(permission)],
      description: 'What the caller may do here, in at least one type of case.',
      resolve: ({ scope }, _, { context }) => permissionsIn(context.actor, scope),
    }),
    weighedOffences: t.stringList({
      description: 'The codes, in capitals, of the offenses whose fine has ever gone by weight.',
      resolve: (profile) =>
        profile
          .allVersions('fines')
          .filter((versions) => versions.some(({ measure }) => measure === 'WEIGHT'))
          .flatMap(([first]) => first?.code.toUpperCase() ?? []),
    }),
    openableCaseTypes: t.field({
      type: [outputOf(TABLES.caseTypes)],
      description: 'The case types in force that the caller may open.',
      resolve: (profile, _, { context: { actor } }) =>
        profile.rows('caseTypes').filter(({ code: caseType, level }) => {
          const scope = { court: profile.code, caseType, level };
          return permits(actor, 'OPEN_CASES', scope) && sees(actor, audienceOf(scope));
        }),
    }),
  }),
});

function requireRole({ grants }: Actor, { code }: Profile): void {
  if (grants.every(({ court }) => court !== code)) {
    refuse('FORBIDDEN', 'NOT_PERMITTED', 'You have no role in this court.');
  }
}

builder.objectField(CourtType, 'tableCsv', (t) =>
  t.string({
    description: 'Every version of every row of a table, as the CSV that `loadTable` reads.',
    args: { table: t.arg({ type: enumOf(tableName), required: true, description: 'The table.' }) },
    resolve(profile, { table }, { context }) {
      requireRole(context.actor, profile);
      context.budget.spend(QUERY_COST + Math.ceil(profile.allVersions(table).length / 10));
      return tableAsCsv(profile, table);
    },
  }),
);

for (const table of TABLE_NAMES) {
  builder.objectField(CourtType, table, (t) =>
    connection(t, {
      of: outputOf(TABLES[table]),
      description: `A table, for callers with a role in this court. Each row: ${TABLES[table].description}`,
      args: tableArguments,
      resolve(profile, { on, caseType, search, allVersions }, page, { actor }) {
        requireRole(actor, profile);
        const rows = allVersions
          ? profile.allVersions(table).flat()
          : profile.rowsFor(table, caseType, on);
        return pageOf(search ? matching(rows, search) : rows, page);
      },
    }),
  );
}

const oneCourt = argumentsOf({ code: courtCode });

builder.queryFields((t) => ({
  courts: t.field({
    type: [CourtType],
    description: 'Every court of the installation.',
    resolve: async (_, __, { context }) =>
      Promise.all((await listCourts(context.log)).map((code) => context.profile(code))),
  }),
  court: t.field({
    type: CourtType,
    nullable: true,
    description: 'One court.',
    args: oneCourt.args,
    resolve: (_, given, { context }) => findProfile(context.log, oneCourt.parse(given).code),
  }),
}));

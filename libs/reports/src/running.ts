import { permits, visibleTo } from '@courtroll/access';
import { listCourts, loadProfile, nounFor, type Profile, type ReaderAt } from '@courtroll/courts';
import { type DocumentReader, type Page, type PageRequest } from '@courtroll/document-store';
import {
  courtDay,
  formatMoney,
  plainCode,
  refuse,
  unique,
  validated,
  type Actor,
  type CourtDay,
} from '@courtroll/kernel';
import { z } from 'zod';
import { reportNamed } from './catalogue';
import { text, type Column } from './columns';
import { Lookups } from './lookups';
import type { Report, Row, Rows, Totals } from './report';
import { addedUp, chained, described } from './rows';

export interface ReportSources {
  readonly reader: DocumentReader;
  readonly log: ReaderAt;
  readonly actor: Actor;
}

/** As it was typed: nothing in it has been checked. */
export interface ReportRequest {
  readonly name: string;
  /** Absent: every court in which the caller may run it. */
  readonly court?: string;
  readonly from?: string;
  readonly to?: string;
  readonly parameters?: Readonly<Record<string, string | undefined>>;
}

export type KeyedColumn = Column & { readonly key: string };

export function columnsOf({ columns }: Report): KeyedColumn[] {
  return Object.entries({ court: text('Court'), ...columns }).map(([key, column]) => ({
    ...column,
    key,
  }));
}

/** A report that has been asked for and allowed: the rows of each of its courts, one after another. */
export class ReportRun implements Rows<Row> {
  readonly columns: readonly KeyedColumn[];
  private readonly rows: Rows<Row>;

  constructor(
    readonly report: Report,
    readonly period: { readonly from?: CourtDay; readonly to?: CourtDay },
    readonly currency: string,
    /** The parameters that narrow it, by label. */
    readonly criteria: Readonly<Record<string, string>>,
    readonly courts: readonly { readonly profile: Profile; readonly rows: Rows<object> }[],
  ) {
    this.columns = columnsOf(report);
    this.rows = chained(
      courts.map(({ profile: { code: court }, rows }) => ({
        key: court,
        rows: {
          page: async (request) =>
            described(await rows.page(request), (item) => this.rowOf({ ...item, court })),
          totals: () => rows.totals(),
        },
      })),
    );
  }

  /** Only declared columns go out, so a document spread into a row gives nothing else away. */
  private rowOf(cells: Partial<Row>): Row {
    return Object.fromEntries(this.columns.map(({ key }) => [key, cells[key] ?? null]));
  }

  page(request: PageRequest): Promise<Page<Row>> {
    return this.rows.page(request);
  }

  async count(): Promise<number> {
    return (await this.page({ first: 0 })).count();
  }

  /** The totalled columns of these rows, or of these partial totals. */
  totalsOf(parts: readonly object[]): Totals {
    const all = addedUp(parts);
    return Object.fromEntries(
      this.columns.flatMap(({ key, isTotalled }) => (isTotalled ? [[key, all[key] ?? 0]] : [])),
    );
  }

  async totals(): Promise<Totals> {
    return this.totalsOf([await this.rows.totals()]);
  }
}

function dayIn(field: string, given: string | undefined): CourtDay | undefined {
  const { data, error } = courtDay.optional().safeParse(given);
  return error
    ? refuse(
        'INVALID',
        'INVALID_INPUT',
        `“${given?.slice(0, 40)}” ${error.issues[0]?.message}.`,
        field,
      )
    : data;
}

function periodOf(report: Report, request: ReportRequest): ReportRun['period'] {
  const [from, to] = [dayIn('from', request.from), dayIn('to', request.to)];
  if (from && to && to < from)
    refuse('INVALID', 'DATE_OUT_OF_ORDER', `${to} is before the first day, ${from}.`, 'to');
  return report.period === 'AS_OF' ? { to } : { from, to };
}

function parametersOf(
  { name, parameters = {} }: Report,
  { parameters: given = {} }: ReportRequest,
  profiles: readonly Profile[],
): Record<string, unknown> {
  const stranger = Object.keys(given).find((key) => !Object.hasOwn(parameters, key));
  if (stranger !== undefined) {
    const known = Object.keys(parameters).join(', ') || 'none';
    refuse(
      'INVALID',
      'UNKNOWN_PARAMETER',
      `${name} has no parameter “${stranger.slice(0, 40)}”. It has: ${known}.`,
      'parameters',
    );
  }
  const shape = Object.entries(parameters).map(
    ([key, { schema }]) => [key, schema.optional()] as const,
  );
  const values = validated(z.object(Object.fromEntries(shape)), given);
  for (const [key, { table }] of Object.entries(parameters)) {
    const code = values[key] as string | undefined;
    if (table && code && profiles.every((profile) => profile.versionsOf(table, code).length === 0))
      refuse('INVALID', 'UNKNOWN_CODE', `There is no ${nounFor(table)} ${code}.`, key);
  }
  return values;
}

async function profilesFor(
  { log, actor }: ReportSources,
  { permission }: Report,
  request: ReportRequest,
): Promise<Profile[]> {
  const { court } = validated(z.object({ court: plainCode.optional() }), request);
  const allowed = (court ? [court] : await listCourts(log)).filter((code) =>
    permits(actor, permission, { court: code }),
  );
  if (allowed.length === 0)
    refuse('FORBIDDEN', 'NOT_PERMITTED', 'Your roles do not let you run this report here.');
  return Promise.all(allowed.map((code) => loadProfile(log, code)));
}

/** Checks a request and the caller's right to make it, or refuses it naming what is at fault. */
export async function runReport(
  sources: ReportSources,
  request: ReportRequest,
): Promise<ReportRun> {
  const { reader, log, actor } = sources;
  const report = reportNamed(request.name);
  const profiles = await profilesFor(sources, report, request);
  const period = periodOf(report, request);
  const given = parametersOf(report, request, profiles);
  const [currency = '', other] = unique(profiles.map(({ settings }) => settings.currency));
  if (other)
    refuse(
      'INVALID',
      'COURT_REQUIRED',
      `Name one court: their books are in ${currency} and ${other}.`,
      'court',
    );

  const courts = profiles.map(async (profile) => {
    const lookups = new Lookups(reader, actor, profile.code);
    const run = { ...period, asOf: period.to ?? profile.today, profile, reader, log, lookups };
    return { profile, rows: await report.rows({ ...run, visible: visibleTo(actor) }, given) };
  });
  const criteria = Object.entries(report.parameters ?? {}).flatMap(
    ([key, { label, kind, choices }]) => {
      if (given[key] === undefined) return [];
      const value = String(given[key]);
      return [
        [
          label,
          kind === 'MONEY' ? formatMoney(Number(value), currency) : (choices?.[value] ?? value),
        ] as const,
      ];
    },
  );
  return new ReportRun(
    report,
    period,
    currency,
    Object.fromEntries(criteria),
    await Promise.all(courts),
  );
}

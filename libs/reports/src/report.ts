import type { Profile, ReaderAt } from '@courtroll/courts';
import type { DocumentReader, Filter, Page, PageRequest } from '@courtroll/document-store';
import { choice, type CourtDay, type Permission } from '@courtroll/kernel';
import type { z } from 'zod';
import type { Column } from './columns';
import type { Lookups } from './lookups';
import type { Parameter } from './parameters';

export const reportPeriod = choice('ReportPeriod', 'How a report uses its days.', {
  DAYS: 'It covers `from` to `to`, and is usually run for a day.',
  MONTHS: 'It covers `from` to `to`, and is usually run for a month.',
  HISTORY: 'It covers `from` to `to`, and is usually run from the beginning.',
  AS_OF: 'It shows how things stood at the end of `to`. It ignores `from`.',
});

export type Row = Readonly<Record<string, string | number | null>>;
export type Totals = Readonly<Record<string, number>>;

/** A report's rows in one court. Nothing is read until it is asked for. */
export interface Rows<Item> {
  page(request: PageRequest): Promise<Page<Item>>;
  /** Of all its rows, by column. */
  totals(): Promise<Totals>;
}

/** One run of a report, in one court. */
export interface Run {
  readonly profile: Profile;
  readonly from?: CourtDay;
  /** Absent: everything posted, which includes a till that already belongs to tomorrow. */
  readonly to?: CourtDay;
  /** The day to which ages are counted: `to`, or else today. */
  readonly asOf: CourtDay;
  readonly reader: DocumentReader;
  readonly log: ReaderAt;
  readonly lookups: Lookups;
  /** The documents whose `audience` includes the reader. A report on cases must filter by it. */
  readonly visible: Filter;
}

type Columns = Readonly<Record<string, Column>>;
type Parameters = Readonly<Record<string, Parameter>>;

type RowOf<Its extends Columns> = { readonly [Key in keyof Its]?: Its[Key]['value'] };
type Given<Its extends Parameters> = { readonly [Key in keyof Its]?: z.output<Its[Key]['schema']> };

/** Declared once. The API, the command line and the staff UI are all derived from this. */
export interface Report<
  ItsColumns extends Columns = Columns,
  ItsParameters extends Parameters = Parameters,
> {
  readonly name: string;
  readonly title: string;
  /** Its heading in the catalogue. */
  readonly group: string;
  /** Its definition: what a row is, and what is counted. The first sentence stands alone. */
  readonly description: string;
  readonly permission: Permission;
  readonly period: z.output<typeof reportPeriod>;
  readonly parameters?: ItsParameters;
  readonly columns: ItsColumns;
  rows(
    run: Run,
    given: Given<ItsParameters>,
  ): Rows<RowOf<NoInfer<ItsColumns>>> | Promise<Rows<RowOf<NoInfer<ItsColumns>>>>;
}

export function defineReport<ItsColumns extends Columns, ItsParameters extends Parameters>(
  report: Report<ItsColumns, ItsParameters>,
): Report {
  return report;
}

/** The heading of a report that anyone who views cases may run, and that counts only what they see. */
export const onCases = (group: string): Pick<Report, 'group' | 'permission'> => ({
  group,
  permission: 'VIEW_CASES',
});

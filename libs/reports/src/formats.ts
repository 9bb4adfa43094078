import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { decimalsOf, joined, refuse } from '@courtroll/kernel';
import {
  MOST_XLSX_ROWS,
  writeSheet,
  type Cell,
  type Sheet,
  type SheetColumn,
} from '@courtroll/tables';
import type { Row, Totals } from './report';
import { streamed } from './rows';
import type { KeyedColumn, ReportRun } from './running';

export const REPORT_FORMATS = ['table', 'json', 'csv', 'xlsx'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

/** Adds the rows up as they go by, so a file foots even if money is taken while it is written. */
function tallied(run: ReportRun): { pages: AsyncIterable<Row[]>; totals(): Totals } {
  let totals = run.totalsOf([]);
  async function* pages(): AsyncGenerator<Row[]> {
    for await (const rows of streamed(run)) {
      totals = run.totalsOf([totals, ...rows]);
      yield rows;
    }
  }
  return { pages: pages(), totals: () => totals };
}

async function* jsonOf(run: ReportRun): AsyncGenerator<string> {
  const { report, period, currency, courts, columns } = run;
  const { pages, totals } = tallied(run);
  const heading = {
    report: report.name,
    title: report.title,
    description: report.description,
    courts: courts.map(({ profile }) => profile.code),
    from: period.from ?? null,
    to: period.to ?? null,
    currency,
    columns: columns.map(({ key, heading: label, kind }) => ({ key, heading: label, kind })),
  };
  yield `${JSON.stringify(heading).slice(0, -1)},"rows":[`;
  let separator = '\n';
  for await (const rows of pages) {
    if (rows.length === 0) continue;
    yield separator + rows.map((row) => JSON.stringify(row)).join(',\n');
    separator = ',\n';
  }
  yield `\n],"totals":${JSON.stringify(totals())}}\n`;
}

function periodInWords({ report, period: { from, to } }: ReportRun): string {
  if (report.period === 'AS_OF') return to ? `As of ${to}` : 'Everything posted so far';
  return `From ${from ?? 'the beginning'}, to ${to ?? 'the latest posting'}`;
}

function sheetOf(run: ReportRun, format: ReportFormat): Sheet {
  const { report, courts, currency, criteria } = run;
  const { pages, totals } = tallied(run);
  const decimals = decimalsOf(currency);
  const hasCourt = format !== 'table' || courts.length > 1;
  const shown = run.columns.filter(
    ({ key, kind }) => kind !== 'ID' && (key !== 'court' || hasCourt),
  );
  const columnOf = ({ heading, kind }: KeyedColumn): SheetColumn => {
    if (kind === 'MONEY' || kind === 'PERCENT')
      return {
        heading: kind === 'PERCENT' ? `${heading} (%)` : heading,
        type: 'number',
        decimals: kind === 'MONEY' ? decimals : 2,
      };
    if (kind === 'COUNT' || kind === 'SERIAL' || kind === 'RECEIPT')
      return { heading, type: 'number', decimals: 0 };
    return { heading, type: kind === 'DAY' ? 'day' : 'text' };
  };
  const cellsOf = (row: Row): Cell[] =>
    shown.map(({ key, kind }) => {
      const cell = row[key] ?? null;
      return kind === 'MONEY' && typeof cell === 'number' ? cell / 10 ** decimals : cell;
    });
  async function* cells(): AsyncGenerator<Cell[][]> {
    for await (const rows of pages) yield rows.map(cellsOf);
  }
  const narrowing = Object.entries(criteria).map(([label, value]) => `${label}: ${value}`);
  return {
    title: report.title,
    notes: [
      courts.map(({ profile }) => profile.settings.name).join('; '),
      joined([periodInWords(run), ...narrowing, `Amounts in ${currency}`], '. '),
    ],
    columns: shown.map(columnOf),
    pages: cells(),
    footer: () => cellsOf(totals()).map((cell, at) => (at === 0 ? 'Total' : cell)),
  };
}

/** Refuses what the format cannot hold, so that it is known before anything is written. */
export async function requireRoom(run: ReportRun, format: ReportFormat): Promise<void> {
  if (format !== 'xlsx' || (await run.count()) <= MOST_XLSX_ROWS) return;
  const most = MOST_XLSX_ROWS.toLocaleString('en-US');
  refuse(
    'INVALID',
    'TOO_MANY_ROWS',
    `A workbook holds at most ${most} rows. Use CSV, or a shorter period.`,
    'format',
  );
}

/** Writes every row, a page at a time, and ends the output. */
export function writeReport(run: ReportRun, format: ReportFormat, output: Writable): Promise<void> {
  return format === 'json'
    ? pipeline(jsonOf(run), output)
    : writeSheet(sheetOf(run, format), format, output);
}

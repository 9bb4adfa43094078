import { logReader } from '@courtroll/installation';
import { OPERATOR, type Actor } from '@courtroll/kernel';
import type { TestCourt } from '@courtroll/test-court';
import { gathered } from './rows';
import { runReport, type ReportRequest } from './running';

export type Asked = Omit<ReportRequest, 'name'> & { as?: Actor };

export async function start(
  court: TestCourt,
  name: string,
  { as = OPERATOR, ...request }: Asked = {},
) {
  await court.project();
  const sources = {
    reader: court.readModels.view(),
    log: logReader(court.installation),
    actor: as,
  };
  return runReport(sources, { name, ...request });
}

/** A whole report, whose totals and count from the database must be those of its rows. */
export async function whole(court: TestCourt, name: string, asked?: Asked) {
  const run = await start(court, name, asked);
  const [rows, totals] = [await gathered(run), await run.totals()];
  expect({ totals, count: await run.count() }).toEqual({
    totals: run.totalsOf(rows),
    count: rows.length,
  });
  return { rows, totals };
}

/** Some columns of a report, named in one text, as a list of cells for each row. */
export async function cells(court: TestCourt, name: string, columns: string, asked?: Asked) {
  const { rows } = await whole(court, name, asked);
  return rows.map((row) => columns.split(' ').map((key) => row[key]));
}

import { graphql, type ResultOf, type VariablesOf } from '../api/graphql';
import { readOnce, useRead, type Read } from '../api/read';
import { useMay } from '../session/session';
import { PAGE_INFO } from '../ui/paging';

const REPORTS = graphql(`
  query Reports {
    reports {
      name
      title
      group
      description
      permission
      period
      parameters {
        key
        label
        kind
        table
        choices {
          value
          label
        }
      }
      columns {
        key
        heading
        kind
      }
    }
  }
`);

export const REPORT = graphql(
  `
    query Report(
      $name: String!
      $court: String!
      $from: Day
      $to: Day
      $parameters: [ReportArgumentInput!]
      $first: Int
      $after: String
    ) {
      report(
        name: $name
        court: $court
        from: $from
        to: $to
        parameters: $parameters
        first: $first
        after: $after
      ) {
        rows
        totals
        totalCount
        pageInfo {
          ...PageFields
        }
      }
    }
  `,
  [PAGE_INFO],
);

export type Definition = ResultOf<typeof REPORTS>['reports'][number];
export type Answer = ResultOf<typeof REPORT>['report'];
export type Row = Answer['rows'][number];
export type Request = VariablesOf<typeof REPORT>;

/** The days and the report's own parameters, as the address has them. */
export type Criteria = Readonly<Record<string, string | undefined>>;

/** The reports that the user may run in the court they are working in. */
export function useReports(): Read<Definition[]> {
  const may = useMay();
  const read = useRead(REPORTS, {});
  return { ...read, data: read.data?.reports.filter(({ permission }) => may(permission)) };
}

export function criteriaIn(address: URLSearchParams, { period, parameters }: Definition): Criteria {
  const keys = [...(period === 'AS_OF' ? [] : ['from']), 'to', ...parameters.map(({ key }) => key)];
  return Object.fromEntries(
    keys.flatMap((key) => (address.get(key) ? [[key, address.get(key) ?? '']] : [])),
  );
}

export function searchOf(criteria: Criteria): string {
  const given = Object.entries(criteria).flatMap(([key, value]) => (value ? [[key, value]] : []));
  return given.length > 0 ? `?${new URLSearchParams(given)}` : '';
}

export function requestOf(name: string, court: string, { from, to, ...own }: Criteria): Request {
  return {
    name,
    court,
    from,
    to,
    parameters: Object.entries(own).map(([key, value = '']) => ({ key, value })),
  };
}

export async function readWhole(request: Request): Promise<Answer> {
  const rows: Row[] = [];
  for (let after: string | null = null; ;) {
    const { report }: { report: Answer } = await readOnce(REPORT, {
      ...request,
      first: 500,
      after,
    });
    rows.push(...report.rows);
    if (!report.pageInfo.hasNextPage) return { ...report, rows };
    after = report.pageInfo.endCursor;
  }
}

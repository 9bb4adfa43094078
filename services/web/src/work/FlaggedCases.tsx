import type { ReactNode } from 'react';
import { graphql, type ResultOf, type Schema } from '../api/graphql';
import { useRead } from '../api/read';
import { Aside } from '../case/marks';
import { CaseLink } from '../cases/summary';
import { daysBetween } from '../format/days';
import { useCourt } from '../session/session';
import { DataTable, type Column } from '../ui/DataTable';
import { Loaded } from '../ui/Loaded';
import { Tag } from '../ui/Notice';
import { PAGE_INFO, Pager, usePaging } from '../ui/paging';
import { CASE_JUDGMENTS } from '../case/judgments/query';

const FLAGGED_CASES = graphql(
  `
    query FlaggedCases($court: String!, $flag: CaseFlag!, $first: Int, $after: String) {
      cases(court: $court, flag: $flag, first: $first, after: $after) {
        totalCount
        pageInfo {
          ...PageFields
        }
        nodes {
          id
          number
          caption
          level
          filedOn
          caseType {
            name
          }
          judge {
            name
          }
          alerts {
            code
            message
          }
          undecidedMotions {
            entryNumber
            title
            filer
            filedOn
            answeredBy
            underAdvisementSince
          }
          appeals {
            id
            appellant
            appellateCourt
            appellateNumber
            filedOn
            status
            isUndecided
            transcripts {
              id
              proceeding
              reporter
              orderedOn
              dueOn
              receivedOn
            }
          }
          transfers {
            id
            kind
            reason
            sentOn
            outcome
            to {
              name
            }
          }
          ...CaseJudgments
        }
      }
    }
  `,
  [PAGE_INFO, CASE_JUDGMENTS],
);

export type FlaggedCase = ResultOf<typeof FLAGGED_CASES>['cases']['nodes'][number];

export const caseColumn: Column<{
  case: Pick<FlaggedCase, 'id' | 'number' | 'caption' | 'level'>;
}> = {
  heading: 'Case',
  width: '22%',
  cell: ({ case: { id, number, caption, level } }) => (
    <>
      <CaseLink id={id} number={number} />{' '}
      {level !== 'PUBLIC' && <Tag tone="critical">Non-public</Tag>}
      <Aside>{caption}</Aside>
    </>
  ),
};

function DaysSince({ day }: { day: string }): ReactNode {
  return daysBetween(day, useCourt().today).toLocaleString('en-US');
}

export function waitingColumn<Row>(since: (row: Row) => string): Column<Row> {
  return { heading: 'Days waiting', align: 'right', cell: (row) => <DaysSince day={since(row)} /> };
}

interface FlaggedCasesProps<Item> {
  readonly flag: Schema<'CaseFlag'>;
  readonly empty: string;
  readonly columns: readonly (Column<Item & { case: FlaggedCase }> | false)[];
  /** What in a case puts it on the list. Each has a row. */
  itemsOf(found: FlaggedCase): readonly Item[];
}

export function FlaggedCases<Item>({
  flag,
  empty,
  columns,
  itemsOf,
}: FlaggedCasesProps<Item>): ReactNode {
  const { code: court } = useCourt();
  const paging = usePaging([court, flag]);
  const read = useRead(FLAGGED_CASES, { court, flag, ...paging.variables });
  const rowsOf = (found: FlaggedCase): (Item & { case: FlaggedCase; key: string })[] =>
    itemsOf(found).map((item, at) => ({ ...item, case: found, key: `${found.id}/${at}` }));
  return (
    <Loaded read={read}>
      {({ cases }) => (
        <>
          <DataTable
            label="Work list"
            rows={cases.nodes.flatMap(rowsOf)}
            keyOf={({ key }) => key}
            empty={empty}
            columns={[caseColumn, ...columns]}
          />
          <Pager paging={paging} of={cases} />
        </>
      )}
    </Loaded>
  );
}

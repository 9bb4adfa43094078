import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../../api/graphql';
import { useRead } from '../../api/read';
import { describeDecree } from '../../case/judgments/JudgmentsPanel';
import { CASE_JUDGMENTS, stands, type Judgment } from '../../case/judgments/query';
import { formatDay } from '../../format/days';
import { formatMoney } from '../../format/money';
import { inWords, joined } from '../../format/words';
import { DataTable } from '../../ui/DataTable';
import { Loaded } from '../../ui/Loaded';
import { Panel } from '../../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../../ui/paging';
import { caseColumn } from '../../work/FlaggedCases';
import { useParty } from './record';

const PARTY_JUDGMENTS = graphql(
  `
    query PartyJudgments($id: ID!, $first: Int, $after: String) {
      party(id: $id) {
        casesWithJudgments(first: $first, after: $after) {
          totalCount
          pageInfo {
            ...PageFields
          }
          nodes {
            id
            number
            caption
            level
            court {
              currency
            }
            participants(includeFormer: true) {
              id
              party {
                id
              }
            }
            ...CaseJudgments
          }
        }
      }
    }
  `,
  [CASE_JUDGMENTS, PAGE_INFO],
);

type Judged = NonNullable<
  ResultOf<typeof PARTY_JUDGMENTS>['party']
>['casesWithJudgments']['nodes'][number];

/** A case's other judgments, between other parties, are left out. */
function judgmentsOn(
  partyId: string,
  judged: Judged,
): (Judgment & { case: Judged; side: string })[] {
  const isAmong = (side: readonly { id: string }[]): boolean =>
    judged.participants.some(
      ({ id, party }) => party?.id === partyId && side.some((one) => one.id === id),
    );
  return judged.judgments.filter(stands).flatMap((judgment) => {
    const { creditors, debtors } = judgment.current;
    const side = joined([isAmong(creditors) && 'For', isAmong(debtors) && 'Against']);
    return side ? [{ ...judgment, case: judged, side }] : [];
  });
}

export function JudgmentsTab(): ReactNode {
  const { id } = useParty();
  const paging = usePaging(id, 25);
  const read = useRead(PARTY_JUDGMENTS, { id, ...paging.variables });
  return (
    <Panel title="Judgments">
      <Loaded read={read}>
        {({ party }) =>
          party && (
            <>
              <DataTable
                label="Judgments"
                rows={party.casesWithJudgments.nodes.flatMap((judged) => judgmentsOn(id, judged))}
                keyOf={(judgment) => judgment.id}
                empty="No judgment stands for or against them."
                columns={[
                  caseColumn,
                  { heading: 'Side', cell: ({ side }) => <b>{side}</b> },
                  {
                    heading: 'Judgment',
                    cell: (row) => describeDecree(row.current, row.case.court.currency),
                  },
                  {
                    heading: 'Entered',
                    nowrap: true,
                    cell: ({ enteredOn }) => formatDay(enteredOn),
                  },
                  {
                    heading: 'Outstanding',
                    align: 'right',
                    nowrap: true,
                    cell: (row) => formatMoney(row.outstandingCents, row.case.court.currency),
                  },
                  { heading: 'Status', cell: ({ status }) => inWords(status) },
                ]}
              />
              <Pager paging={paging} of={party.casesWithJudgments} />
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}

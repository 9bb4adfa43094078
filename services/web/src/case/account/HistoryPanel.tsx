import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../../api/graphql';
import { useRead } from '../../api/read';
import { ReceiptLink } from '../../cashier/receipts/links';
import { formatDay, withReadableDays } from '../../format/days';
import { joined } from '../../format/words';
import { DataTable } from '../../ui/DataTable';
import { Loaded } from '../../ui/Loaded';
import { moneyColumn } from '../../ui/money';
import { Panel } from '../../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../../ui/paging';
import { Aside } from '../marks';
import { useCase } from '../record';

const HISTORY = graphql(
  `
    query AccountHistory($id: ID!, $first: Int, $after: String) {
      case(id: $id) {
        accountHistory(newestFirst: true, first: $first, after: $after) {
          totalCount
          pageInfo {
            ...PageFields
          }
          nodes {
            id
            postedOn
            title
            subjects
            debtorLabel
            reason
            author
            receiptNumber
            owedCents
            heldCents
            balanceCents
          }
        }
      }
    }
  `,
  [PAGE_INFO],
);

type Step = NonNullable<ResultOf<typeof HISTORY>['case']>['accountHistory']['nodes'][number];

function What({ title, subjects, debtorLabel, reason }: Step): ReactNode {
  const hasSeveralDebtors = useCase().account.debtors.length > 1;
  return (
    <>
      {joined([title, subjects.join(', ')], ': ')}{' '}
      {hasSeveralDebtors && debtorLabel && `(${debtorLabel})`}
      <Aside>{reason && withReadableDays(reason)}</Aside>
    </>
  );
}

export function HistoryPanel(): ReactNode {
  const { id } = useCase();
  const paging = usePaging(id, 25);
  const read = useRead(HISTORY, { id, ...paging.variables });
  return (
    <Panel title="History">
      <Loaded read={read}>
        {({ case: found }) =>
          found && (
            <>
              <DataTable
                label="History of the account"
                rows={found.accountHistory.nodes}
                keyOf={(step) => step.id}
                empty="Nothing has been posted."
                columns={[
                  { heading: 'Posted', width: 104, cell: ({ postedOn }) => formatDay(postedOn) },
                  { heading: 'What', cell: (step) => <What {...step} /> },
                  {
                    heading: 'Receipt',
                    cell: ({ receiptNumber }) =>
                      receiptNumber && <ReceiptLink number={receiptNumber} />,
                  },
                  { heading: 'By', nowrap: true, cell: ({ author }) => author },
                  found.accountHistory.nodes.some(({ heldCents }) => heldCents) &&
                    moneyColumn<Step>('Held', ({ heldCents }) => heldCents || null),
                  moneyColumn<Step>('Owed', ({ owedCents }) => owedCents || null),
                  moneyColumn('Balance', 'balanceCents'),
                ]}
              />
              <Pager paging={paging} of={found.accountHistory} />
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}

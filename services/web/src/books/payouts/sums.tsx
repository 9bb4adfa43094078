import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../../api/graphql';
import { CaseLink } from '../../cases/summary';
import { ReceiptLink } from '../../cashier/receipts/links';
import { formatDay } from '../../format/days';
import type { Column } from '../../ui/DataTable';
import { moneyColumn } from '../../ui/money';
import { PAGE_INFO } from '../../ui/paging';

export const SUMS = graphql(
  `
    query SumsInBooks(
      $court: String!
      $isPayable: Boolean
      $purpose: Purpose
      $first: Int
      $after: String
    ) {
      heldSums(
        court: $court
        isPayable: $isPayable
        purpose: $purpose
        first: $first
        after: $after
      ) {
        totalCount
        pageInfo {
          ...PageFields
        }
        nodes {
          id
          purpose
          amountCents
          receiptNumber
          receivedOn
          payer
          payee
          hold
          payerOwesCents
          case {
            id
            number
          }
        }
      }
    }
  `,
  [PAGE_INFO],
);
export type Sum = ResultOf<typeof SUMS>['heldSums']['nodes'][number];

/** As many cases as one command may name. */
export const SUMS_PER_PAGE = 200;

export function caseIdsOf(sums: readonly Sum[]): string[] {
  return [...new Set(sums.flatMap((sum) => sum.case?.id ?? []))];
}

function receiptOf({ receiptNumber }: Sum): ReactNode {
  return receiptNumber ? <ReceiptLink number={receiptNumber} /> : 'Interest';
}

export const SUM_COLUMNS: Column<Sum>[] = [
  { heading: 'Case', nowrap: true, cell: (sum) => sum.case && <CaseLink {...sum.case} /> },
  { heading: 'Receipt', cell: receiptOf },
  { heading: 'Received', nowrap: true, cell: ({ receivedOn }) => formatDay(receivedOn) },
  moneyColumn('Amount', ({ amountCents }) => amountCents, { totalled: true }),
];

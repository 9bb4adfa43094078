import type { ReactNode } from 'react';
import { graphql, type ResultOf, type VariablesOf } from '../../api/graphql';
import { useRead } from '../../api/read';
import { Aside } from '../../case/marks';
import { CaseLink } from '../../cases/summary';
import { formatInstant } from '../../format/days';
import { joined } from '../../format/words';
import { useCourt } from '../../session/session';
import { DataTable } from '../../ui/DataTable';
import { Loaded } from '../../ui/Loaded';
import { moneyColumn } from '../../ui/money';
import { Tag } from '../../ui/Notice';
import { PAGE_INFO, Pager, usePaging } from '../../ui/paging';
import { ReceiptLink } from './links';
import { REVERSAL_NAMES, type Receipt, type Reversal } from './query';

const RECEIPTS = graphql(
  `
    query Receipts(
      $court: String!
      $from: Day
      $to: Day
      $tillId: ID
      $caseId: ID
      $totalCents: Cents
      $manualNumber: String
      $isWaiting: Boolean
      $first: Int
      $after: String
    ) {
      receipts(
        court: $court
        from: $from
        to: $to
        tillId: $tillId
        caseId: $caseId
        totalCents: $totalCents
        manualNumber: $manualNumber
        isWaiting: $isWaiting
        first: $first
        after: $after
      ) {
        totalCount
        pageInfo {
          ...PageFields
        }
        nodes {
          number
          issuedAt
          cashier
          payer
          totalCents
          undoneCents
          lines {
            label
            caseId
            caseNumber
          }
          tenders {
            tender {
              name
            }
            reference
          }
          reversals {
            kind
          }
          waiting {
            kind
            reason
            requestedBy
          }
        }
      }
    }
  `,
  [PAGE_INFO],
);

type Row = ResultOf<typeof RECEIPTS>['receipts']['nodes'][number];
export type ReceiptCriteria = Omit<VariablesOf<typeof RECEIPTS>, 'court' | 'first' | 'after'>;

interface Standing extends Pick<Receipt, 'totalCents' | 'undoneCents'> {
  readonly reversals: readonly Pick<Reversal, 'kind'>[];
  readonly waiting: Pick<Reversal, 'kind'> | null;
}

export function ReceiptTags({ totalCents, undoneCents, reversals, waiting }: Standing): ReactNode {
  const names = {
    VOID: undoneCents < totalCents ? 'Partly void' : 'Void',
    TRANSFER: 'Transferred',
    DISHONOUR: 'Returned unpaid',
  };
  const tags = [
    ...new Set(reversals.map(({ kind }) => names[kind])),
    ...(waiting ? [`${REVERSAL_NAMES[waiting.kind]} waiting`] : []),
  ];
  return tags.map((tag) => (
    <span key={tag}>
      <Tag tone="warning">{tag}</Tag>{' '}
    </span>
  ));
}

function purposesOf({ lines }: Row): ReactNode {
  const distinct = new Map(lines.map((line) => [line.caseId ?? line.label, line]));
  return [...distinct].map(([key, { label, caseId, caseNumber }]) => (
    <div key={key}>{caseId ? <CaseLink id={caseId} number={caseNumber ?? ''} /> : label}</div>
  ));
}

function payerOf(row: Row): ReactNode {
  return (
    <>
      <span className="as-typed">{row.payer}</span> <ReceiptTags {...row} />
    </>
  );
}

interface ReceiptListProps {
  readonly of: ReceiptCriteria;
  readonly empty: string;
  readonly first?: number;
  /** For a narrow place: the first page only, and fewer columns. */
  readonly brief?: boolean;
}

export function ReceiptList({ of, empty, first, brief = false }: ReceiptListProps): ReactNode {
  const { code: court, timeZone } = useCourt();
  const paging = usePaging([court, of], first);
  const read = useRead(RECEIPTS, { court, ...of, ...paging.variables });
  return (
    <Loaded read={read}>
      {({ receipts }) => (
        <>
          <DataTable
            label="Receipts"
            rows={receipts.nodes}
            keyOf={({ number }) => number}
            empty={empty}
            columns={[
              { heading: 'No.', width: 56, cell: ({ number }) => <ReceiptLink number={number} /> },
              !brief && {
                heading: 'Issued',
                nowrap: true,
                cell: ({ issuedAt }) => formatInstant(issuedAt, timeZone),
              },
              { heading: 'Payer', cell: payerOf },
              !brief && { heading: 'For', cell: purposesOf },
              !brief && {
                heading: 'Paid by',
                cell: ({ tenders }) =>
                  joined(tenders.map((one) => joined([one.tender.name, one.reference], ' '))),
              },
              !brief && { heading: 'Cashier', cell: ({ cashier }) => cashier },
              Boolean(of.isWaiting) && {
                heading: 'Asked for',
                cell: ({ waiting }) => (
                  <>
                    {waiting?.requestedBy}
                    <Aside>{waiting?.reason}</Aside>
                  </>
                ),
              },
              moneyColumn('Amount', 'totalCents'),
            ]}
          />
          {!brief && <Pager paging={paging} of={receipts} />}
        </>
      )}
    </Loaded>
  );
}

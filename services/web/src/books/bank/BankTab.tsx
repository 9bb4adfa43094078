import { NativeSelect, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { graphql, type ResultOf } from '../../api/graphql';
import { useRead } from '../../api/read';
import { formatDay } from '../../format/days';
import { useCourt, useMay } from '../../session/session';
import { DataTable, type Column } from '../../ui/DataTable';
import { KeyFacts } from '../../ui/KeyFacts';
import { Empty, Loaded } from '../../ui/Loaded';
import { Money, moneyColumn } from '../../ui/money';
import { Tag } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../../ui/paging';
import { useBanks, type Bank } from '../banks';
import { BANK_ITEM, ITEM_COLUMNS } from './items';
import { Reconciling } from './Reconciling';

const BANK_BOOK = graphql(
  `
    query BankBook($court: String!, $bank: String!, $first: Int, $after: String) {
      bankBook(court: $court, bank: $bank) {
        balanceCents
        clearedCents
        reconciledThrough
        outstanding {
          ...BankItemFields
        }
        reconciliations(first: $first, after: $after) {
          pageInfo {
            ...PageFields
          }
          nodes {
            through
            madeBy
            statementCents
            outstandingCents
            bookCents
            discrepancyCents
          }
        }
      }
    }
  `,
  [BANK_ITEM, PAGE_INFO],
);
type Reconciliation = ResultOf<typeof BANK_BOOK>['bankBook']['reconciliations']['nodes'][number];

const COLUMNS: Column<Reconciliation>[] = [
  { heading: 'Statement to', cell: ({ through }) => formatDay(through) },
  { heading: 'Reconciled by', cell: ({ madeBy }) => madeBy },
  moneyColumn('By the bank', ({ statementCents }) => statementCents),
  moneyColumn('Outstanding', ({ outstandingCents }) => outstandingCents),
  moneyColumn('By the books', ({ bookCents }) => bookCents),
  {
    heading: 'Discrepancy',
    align: 'right',
    cell: ({ discrepancyCents: cents }) => (
      <Tag tone={cents === 0 ? 'good' : 'warning'}>
        {cents === 0 ? 'None' : <Money cents={cents} />}
      </Tag>
    ),
  },
];

function Account({ bank: { code: bank, name } }: { bank: Bank }): ReactNode {
  const [{ code: court }, mayReconcile] = [useCourt(), useMay()('KEEP_BOOKS')];
  const paging = usePaging(bank, 12);
  return (
    <Loaded read={useRead(BANK_BOOK, { court, bank, ...paging.variables })}>
      {({ bankBook: book }) => (
        <Stack gap="sm">
          <KeyFacts
            of={{
              Account: name,
              'Balance by the books': <Money cents={book.balanceCents} />,
              'Reconciled through': formatDay(book.reconciledThrough) || 'Never',
            }}
          />
          {mayReconcile ? (
            <Reconciling key={book.reconciledThrough} bank={bank} book={book} />
          ) : (
            <Panel title="Outstanding items">
              <DataTable
                label="Outstanding items"
                rows={book.outstanding}
                keyOf={({ id }) => id}
                columns={ITEM_COLUMNS}
                empty="Nothing is outstanding."
              />
            </Panel>
          )}
          <Panel title="Reconciliations">
            <DataTable
              label="Reconciliations"
              rows={book.reconciliations.nodes}
              keyOf={({ through }) => through}
              columns={COLUMNS}
              empty="No statement has been reconciled."
            />
            <Pager paging={paging} of={book.reconciliations} />
          </Panel>
        </Stack>
      )}
    </Loaded>
  );
}

export function BankTab(): ReactNode {
  const banks = useBanks();
  const [parameters, setParameters] = useSearchParams();
  const bank = banks.find(({ code }) => code === parameters.get('account')) ?? banks[0];
  if (!bank) return <Empty>The court’s profile has no bank account.</Empty>;
  return (
    <Stack gap="sm">
      {banks.length > 1 && (
        <NativeSelect
          aria-label="Bank account"
          w={320}
          data={banks.map(({ code, name }) => ({ value: code, label: name }))}
          value={bank.code}
          onChange={({ target }) => setParameters({ account: target.value })}
        />
      )}
      <Account key={bank.code} bank={bank} />
    </Stack>
  );
}

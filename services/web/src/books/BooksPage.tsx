import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { useCourt } from '../session/session';
import { Loaded } from '../ui/Loaded';
import { Page } from '../ui/Page';
import { TabBar } from '../ui/TabBar';
import type { Bank } from './banks';

const BOOKS = graphql(`
  query Books($court: String!) {
    court(code: $court) {
      bankAccounts(first: 100) {
        nodes {
          code
          name
        }
      }
    }
    tills(court: $court, statuses: [CLOSED], first: 1) {
      totalCount
    }
    heldSums(court: $court, isPayable: true, first: 1) {
      totalCount
    }
  }
`);

export function BooksPage(): ReactNode {
  const { code: court, name } = useCourt();
  const read = useRead(BOOKS, { court });
  const tabs = [
    { to: '/books/deposits', label: 'Tills and deposits', count: read.data?.tills.totalCount },
    { to: '/books/payable', label: 'To pay out', count: read.data?.heldSums.totalCount },
    { to: '/books/checks', label: 'Check register' },
    { to: '/books/trust', label: 'Trust' },
    { to: '/books/bank', label: 'Bank' },
    { to: '/books/month-end', label: 'Month end' },
  ];
  return (
    <Page title="Books" subtitle={name}>
      <TabBar label="Books" tabs={tabs} />
      <Loaded read={read}>
        {(books) => (
          <Outlet key={court} context={(books.court?.bankAccounts.nodes ?? []) satisfies Bank[]} />
        )}
      </Loaded>
    </Page>
  );
}

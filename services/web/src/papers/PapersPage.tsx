import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, Outlet } from 'react-router';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { useCourt, useMay } from '../session/session';
import { Page } from '../ui/Page';
import { TabBar } from '../ui/TabBar';

const COUNTS = graphql(`
  query PaperCounts($court: String!) {
    mail: unsentCopies(court: $court, first: 1) {
      totalCount
    }
    byHand: unsentCopies(court: $court, isAddressed: false, first: 1) {
      totalCount
    }
    ordersToSign(court: $court, first: 1) {
      totalCount
    }
  }
`);

export function PapersPage(): ReactNode {
  const { data } = useRead(COUNTS, { court: useCourt().code });
  const templates = useMay()('EDIT_PROFILE') && (
    <Button component={Link} to="/profile/templates" variant="default">
      Templates
    </Button>
  );
  return (
    <Page title="Notices and orders" actions={templates}>
      <TabBar
        label="Trays"
        tabs={[
          { to: '/papers', label: 'To mail', count: data?.mail.totalCount },
          { to: '/papers/by-hand', label: 'To address by hand', count: data?.byHand.totalCount },
          { to: '/papers/orders', label: 'To sign', count: data?.ordersToSign.totalCount },
          { to: '/papers/check', label: 'Check an order' },
        ]}
      />
      <Outlet />
    </Page>
  );
}

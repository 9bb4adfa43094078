import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { Page } from '../ui/Page';
import { TabBar } from '../ui/TabBar';

const TABS = [
  { to: '/bonds', label: 'Bonds' },
  { to: '/bonds/bondsmen', label: 'Bondsmen' },
];

export function BondsPage(): ReactNode {
  return (
    <Page title="Bonds" subtitle="To post one, open the case’s Bail tab.">
      <TabBar label="Bonds and bondsmen" tabs={TABS} />
      <Outlet />
    </Page>
  );
}

import type { RouteObject } from 'react-router';
import { BondList } from './BondList';
import { Bondsmen } from './Bondsmen';
import { BondsPage } from './BondsPage';

export const bailRoutes: RouteObject[] = [
  {
    path: 'bonds',
    element: <BondsPage />,
    children: [
      { index: true, element: <BondList /> },
      { path: 'bondsmen', element: <Bondsmen /> },
    ],
  },
];

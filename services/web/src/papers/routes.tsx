import type { RouteObject } from 'react-router';
import { CheckPanel } from './CheckPanel';
import { PapersPage } from './PapersPage';
import { SigningPanel } from './SigningPanel';
import { TrayPanel } from './TrayPanel';

export const paperRoutes: RouteObject[] = [
  {
    path: 'papers',
    element: <PapersPage />,
    children: [
      { index: true, element: <TrayPanel key="mail" isAddressed /> },
      { path: 'by-hand', element: <TrayPanel key="hand" isAddressed={false} /> },
      { path: 'orders', element: <SigningPanel /> },
      { path: 'check', element: <CheckPanel /> },
    ],
  },
];

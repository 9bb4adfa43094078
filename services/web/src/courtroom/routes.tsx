import type { RouteObject } from 'react-router';
import { CaseRoute } from '../case/CaseRoute';
import { CaseBenchPage } from './bench/CaseBenchPage';
import { SittingBenchPage } from './bench/SittingBenchPage';
import { CourtroomPage } from './CourtroomPage';
import { ListPage } from './list/ListPage';
import { SittingRoute } from './SittingRoute';

export const courtroomRoutes: RouteObject[] = [
  { path: 'courtroom', element: <CourtroomPage /> },
  {
    path: 'courtroom/:sittingId',
    element: <SittingRoute />,
    children: [
      { index: true, element: <ListPage /> },
      { path: 'bench', element: <SittingBenchPage /> },
    ],
  },
  {
    path: 'cases/:id',
    element: <CaseRoute />,
    children: [{ path: 'bench', element: <CaseBenchPage /> }],
  },
];

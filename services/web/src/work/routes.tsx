import { Navigate, type RouteObject } from 'react-router';
import { CaseListPage } from '../cases/CaseListPage';
import { HomePage } from './HomePage';
import { WorkPage } from './WorkPage';

export const workRoutes: RouteObject[] = [
  { index: true, element: <HomePage /> },
  { path: 'cases', element: <CaseListPage /> },
  { path: 'work', element: <Navigate to="/work/incomplete" replace /> },
  { path: 'work/:list', element: <WorkPage /> },
];

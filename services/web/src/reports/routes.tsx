import type { RouteObject } from 'react-router';
import { CataloguePage } from './CataloguePage';
import { ReportPage } from './ReportPage';

export const reportRoutes: RouteObject[] = [
  { path: 'reports', element: <CataloguePage /> },
  { path: 'reports/:name', element: <ReportPage /> },
];

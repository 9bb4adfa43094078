import type { RouteObject } from 'react-router';
import { DeadlinesPage } from './DeadlinesPage';

export const deadlineRoutes: RouteObject[] = [
  { path: 'deadlines/:list?', element: <DeadlinesPage /> },
];

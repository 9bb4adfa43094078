import type { RouteObject } from 'react-router';
import { CaseListPage } from '../cases/CaseListPage';

export const workRoutes: RouteObject[] = [{ path: 'cases', element: <CaseListPage /> }];

import type { RouteObject } from 'react-router';

export const complianceRoutes: RouteObject[] = [];

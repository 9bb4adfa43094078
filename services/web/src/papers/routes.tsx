import type { RouteObject } from 'react-router';

export const paperRoutes: RouteObject[] = [];

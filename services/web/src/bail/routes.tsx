import type { RouteObject } from 'react-router';

export const bailRoutes: RouteObject[] = [];

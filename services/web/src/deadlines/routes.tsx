import type { RouteObject } from 'react-router';

export const deadlineRoutes: RouteObject[] = [];

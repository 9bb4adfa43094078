import type { RouteObject } from 'react-router';

export const partyRoutes: RouteObject[] = [];

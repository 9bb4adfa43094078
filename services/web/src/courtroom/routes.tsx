import type { RouteObject } from 'react-router';

export const courtroomRoutes: RouteObject[] = [];

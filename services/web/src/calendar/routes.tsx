import type { RouteObject } from 'react-router';
import { CalendarPage } from './CalendarPage';
import { FeedsPage } from './FeedsPage';
import { LeavePage } from './LeavePage';
import { SittingPage } from './SittingPage';

export const calendarRoutes: RouteObject[] = [
  { path: 'calendar', element: <CalendarPage /> },
  { path: 'calendar/leave', element: <LeavePage /> },
  { path: 'calendar/feeds', element: <FeedsPage /> },
  { path: 'calendar/sittings/:id', element: <SittingPage /> },
];

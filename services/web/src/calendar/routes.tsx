import type { RouteObject } from 'react-router';
import { CalendarPage } from './CalendarPage';
import { LeavePage } from './LeavePage';
import { SittingPage } from './SittingPage';

export const calendarRoutes: RouteObject[] = [
  { path: 'calendar', element: <CalendarPage /> },
  { path: 'calendar/leave', element: <LeavePage /> },
  { path: 'calendar/sittings/:id', element: <SittingPage /> },
];

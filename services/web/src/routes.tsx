import type { RouteObject } from 'react-router';
import { adminRoutes } from './admin/routes';
import { booksRoutes } from './books/routes';
import { calendarRoutes } from './calendar/routes';
import { caseRoutes } from './case/routes';
import { cashierRoutes } from './cashier/routes';
import { intakeRoutes } from './intake/routes';
import { partyRoutes } from './parties/routes';

import { paperRoutes } from './papers/routes';
import { bailRoutes } from './bail/routes';
import { deadlineRoutes } from './deadlines/routes';
import { courtroomRoutes } from './courtroom/routes';
import { reportRoutes } from './reports/routes';
import { SearchPage } from './search/SearchPage';
import { PasswordPage } from './session/PasswordPage';
import { SessionGate } from './session/SessionGate';
import { CrashPage, NotFoundPage } from './shell/ProblemPages';
import { Shell } from './shell/Shell';
import { ReconcilePage } from './warrants/ReconcilePage';
import { WarrantsPage } from './warrants/WarrantsPage';
import { workRoutes } from './work/routes';

export const routes: RouteObject[] = [
  {
    element: (
      <SessionGate>
        <Shell />
      </SessionGate>
    ),
    errorElement: <CrashPage />,
    children: [
      {
        errorElement: <CrashPage />,
        children: [
          { path: 'search', element: <SearchPage /> },
          { path: 'warrants', element: <WarrantsPage /> },
          { path: 'warrants/reconcile', element: <ReconcilePage /> },
          ...workRoutes,
          ...intakeRoutes,
          ...caseRoutes,
          ...calendarRoutes,
          ...paperRoutes,
          ...bailRoutes,
          ...deadlineRoutes,
          ...courtroomRoutes,
          ...cashierRoutes,
          ...booksRoutes,
          ...partyRoutes,
          ...reportRoutes,
          ...adminRoutes,

          { path: 'password', element: <PasswordPage /> },
          { path: '*', element: <NotFoundPage /> },
        ],
      },
    ],
  },
];

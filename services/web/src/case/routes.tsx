import type { RouteObject } from 'react-router';
import { RecordIndexPage } from './appeals/RecordIndexPage';
import { CasePage, TabContent } from './CasePage';
import { CaseRoute } from './CaseRoute';
import { CasePrintPage, GroupPrintPage } from './docket/printing';
import { TABS } from './tabs';

export const caseRoutes: RouteObject[] = [
  {
    path: 'cases/:id',
    element: <CaseRoute />,
    children: [
      {
        element: <CasePage />,
        children: TABS.map((tab) => ({
          ...(tab.path ? { path: tab.path } : { index: true }),
          element: <TabContent tab={tab} />,
        })),
      },
      { path: 'print', element: <CasePrintPage /> },
      { path: 'related/print', element: <GroupPrintPage /> },
      { path: 'appeals/:appealId/index', element: <RecordIndexPage /> },
    ],
  },
];

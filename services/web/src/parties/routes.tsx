import type { ReactNode } from 'react';
import type { RouteObject } from 'react-router';
import { AttorneysPage } from './attorneys/AttorneysPage';
import { CounselTab } from './attorneys/CounselTab';
import { DetailsTab } from './details/DetailsTab';
import { DuplicatesTab } from './merging/DuplicatesTab';
import { AccountTab } from './page/AccountTab';
import { CasesTab } from './page/CasesTab';
import { JudgmentsTab } from './page/JudgmentsTab';
import { PartyPage } from './page/PartyPage';
import { PartyRoute } from './page/PartyRoute';
import { useParty } from './page/record';
import { RegisterPrintPage, RegisterTab } from './page/register';

function FirstTab(): ReactNode {
  return useParty().admission ? <CounselTab /> : <CasesTab />;
}

export const partyRoutes: RouteObject[] = [
  { path: 'attorneys', element: <AttorneysPage /> },
  {
    path: 'parties/:id',
    element: <PartyRoute />,
    children: [
      {
        element: <PartyPage />,
        children: [
          { index: true, element: <FirstTab /> },
          { path: 'cases', element: <CasesTab /> },
          { path: 'judgments', element: <JudgmentsTab /> },
          { path: 'account', element: <AccountTab /> },
          { path: 'register', element: <RegisterTab /> },
          { path: 'details', element: <DetailsTab /> },
          { path: 'duplicates', element: <DuplicatesTab /> },
        ],
      },
      { path: 'register/print', element: <RegisterPrintPage /> },
    ],
  },
];

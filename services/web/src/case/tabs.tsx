import type { ReactNode } from 'react';
import { WarrantsTab } from '../warrants/WarrantsTab';
import { HearingsTab } from '../calendar/HearingsTab';
import { PAPER_TABS } from '../papers/tabs';
import { BAIL_TABS } from '../bail/tabs';
import { DEADLINE_TABS } from '../deadlines/tabs';
import { COMPLIANCE_TABS } from '../compliance/tabs';
import { COURTROOM_TABS } from '../courtroom/tabs';
import { AccountTab } from './account/AccountTab';
import { AppealsTab } from './appeals/AppealsTab';
import { ChargesTab } from './charges/ChargesTab';
import { isLive } from './charges/query';
import { DetailsTab } from './details/DetailsTab';
import { DocumentsTab } from './documents/DocumentsTab';
import { JudgmentsTab } from './judgments/JudgmentsTab';
import { ParticipantsTab } from './participants/ParticipantsTab';
import { present } from './participants/query';
import { showsCharges, showsJudgments, type CaseRecord } from './record';
import { relatedCases } from './related/query';
import { RelatedTab } from './related/RelatedTab';
import { SummaryTab } from './SummaryTab';

export interface CaseTab {
  readonly path: string;
  readonly label: string;
  readonly element: ReactNode;
  when?(record: CaseRecord): boolean;
  count?(record: CaseRecord): number;
}

export function isOffered({ when }: CaseTab, record: CaseRecord): boolean {
  return when?.(record) ?? true;
}

/** A row here is both a route and a link in the case's tab bar. */
export const TABS: readonly CaseTab[] = [
  { path: '', label: 'Summary', element: <SummaryTab /> },
  {
    path: 'charges',
    label: 'Charges',
    element: <ChargesTab />,
    when: showsCharges,
    count: ({ charges }) => charges.filter(isLive).length,
  },
  {
    path: 'judgments',
    label: 'Judgments',
    element: <JudgmentsTab />,
    when: showsJudgments,
    count: ({ judgments }) => judgments.length,
  },
  { path: 'documents', label: 'Documents', element: <DocumentsTab /> },
  ...PAPER_TABS,
  {
    path: 'hearings',
    label: 'Hearings',
    element: <HearingsTab />,
    count: ({ hearings }) => hearings.length,
  },
  ...DEADLINE_TABS,
  ...COMPLIANCE_TABS,
  ...COURTROOM_TABS,
  { path: 'account', label: 'Account', element: <AccountTab /> },
  {
    path: 'warrants',
    label: 'Warrants',
    element: <WarrantsTab />,
    when: ({ warrants }) => warrants.length > 0,
    count: ({ warrants }) => warrants.length,
  },
  ...BAIL_TABS,
  {
    path: 'parties',
    label: 'Parties',
    element: <ParticipantsTab />,
    count: (record) => present(record).length,
  },
  {
    path: 'related',
    label: 'Related',
    element: <RelatedTab />,
    count: (record) => relatedCases(record).length,
  },
  {
    path: 'appeals',
    label: 'Appeals',
    element: <AppealsTab />,
    count: ({ appeals }) => appeals.length,
  },
  { path: 'details', label: 'Details', element: <DetailsTab /> },
];

import type { CaseTab } from '../case/tabs';
import { PapersTab } from './PapersTab';

export const PAPER_TABS: readonly CaseTab[] = [
  { path: 'papers', label: 'Notices', element: <PapersTab /> },
];

import type { CaseTab } from '../case/tabs';
import { DeadlinesTab } from './DeadlinesTab';

export const DEADLINE_TABS: readonly CaseTab[] = [
  { path: 'deadlines', label: 'Deadlines', element: <DeadlinesTab /> },
];

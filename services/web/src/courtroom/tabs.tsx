import type { CaseTab } from '../case/tabs';
import { MinutesTab } from './minutes/MinutesTab';

export const COURTROOM_TABS: readonly CaseTab[] = [
  { path: 'minutes', label: 'Minutes', element: <MinutesTab /> },
];

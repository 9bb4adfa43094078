import { isProsecution } from '../case/record';
import type { CaseTab } from '../case/tabs';
import { BailTab } from './BailTab';

export const BAIL_TABS: readonly CaseTab[] = [
  {
    path: 'bail',
    label: 'Bail',
    element: <BailTab />,
    when: (record) =>
      (isProsecution(record) && record.kind !== 'PARKING') || record.warrants.length > 0,
  },
];

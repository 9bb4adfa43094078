import { showsCharges } from '../case/record';
import type { CaseTab } from '../case/tabs';
import { ComplianceTab } from './ComplianceTab';

export const COMPLIANCE_TABS: readonly CaseTab[] = [
  { path: 'compliance', label: 'Compliance', element: <ComplianceTab />, when: showsCharges },
];

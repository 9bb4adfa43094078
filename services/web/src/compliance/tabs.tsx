import type { CaseTab } from '../case/tabs';

export const COMPLIANCE_TABS: readonly CaseTab[] = [];

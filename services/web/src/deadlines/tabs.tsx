import type { CaseTab } from '../case/tabs';

export const DEADLINE_TABS: readonly CaseTab[] = [];

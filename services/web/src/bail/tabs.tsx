import type { CaseTab } from '../case/tabs';

export const BAIL_TABS: readonly CaseTab[] = [];

import type { CaseTab } from '../case/tabs';

export const COURTROOM_TABS: readonly CaseTab[] = [];

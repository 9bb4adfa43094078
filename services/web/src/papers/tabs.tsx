import type { CaseTab } from '../case/tabs';

export const PAPER_TABS: readonly CaseTab[] = [];

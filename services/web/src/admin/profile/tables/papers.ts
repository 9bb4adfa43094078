import type { TableDesign } from '../design';

export const PAPER_TABLES = {} satisfies Record<string, TableDesign>;

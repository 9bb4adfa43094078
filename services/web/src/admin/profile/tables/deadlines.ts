import type { TableDesign } from '../design';

export const DEADLINE_TABLES = {} satisfies Record<string, TableDesign>;

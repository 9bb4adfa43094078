import type { TableDesign } from '../design';

export const BAIL_TABLES = {} satisfies Record<string, TableDesign>;

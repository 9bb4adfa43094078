import type { TableDesign } from '../design';

export const COURTROOM_TABLES = {} satisfies Record<string, TableDesign>;

import type { TableDesign } from '../design';

export const COMPLIANCE_TABLES = {} satisfies Record<string, TableDesign>;

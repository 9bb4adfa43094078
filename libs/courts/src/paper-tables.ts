export const PAPER_TABLES = {};

export const DEADLINE_TABLES = {};

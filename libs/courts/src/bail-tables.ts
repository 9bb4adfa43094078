export const BAIL_TABLES = {};

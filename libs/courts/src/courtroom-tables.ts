export const COURTROOM_TABLES = {};

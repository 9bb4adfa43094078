export const COMPLIANCE_TABLES = {};

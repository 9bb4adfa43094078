import { domainOf } from '@courtroll/kernel';
import * as caseload from './caseload';
import * as drawing from './drawing';
import * as firstDate from './first-date';
import * as grouping from './grouping';
import * as recusing from './recusing';
import * as together from './together';

export * from './caseload';
export { drawJudge } from './drawing';
export { leadOfGroup } from './grouping';
export * from './recusing';

export const assignment = domainOf(
  ...[drawing, recusing, caseload],
  ...[grouping, firstDate, together],
);

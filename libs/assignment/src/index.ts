import { domainOf } from '@courtroll/kernel';
import * as caseload from './caseload';
import * as drawing from './drawing';
import * as firstDate from './first-date';
import * as grouping from './grouping';
import * as recusing from './recusing';
import * as disqualification from './disqualification';
import * as together from './together';

export * from './caseload';
export * from './disqualification';
export { drawJudge } from './drawing';
export { leadOfGroup } from './grouping';
export * from './recusing';

export const assignment = domainOf(
  ...[disqualification, drawing, recusing, caseload],
  ...[grouping, firstDate, together],
);

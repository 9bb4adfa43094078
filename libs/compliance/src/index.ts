import { domainOf, type Slice } from '@courtroll/kernel';
import * as conditions from './conditions';
import * as reporting from './reporting';
import * as reports from './reports';

export { termOfDuty, unmetConditions } from './conditions';
export * from './reporting';
export * from './reports';
export * from './serving';
export * from './terms';

export const COMPLIANCE_SLICES: Record<string, Slice<unknown>> = {
  termReports: reports.termReportsSlice,
};

export const compliance = domainOf(reports, reporting, conditions);

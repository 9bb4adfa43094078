import { domainOf } from '@courtroll/kernel';
import * as agreeing from './agreeing';
import * as delinquency from './delinquency';
import * as plan from './plan';

export * from './agreeing';
export * from './delinquency';
export * from './plan';
export { plansOn, progressIn, progressUnder, seesWhole, shortenPlan } from './plan-file';
export * from './schedule';

export const plans = domainOf(plan, agreeing, delinquency);

import { domainOf } from '@courtroll/kernel';
import * as advancing from './advancing';
import * as consequences from './consequences';
import * as custody from './custody';
import * as events from './events';
import * as issuing from './issuing';
import * as paying from './paying';
import * as planning from './planning';
import * as staying from './staying';
import * as telling from './telling';

export * from './advancing';
export { countsAgainst, hasNoCause, isDoneWith, unfinishedCounts } from './causes';
export * from './checking';
export * from './custody';
export * from './events';
export * from './issuing';
export { dropWarrantPlan, planWarrantStep } from './planning';
export { reviewWarrantPayment } from './paying';
export { AS_ISSUED } from './printing';
export { refuseWhileWanted } from './staying';
export { recall } from './steps';
export * from './telling';
export * from './warrant';

/** What is refused comes first, or a count’s leaving could pass for its payment. */
export const warrants = domainOf(
  ...[events, issuing, advancing, planning, telling, custody],
  ...[staying, consequences, paying],
);

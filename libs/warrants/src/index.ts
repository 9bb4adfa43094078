import { domainOf } from '@courtroll/kernel';
import * as advancing from './advancing';
import * as consequences from './consequences';
import * as events from './events';
import * as issuing from './issuing';
import * as staying from './staying';

export * from './advancing';
export * from './checking';
export * from './events';
export * from './issuing';
export { refuseWhileWanted } from './staying';
export * from './warrant';

/** What is refused comes first, or a count’s leaving could pass for its payment. */
export const warrants = domainOf(events, issuing, advancing, staying, consequences);

import { domainOf } from '@courtroll/kernel';
import * as advancing from './advancing';
import * as consequences from './consequences';
import * as events from './events';
import * as issuing from './issuing';

export * from './advancing';
export * from './checking';
export * from './events';
export * from './issuing';
export * from './warrant';

export const warrants = domainOf(events, issuing, advancing, consequences);

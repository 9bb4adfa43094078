import { domainOf } from '@courtroll/kernel';
import * as bank from './bank';
import * as depositing from './depositing';
import * as monthEnd from './month-end';
import * as payingOut from './paying-out';
import * as payout from './payout';
import * as reconciling from './reconciling';

export * from './bank';
export * from './depositing';
export * from './month-end';
export * from './paying-out';
export * from './payout';
export * from './reconciling';

export const banking = domainOf(bank, payout, depositing, payingOut, reconciling, monthEnd);

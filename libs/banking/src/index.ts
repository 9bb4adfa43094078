import { domainOf } from '@courtroll/kernel';
import * as bank from './bank';
import * as depositing from './depositing';
import * as marking from './marking';
import * as monthEnd from './month-end';
import * as payingOut from './paying-out';
import * as payout from './payout';
import * as reconciling from './reconciling';
import * as remitting from './remitting';
import * as trustInterest from './trust-interest';

export * from './bank';
export * from './depositing';
export * from './marking';
export * from './month-end';
export * from './paying-out';
export * from './payout';
export * from './reconciling';
export { remitFund, remittancesFor, type Remittance } from './remitting';
export * from './trust-interest';

export const banking = domainOf(
  bank,
  payout,
  depositing,
  payingOut,
  marking,
  reconciling,
  trustInterest,
  remitting,
  monthEnd,
);

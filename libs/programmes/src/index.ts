import { domainOf } from '@courtroll/kernel';
import * as clocks from './clocks';
import * as ending from './ending';
import * as enrolling from './enrolling';
import * as history from './history';
import * as missing from './missing';
import * as proof from './proof';
import * as referral from './referral';
import * as unproved from './unproved';

export * from './ending';
export * from './enrolling';
export { referralsOf, type FoundReferral } from './history';
export * from './proof';
export * from './referral';

export const programmes = domainOf(
  referral,
  history,
  enrolling,
  ending,
  missing,
  clocks,
  proof,
  unproved,
);

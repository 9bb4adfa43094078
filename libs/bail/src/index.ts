import { domainOf, type Slice } from '@courtroll/kernel';
import { bailSlice } from './bond';
import * as deposits from './deposits';
import * as events from './events';
import * as forfeiting from './forfeiting';
import * as notifying from './notifying';
import * as ordering from './ordering';
import * as posting from './posting';
import * as prompting from './prompting';
import * as releasing from './releasing';
import * as staying from './staying';

export * from './bond';
export { bondNumber } from './bond-file';
export * from './events';
export * from './forfeiting';
export { BOND_MOVEMENTS, centsMoved, moneyIn, totalMoney } from './money';
export * from './ordering';
export * from './posting';
export * from './releasing';
export * from './standing';
export { suretiesOf, type SuretyOnBond } from './sureties';

export const BAIL_SLICES: Record<string, Slice<unknown>> = { bail: bailSlice };

export const bail = domainOf(
  ...[events, ordering, posting, deposits],
  ...[releasing, forfeiting, prompting, notifying, staying],
);

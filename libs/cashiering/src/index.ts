import { domainOf } from '@courtroll/kernel';
import * as bars from './cheque-bars';
import * as reach from './reach';
import * as receipt from './receipt';
import * as receipting from './receipting';
import * as reversing from './reversals/commands';
import * as till from './till';
import * as tilling from './tilling';
import * as unapplied from './unapplied';

export * from './payment';
export { caseInCourt } from './portions';
export * from './receipt';
export * from './receipting';
export * from './reversals/commands';
export * from './till';
export { loadTill, tillId, workingTill } from './till-file';
export * from './tilling';
export * from './unapplied';

export const cashiering = domainOf(
  till,
  tilling,
  receipt,
  receipting,
  reversing,
  unapplied,
  bars,
  reach,
);

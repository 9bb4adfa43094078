import { domainOf } from '@courtroll/kernel';
import * as adjusting from './adjusting';
import * as admitting from './admitting';
import * as assessing from './assessing';
import * as events from './events';
import * as holding from './holding';
import * as interest from './interest';
import * as joint from './joint';
import * as ordering from './ordering';

export * from './account';
export * from './adjusting';
export * from './allocation';
export * from './assessing';
export { debtIn } from './debts';
export * from './events';
export * from './holding';
export * from './interest';
export * from './joint';
export * from './ordering';
export * from './schedule';

export const accounts = domainOf(
  events,
  ordering,
  assessing,
  adjusting,
  interest,
  holding,
  joint,
  admitting,
);

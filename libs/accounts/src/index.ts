import { domainOf } from '@courtroll/kernel';
import * as adjusting from './adjusting';
import * as admitting from './admitting';
import * as assessing from './assessing';
import * as contribution from './contribution';
import * as deferring from './deferring';
import * as events from './events';
import * as holding from './holding';
import * as interest from './interest';
import * as joint from './joint';
import * as ordering from './ordering';
import * as repricing from './repricing';
import * as restitution from './restitution';
import * as shares from './shares';
import * as staying from './staying';

export * from './account';
export * from './adjusting';
export { debtsOnCount, isPaidOff, undoesPayment } from './admitting';
export * from './allocation';
export * from './assessing';
export * from './balances';
export * from './contribution';
export { assess, debtIn, docketMoney, personOf, usualDebtor } from './debts';
export { deferDebts } from './deferring';
export * from './events';
export * from './holding';
export * from './interest';
export { joinDebts } from './joint';
export * from './opening';
export { assessOnEntry } from './ordering';
export { OPENING_BALANCE } from './orders';
export { reclaimUnordered, reorder } from './reordering';
export * from './repricing';
export * from './restitution';
export { countsOf, dueAfter, scheduledFine } from './schedule';
export * from './shares';
export { assessOrders } from './ordering';

export const accounts = domainOf(
  events,
  ordering,
  assessing,
  adjusting,
  deferring,
  interest,
  shares,
  holding,
  repricing,
  restitution,
  staying,
  joint,
  contribution,
  admitting,
);

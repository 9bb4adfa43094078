import { domainOf } from '@courtroll/kernel';
import * as closing from './closing';
import * as declining from './declining';
import * as intake from './intake';
import * as settling from './settling';
import * as severance from './severance';
import * as transferCommands from './transfers/commands';
import * as transferConsequences from './transfers/consequences';
import * as transferEvents from './transfers/events';

export * from './closing';
export * from './completeness';
export * from './declining';
export { filing, type Filing } from './filing';
export * from './intake';
export * from './severance';
export * from './transfers/commands';
export * from './transfers/events';
export * from './transfers/transfers';

export const caseflow = domainOf(
  intake,
  declining,
  closing,
  settling,
  severance,
  transferEvents,
  transferCommands,
  transferConsequences,
);

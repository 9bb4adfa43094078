import { domainOf } from '@courtroll/kernel';
import * as commands from './commands';

export { unexplainedCents, type Figures } from './balances';
export * from './commands';
export * from './legacy-case';
export * from './oddities';

export const conversion = domainOf(commands);

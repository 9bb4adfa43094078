import { domainOf } from '@courtroll/kernel';
import * as commands from './commands';
import * as plan from './plan';

export * from './commands';
export * from './plan';
export * from './schedule';

export const plans = domainOf(plan, commands);

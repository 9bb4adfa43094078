import { domainOf } from '@courtroll/kernel';
import * as commands from './commands';
import * as events from './events';

export * from './account';
export * from './commands';
export * from './events';

export const users = domainOf(events, commands);

import { domainOf } from '@courtroll/kernel';
import * as commands from './commands';
import * as events from './events';

export * from './commands';
export * from './documents';
export * from './events';

export const documents = domainOf(events, commands);

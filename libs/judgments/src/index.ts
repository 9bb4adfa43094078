import { domainOf } from '@courtroll/kernel';
import * as commands from './commands';
import * as consequences from './consequences';
import * as events from './events';

export * from './commands';
export * from './events';
export * from './judgments';

export const judgments = domainOf(events, commands, consequences);

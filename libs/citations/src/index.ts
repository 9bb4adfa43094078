import { domainOf } from '@courtroll/kernel';
import * as citation from './citation';
import * as commands from './commands';

export * from './citation';
export * from './commands';

export const citations = domainOf(citation, commands);

import { domainOf } from '@courtroll/kernel';
import * as citation from './citation';
import * as commands from './commands';

import * as placeholder from './placeholder';

export * from './citation';
export * from './commands';

export * from './placeholder';

export const citations = domainOf(citation, commands, placeholder);

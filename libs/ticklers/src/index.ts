import { domainOf } from '@courtroll/kernel';
import * as clocks from './clocks';
import * as meeting from './meeting';
import * as missing from './missing';
import * as severed from './severed';
import * as starting from './starting';

export * from './attention';

export const ticklers = domainOf(severed, starting, meeting, clocks, missing);

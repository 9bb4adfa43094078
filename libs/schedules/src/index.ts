import { domainOf } from '@courtroll/kernel';
import * as loading from './loading';
import * as roster from './roster';

export * from './loading';
export * from './roster';
export * from './saving';

export const schedules = domainOf(loading, roster);

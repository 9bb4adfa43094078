import { domainOf } from '@courtroll/kernel';
import * as loading from './loading';

export * from './loading';
export * from './saving';

export const schedules = domainOf(loading);

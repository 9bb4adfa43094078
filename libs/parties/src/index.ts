import { domainOf } from '@courtroll/kernel';
import * as attorneys from './attorneys';
import * as editing from './editing';
import * as events from './events';
import * as merging from './merging';

export * from './attorneys';
export * from './details';
export * from './editing';
export * from './events';
export * from './merging';
export * from './names';
export * from './party';
export * from './party-record';

export const parties = domainOf(events, editing, merging, attorneys);

import { domainOf } from '@courtroll/kernel';
import * as attorneys from './attorneys';
import * as custody from './custody';
import * as editing from './editing';
import * as events from './events';
import * as flags from './flags';
import * as merging from './merging';

export * from './attorneys';
export * from './custody';
export * from './details';
export * from './editing';
export * from './events';
export * from './flags';
export * from './merging';
export * from './names';
export * from './party';
export * from './party-record';

export const parties = domainOf(events, editing, merging, attorneys, custody, flags);

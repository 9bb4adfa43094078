import { domainOf } from '@courtroll/kernel';
import * as custody from './custody';
import * as events from './events';
import * as marking from './marking';

export * from './custody';
export * from './events';
export * from './exhibits';
export { exhibitId, exhibitIn } from './finding';
export * from './marking';

export const exhibits = domainOf(events, marking, custody);

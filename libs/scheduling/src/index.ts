import { domainOf } from '@courtroll/kernel';
import * as consequences from './consequences';
import * as diary from './diary';
import * as disqualification from './disqualification';
import * as events from './events';
import * as feeds from './feeds';
import * as leave from './leave';
import * as rearranging from './rearranging';
import * as setting from './setting';
import * as sitting from './sitting';

export { attendeesFor } from './attendees';
export { sentence, unbook } from './booking';
export { settingInput } from './choosing';
export * from './days';
export { resourceKind, type Desk } from './diary';
export * from './disqualification';
export * from './events';
export * from './feeds';
export * from './finding';
export * from './hearings';
export * from './leave';
export { isFree, overrideReason } from './obstacles';
export * from './rearranging';
export * from './setting';
export * from './sitting';

export const scheduling = domainOf(
  ...[events, sitting, diary, disqualification],
  ...[setting, rearranging, leave, feeds, consequences],
);

import { domainOf } from '@courtroll/kernel';
import * as appealCommands from './appeals/commands';
import * as appealEvents from './appeals/events';
import * as corrections from './corrections';
import * as counselCommands from './counsel/commands';
import * as counselEvents from './counsel/events';
import * as docketEvents from './docket/events';
import * as filing from './docket/filing';
import * as striking from './docket/striking';
import * as events from './events';
import * as identifiers from './identifiers';
import * as consolidation from './links/consolidation';
import * as linkEvents from './links/events';
import * as linking from './links/linking';
import * as caption from './participants/caption';
import * as participantCommands from './participants/commands';
import * as participantEvents from './participants/events';
import * as recasting from './participants/recasting';
import * as status from './status';
import * as tracking from './tracking';

export * from './appeals/appeals';
export * from './appeals/commands';
export * from './appeals/events';
export * from './case';
export * from './case-command';
export * from './case-file';
export * from './case-timer';
export * from './corrections';
export * from './counsel/commands';
export * from './counsel/counsel';
export * from './counsel/events';
export * from './docket/events';
export * from './docket/filing';
export * from './docket/register';
export * from './docket/striking';
export * from './events';
export * from './identifiers';
export * from './links/consolidation';
export * from './links/events';
export * from './links/linking';
export * from './links/links';
export * from './opening';
export * from './participants/caption';
export * from './participants/commands';
export * from './participants/events';
export * from './participants/participants';
export * from './participants/recasting';
export * from './status';
export * from './tracking';

export const cases = domainOf(
  ...[events, corrections, identifiers, status, tracking],
  ...[participantEvents, participantCommands, recasting, caption],
  ...[counselEvents, counselCommands],
  ...[docketEvents, filing, striking],
  ...[linkEvents, linking, consolidation],
  ...[appealEvents, appealCommands],
);

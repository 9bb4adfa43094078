import { domainOf } from '@courtroll/kernel';
import * as charging from './charging';
import * as consequences from './consequences';
import * as disposing from './disposing';
import * as events from './events';
import * as pleading from './pleading';
import * as posted from './posted';
import * as sentencing from './sentencing';

export * from './charges';
export * from './charging';
export * from './disposing';
export * from './events';
export * from './offence';
export * from './pleading';
export * from './sentencing';
export * from './terms';

export const charges = domainOf(
  events,
  charging,
  pleading,
  disposing,
  sentencing,
  posted,
  consequences,
);

import { domainOf, type Slice } from '@courtroll/kernel';
import * as copies from './copies';
import * as events from './events';
import { noticeChoicesSlice, ordersSlice, papersSlice, serviceSlice } from './papers';
import * as serving from './serving';
import * as signing from './signing';

export * from './addressing';
export * from './case-values';
export * from './composing';
export * from './copies';
export * from './events';
export * from './issuing';
export * from './orders';
export * from './papers';
export * from './recipients';
export * from './serving';
export * from './signing';
export * from './values';
export * from './vocabulary';

export const PAPERS_SLICES: Record<string, Slice<unknown>> = {
  papers: papersSlice,
  orders: ordersSlice,
  service: serviceSlice,
  noticeChoices: noticeChoicesSlice,
};

export const papers = domainOf(events, signing, copies, serving);

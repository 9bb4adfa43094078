import { domainOf, type Slice } from '@courtroll/kernel';

export const BAIL_SLICES: Record<string, Slice<unknown>> = {};

export const bail = domainOf();

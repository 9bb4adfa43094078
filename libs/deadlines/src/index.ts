import { domainOf, type Slice } from '@courtroll/kernel';

export const DEADLINES_SLICES: Record<string, Slice<unknown>> = {};

export const deadlines = domainOf();

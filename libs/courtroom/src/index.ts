import { domainOf, type Slice } from '@courtroll/kernel';

export const COURTROOM_SLICES: Record<string, Slice<unknown>> = {};

export const courtroom = domainOf();

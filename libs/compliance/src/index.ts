import { domainOf, type Slice } from '@courtroll/kernel';

export const COMPLIANCE_SLICES: Record<string, Slice<unknown>> = {};

export const compliance = domainOf();

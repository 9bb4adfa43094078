import { domainOf, type Slice } from '@courtroll/kernel';

export const PAPERS_SLICES: Record<string, Slice<unknown>> = {};

export const papers = domainOf();

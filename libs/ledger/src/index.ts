import { domainOf } from '@courtroll/kernel';
import * as books from './books';
import * as parcels from './parcels';

export * from './books';
export * from './cardless';
export * from './fees';
export * from './journal';
export * from './moving';
export * from './parcels';
export * from './rules';

export const ledger = domainOf(books, parcels);

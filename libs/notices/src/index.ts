import { domainOf } from '@courtroll/kernel';

export const notices = domainOf();

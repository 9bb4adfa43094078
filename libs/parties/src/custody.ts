import {
  choice,
  courtDay,
  defineEvent,
  defineSlice,
  id,
  type DataOf,
  type Instant,
} from '@courtroll/kernel';
import { z } from 'zod';

export const CUSTODY_STATUSES = {
  IN_CUSTODY: 'In custody',
  RELEASED_ON_BAIL: 'Released on bail',
  RELEASED: 'Released',
  ESCAPED: 'Escaped',
};
export const custodyStatus = choice(
  'PersonCustodyStatus',
  'Whether a person is held.',
  CUSTODY_STATUSES,
);

/** It names the case from which it was keyed, because it is as hidden as their part in that case. */
export const CustodyRecorded = defineEvent('CustodyRecorded', {
  description: 'A person was taken into custody, moved or released.',
  clear: { status: custodyStatus, on: courtDay },
  fields: {
    caseId: id,
    participantId: id,
    heldAt: z.string().optional(),
    bookingNumber: z.string().optional(),
    note: z.string().optional(),
  },
});

export type Custody = DataOf<typeof CustodyRecorded> & { readonly recordedAt: Instant };

export const custodySlice = defineSlice<readonly Custody[]>([], (on) =>
  on(CustodyRecorded, (all, custody, { recordedAt }) => [...all, { ...custody, recordedAt }]),
);

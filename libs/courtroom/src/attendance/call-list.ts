import { defineEvent, defineSlice, id, type DataOf, type StreamRef } from '@courtroll/kernel';
import type { Place, Sitting } from '@courtroll/scheduling';
import { z } from 'zod';

/** How a sitting is run. It is apart from the sitting's own stream, which bookings contend for. */
export const callListStream = (court: string, sitting: string): StreamRef => ({
  name: `calls-${court}.${sitting}`,
});

const place = { caseId: id, hearingId: id };

export const ListOrdered = defineEvent('ListOrdered', {
  description: 'The hearings of a sitting were put in the order in which they are to be called.',
  clear: { hearingIds: z.array(id) },
});

export const ListCalled = defineEvent('ListCalled', {
  description: 'A defendant on a sitting’s list was called to the bench.',
  clear: { ...place, participantId: id.optional() },
});

export const ListHeard = defineEvent('ListHeard', {
  description: 'A hearing was continued from the bench, and stays on the list of that day.',
  clear: place,
});

export const ListApprovalSet = defineEvent('ListApprovalSet', {
  description: 'The judge began, or stopped, approving each of the clerk’s entries in a sitting.',
  clear: { isRequired: z.boolean() },
});

export interface CallList {
  readonly order: readonly string[];
  readonly heard: readonly Place[];
  readonly called?: DataOf<typeof ListCalled>;
  readonly requiresApproval: boolean;
}

export const callListSlice = defineSlice<CallList>(
  { order: [], heard: [], requiresApproval: false },
  (on) => {
    on(ListOrdered, (list, { hearingIds }) => ({ ...list, order: hearingIds }));
    on(ListCalled, (list, called) => ({ ...list, called }));
    on(ListHeard, (list, heard) => ({ ...list, heard: [...list.heard, heard] }));
    on(ListApprovalSet, (list, { isRequired }) => ({ ...list, requiresApproval: isRequired }));
  },
);

export function placesOnList({ places }: Sitting, { heard }: CallList): Place[] {
  return [...new Map([...places, ...heard].map((one) => [one.hearingId, one])).values()];
}

/** As the clerk ordered them. Any others follow, by priority and then as they were booked. */
export function inCallOrder<Item extends { hearing: { id: string; priority: number } }>(
  items: readonly Item[],
  { order }: CallList,
): Item[] {
  const rank = ({ hearing }: Item): number =>
    order.includes(hearing.id) ? order.indexOf(hearing.id) : order.length + hearing.priority;
  return items.toSorted((a, b) => rank(a) - rank(b));
}

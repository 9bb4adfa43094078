import {
  AmendmentApproved,
  AmendmentDeclined,
  AmendmentRequested,
  BenchEntryPosted,
  BenchEntryProposed,
  BenchEntryReturned,
  MinutesFinalised,
} from '@courtroll/courtroom';
import { choice, is, type RecordedEvent } from '@courtroll/kernel';
import type { z } from 'zod';

export const benchWork = choice('BenchWork', 'Something from the courtroom that is not finished.', {
  ENTRY: 'An entry awaits the judge’s approval.',
  AMENDMENT: 'An amendment awaits a second person.',
  MINUTES: 'Minutes are still preliminary.',
});
export type BenchWork = z.output<typeof benchWork>;

/** What is unfinished in one case, by the id of its entry or amendment. */
export type Unfinished = Readonly<Record<string, BenchWork>>;

/** The id that an event is about, and what is left to do on it afterwards. */
export function benchWorkIn(event: RecordedEvent): [string, BenchWork?] | undefined {
  if (is(event, BenchEntryProposed)) return [event.data.entryId, 'ENTRY'];
  if (is(event, BenchEntryPosted)) return [event.data.entryId, 'MINUTES'];
  if (is(event, BenchEntryReturned) || is(event, MinutesFinalised)) return [event.data.entryId];
  if (is(event, AmendmentRequested)) return [event.data.amendmentId, 'AMENDMENT'];
  if (is(event, AmendmentApproved) || is(event, AmendmentDeclined)) return [event.data.amendmentId];
  return undefined;
}

export function withWork(was: Unfinished, [id, work]: [string, BenchWork?]): Unfinished {
  const others = Object.entries(was).filter(([other]) => other !== id);
  return Object.fromEntries(work ? [...others, [id, work]] : others);
}

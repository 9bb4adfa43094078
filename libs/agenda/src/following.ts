import { randomUUID } from 'node:crypto';
import { TableRowsSet } from '@courtroll/courts';
import { getOne, type Collection, type DocumentStore } from '@courtroll/document-store';
import { hasReached, START, type LoggedEvent, type Position } from '@courtroll/event-store';
import type { Journal } from '@courtroll/journal';
import { idIn, is, unique, type Clock, type Timer } from '@courtroll/kernel';
import { appoint } from './agenda';

const BATCH_EVENTS = 1000;

export interface Watch {
  readonly journal: Journal;
  readonly store: DocumentStore;
  readonly clock: Clock;
  readonly timers: readonly Timer[];
}

/** How far the log has been read for streams that may have something to do. */
export interface Bookmark {
  readonly id: string;
  readonly mark: string;
  /** The log and the timers that the agenda was made for. */
  readonly madeFor: string;
  readonly position: Position;
  /** How far a review of every older stream has come, while one is under way. */
  readonly reviewedTo?: Position;
}

export const bookmarks: Collection<Bookmark> = { name: 'bookmarks' };
export const WORKER_BOOKMARK = 'worker';

function madeFor({ journal, timers }: Watch): string {
  return [journal.vault.installationId, ...timers.map(({ name }) => name).sort()].join(' ');
}

async function move(
  { store, clock, timers }: Watch,
  from: Bookmark | undefined,
  to: Omit<Bookmark, 'id' | 'mark'>,
  events: readonly LoggedEvent[] = [],
): Promise<void> {
  const streams = unique(events.map(({ stream }) => stream)).filter((stream) =>
    timers.some(({ streamKind }) => idIn(stream, streamKind)),
  );
  await store.commit([
    {
      collection: bookmarks,
      put: { ...to, id: WORKER_BOOKMARK, mark: randomUUID() } as Bookmark,
      expect: from ? { field: 'mark', equals: from.mark } : 'absent',
    },
    ...streams.map((id) => appoint({ id, wakeAt: clock(), failures: 0 })),
  ]);
}

async function changesRules(watch: Watch, events: readonly LoggedEvent[]): Promise<boolean> {
  const tables = watch.timers.flatMap(({ tables = [] }) => tables);
  const changes = await watch.journal.decode(
    events.filter(({ type }) => type === TableRowsSet.type),
  );
  return changes.some((event) => is(event, TableRowsSet) && tables.includes(event.data.table));
}

/** Puts the streams of the next events on the agenda. False if there were none. */
export async function followLog(watch: Watch): Promise<boolean> {
  const { log } = watch.journal;
  const bookmark = await getOne(watch.store, bookmarks, WORKER_BOOKMARK);
  const position = await log.head();
  // A bookmark beyond the log outlived a restore.
  if (bookmark?.madeFor !== madeFor(watch) || !hasReached(position, bookmark.position)) {
    await move(watch, bookmark, { madeFor: madeFor(watch), position, reviewedTo: START });
    return true;
  }
  const events = await log.readAll(bookmark.position, BATCH_EVENTS);
  const last = events.at(-1);
  if (!last) return false;
  const reviewedTo = (await changesRules(watch, events)) ? START : bookmark.reviewedTo;
  await move(watch, bookmark, { ...bookmark, position: last.position, reviewedTo }, events);
  return true;
}

/** Puts the next older streams on the agenda, each once. False if no review is under way. */
export async function review(watch: Watch): Promise<boolean> {
  const bookmark = await getOne(watch.store, bookmarks, WORKER_BOOKMARK);
  if (bookmark?.reviewedTo === undefined) return false;
  const events = await watch.journal.log.readAll(bookmark.reviewedTo, BATCH_EVENTS);
  const reviewedTo = events.length < BATCH_EVENTS ? undefined : events.at(-1)?.position;
  const beginnings = events.filter(({ revision }) => revision === 0);
  await move(watch, bookmark, { ...bookmark, reviewedTo }, beginnings);
  return true;
}

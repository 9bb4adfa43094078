import { EVERYTHING, getOne, type DocumentStore, type Filter } from '@courtroll/document-store';
import { START } from '@courtroll/event-store';
import { envelopeOf } from '@courtroll/journal';
import { isPresent } from '@courtroll/kernel';
import { agenda, type Appointment } from './agenda';
import { bookmarks, WORKER_BOOKMARK, type Watch } from './following';

export type { Appointment };

const FAILING: Filter = { field: 'failures', compare: '>', to: 0 };

export interface WorkerStatus {
  /** How long the oldest unread event or due task has waited; 0 when none has. */
  readonly lagSeconds: number;
  /** The records with a task that was refused or failed. */
  readonly stuck: number;
}

/** Also for whoever reads the worker's status, which may be before any worker has run. */
export async function openAgenda(store: DocumentStore): Promise<void> {
  await store.ensure(agenda);
  await store.ensure(bookmarks);
}

export async function workerStatus({
  store,
  journal,
  clock,
}: Omit<Watch, 'timers'>): Promise<WorkerStatus> {
  const bookmark = await getOne(store, bookmarks, WORKER_BOOKMARK);
  const [unread] = await journal.log.readAll(bookmark?.position ?? START, 1);
  const [due] = await store.find(agenda, {
    where: EVERYTHING,
    order: { by: ['wakeAt'] },
    limit: 1,
  });
  const waits = [unread && envelopeOf(unread).recordedAt, due?.wakeAt]
    .filter(isPresent)
    .map((since) => (Date.parse(clock()) - Date.parse(since)) / 1000);
  return { lagSeconds: Math.max(0, ...waits), stuck: await store.count(agenda, FAILING) };
}

export function stuckWork(store: DocumentStore, limit: number): Promise<Appointment[]> {
  return store.find(agenda, {
    where: FAILING,
    order: { by: ['failures'], descending: true },
    limit,
  });
}

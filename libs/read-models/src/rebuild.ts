import { getOne, WriteConflict, type DocumentStore } from '@courtroll/document-store';
import { hasReached, type Position } from '@courtroll/event-store';
import { advance, type Sources } from './batch';
import {
  buildingId,
  generations,
  liveId,
  newGeneration,
  retirement,
  storedIn,
  succession,
  type Generation,
} from './generation';
import type { Projection } from './projection';

/** Longer than any query that could have begun on a generation before it was replaced. */
const GRACE_MS = 60_000;

export interface Progress {
  readonly events: number;
  /** From 0 to 1, by position in the log. */
  readonly fraction: number;
}

/** Starts an empty generation, taking the place of any unfinished one. */
export async function beginBuild(sources: Sources, projection: Projection): Promise<Generation> {
  const { store, journal } = sources;
  const unfinished = await getOne(store, generations, buildingId(projection));
  const generation = newGeneration(projection, journal.vault.installationId);
  await store.commit([
    succession(unfinished, generation),
    ...(unfinished ? [retirement(unfinished)] : []),
  ]);
  return generation;
}

/** Fills a generation up to the end of the log, then makes it the one that is served. */
export async function finishBuild(
  sources: Sources,
  projection: Projection,
  begun: Generation,
  { onProgress, signal }: { onProgress?: (progress: Progress) => void; signal?: AbortSignal },
): Promise<void> {
  const { store, journal } = sources;
  for (const collection of projection.collections) await store.ensure(storedIn(begun, collection));
  let generation = begun;
  let events = 0;
  // The second pass takes in what was written during the first, so the switch loses little ground.
  for (let pass = 0; pass < 2; pass += 1) {
    const head = await journal.log.head();
    while (!hasReached(generation.position, head)) {
      if (signal?.aborted) return;
      const step = await advance(sources, projection, generation);
      if (step.events === 0) break;
      generation = step.generation;
      events += step.events;
      onProgress?.({ events, fraction: fractionOf(generation.position, head) });
    }
  }
  const replaced = await getOne(store, generations, liveId(projection));
  const promoted: Generation = { ...generation, id: liveId(projection) };
  await store.commit([
    succession(generation, generation),
    { collection: generations, remove: generation.id },
    {
      collection: generations,
      put: promoted,
      expect: replaced ? { field: 'suffix', equals: replaced.suffix } : 'absent',
    },
    ...(replaced ? [retirement(replaced)] : []),
  ]);
}

function fractionOf(position: Position, head: Position): number {
  return Math.min(1, parseFloat(position) / parseFloat(head));
}

/** Builds the projection again from the first event, while the present one goes on being served. */
export async function rebuild(
  sources: Sources,
  projection: Projection,
  onProgress?: (progress: Progress) => void,
): Promise<void> {
  await sources.store.ensure(generations);
  await dropRetired(sources.store);
  try {
    await finishBuild(sources, projection, await beginBuild(sources, projection), { onProgress });
  } catch (cause) {
    if (!(cause instanceof WriteConflict)) throw cause;
    throw new Error(`Another process has taken over the rebuild of ${projection.name}.`, { cause });
  }
}

export async function dropRetired(store: DocumentStore): Promise<void> {
  const where = { field: 'retiredAtMs', compare: '<', to: Date.now() - GRACE_MS } as const;
  for (const generation of await store.find(generations, { where, limit: 100 })) {
    for (const collection of generation.collections)
      await store.drop(storedIn(generation, collection));
    await store.commit([{ collection: generations, remove: generation.id }]);
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import { getOne, WriteConflict } from '@courtroll/document-store';
import { hasReached } from '@courtroll/event-store';
import { DamagedLog } from '@courtroll/journal';
import { advance, ProjectionFault, type Sources } from './batch';
import { buildingId, generations, isCurrent, liveId, succession } from './generation';
import type { Projection } from './projection';
import { beginBuild, dropRetired, finishBuild } from './rebuild';

const RETRY_MS = 2000;
/** An idle projector looks up this often, in case a rebuild has put an older checkpoint in place. */
const IDLE_MS = 500;
const SWEEP_MS = 30_000;

export interface ProjectorOptions extends Sources {
  readonly projections: readonly Projection[];
  readonly onFault: (projection: string, error: unknown) => void;
}

/** Applies what is waiting, building the projection first if need be. False if nothing was. */
async function step(
  sources: Sources,
  projection: Projection,
  signal?: AbortSignal,
): Promise<boolean> {
  const { store, journal } = sources;
  const { installationId } = journal.vault;
  const live = await getOne(store, generations, liveId(projection));
  if (isCurrent(live, projection, installationId)) {
    if ((await advance(sources, projection, live)).events > 0) return true;
    // A checkpoint beyond the log outlived a restore. Going on from it would skip new events.
    if (hasReached(await journal.log.head(), live.position)) return false;
  }
  const unfinished = await getOne(store, generations, buildingId(projection));
  const generation = isCurrent(unfinished, projection, installationId)
    ? unfinished
    : await beginBuild(sources, projection);
  await finishBuild(sources, projection, generation, { signal });
  return true;
}

/** Brings the projections up to the end of the log, once. */
export async function catchUp(sources: Sources, projections: readonly Projection[]): Promise<void> {
  await sources.store.ensure(generations);
  for (const projection of projections) {
    for (let isBehind = true; isBehind;) {
      isBehind = await step(sources, projection).catch((error: unknown) => {
        if (error instanceof WriteConflict) return true;
        throw error;
      });
    }
  }
}

async function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  await sleep(milliseconds, undefined, { signal }).catch(() => undefined);
}

async function publishFault(
  { store }: Sources,
  projection: Projection,
  error: unknown,
): Promise<void> {
  // Only our own messages are published: they name an event, never what it holds.
  const isOurs = error instanceof ProjectionFault || error instanceof DamagedLog;
  const fault = isOurs ? error.message : 'It failed; the projector’s log says why.';
  for (const generation of await store.getMany(generations, [
    liveId(projection),
    buildingId(projection),
  ])) {
    await store.commit([succession(generation, { ...generation, fault })]);
  }
}

async function idle(
  { store, journal }: Sources,
  projection: Projection,
  signal: AbortSignal,
): Promise<void> {
  const live = await getOne(store, generations, liveId(projection));
  if (!live || signal.aborted) return;
  const wake = new AbortController();
  const abort = (): void => wake.abort();
  const timer = setTimeout(abort, IDLE_MS);
  signal.addEventListener('abort', abort);
  try {
    await journal.log.waitForEvents(live.position, wake.signal);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  }
}

/** An event that cannot be applied is never skipped: the projection stays before it and says so. */
async function follow(
  options: ProjectorOptions,
  projection: Projection,
  signal: AbortSignal,
): Promise<void> {
  while (!signal.aborted) {
    try {
      if (await step(options, projection, signal)) await sleep(0);
      else await idle(options, projection, signal);
    } catch (error) {
      if (error instanceof WriteConflict) continue;
      options.onFault(projection.name, error);
      await publishFault(options, projection, error).catch(() => undefined);
      await pause(RETRY_MS, signal);
    }
  }
}

async function sweep({ store, onFault }: ProjectorOptions, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    await dropRetired(store).catch((error: unknown) => onFault('retired generations', error));
    await pause(SWEEP_MS, signal);
  }
}

/** Keeps every projection up with the log until the signal is aborted. */
export async function runProjector(options: ProjectorOptions, signal: AbortSignal): Promise<void> {
  await options.store.ensure(generations);
  const following = options.projections.map((projection) => follow(options, projection, signal));
  await Promise.all([...following, sweep(options, signal)]);
}

import { randomBytes } from 'node:crypto';
import type { Collection, Document, Write } from '@courtroll/document-store';
import { START, type Position } from '@courtroll/event-store';
import type { Projection } from './projection';

/**
 * One build of a projection, with its checkpoint. Each build has collections of its own, so that
 * a rebuild fills new ones beside those being served.
 */
export interface Generation {
  /** Says which role the build has: see `liveId`, `buildingId` and `retirement`. */
  readonly id: string;
  readonly projection: string;
  readonly version: number;
  readonly installationId: string;
  readonly suffix: string;
  /** What was created for it, so that a later release can drop collections it no longer declares. */
  readonly collections: readonly Collection[];
  readonly position: Position;
  /** Why it is not advancing. */
  readonly fault?: string;
  readonly retiredAtMs?: number;
}

export const generations: Collection<Generation> = { name: 'generations' };

export const liveId = (projection: Projection): string => projection.name;
export const buildingId = (projection: Projection): string => `${projection.name}.building`;

export function newGeneration(projection: Projection, installationId: string): Generation {
  return {
    id: buildingId(projection),
    projection: projection.name,
    version: projection.version,
    installationId,
    suffix: randomBytes(4).toString('hex'),
    collections: projection.collections,
    position: START,
  };
}

/** Whether it was built by this release's fold, from this installation's log. */
export function isCurrent(
  generation: Generation | undefined,
  projection: Projection,
  installationId: string,
): generation is Generation {
  return generation?.version === projection.version && generation.installationId === installationId;
}

export function storedIn<Doc extends Document>(
  generation: Generation,
  collection: Collection<Doc>,
): Collection<Doc> {
  return { ...collection, name: `${collection.name}_${generation.suffix}` };
}

/**
 * Replaces a generation only if nobody has advanced or replaced it. Every commit carries this
 * write, which is what makes a second projector, or a rebuild beside the first, harmless.
 */
export function succession(from: Generation | undefined, to: Generation): Write {
  if (!from) return { collection: generations, put: to, expect: 'absent' };
  const unchanged = [
    { field: 'suffix', equals: from.suffix },
    { field: 'position', equals: from.position },
  ];
  return { collection: generations, put: to, expect: { all: unchanged } };
}

export function retirement(generation: Generation): Write {
  const id = `${generation.projection}.retired.${generation.suffix}`;
  const put: Generation = { ...generation, id, retiredAtMs: Date.now() };
  return { collection: generations, put };
}

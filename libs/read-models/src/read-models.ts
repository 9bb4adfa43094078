import { setTimeout as sleep } from 'node:timers/promises';
import type { Collection, Document, DocumentReader } from '@courtroll/document-store';
import { hasReached, laterOf, START, type Position } from '@courtroll/event-store';
import { envelopeOf } from '@courtroll/journal';
import type { Instant } from '@courtroll/kernel';
import { RESTRICTIONS } from '@courtroll/pipeline';
import type { Sources } from './batch';
import {
  buildingId,
  generations,
  isCurrent,
  liveId,
  storedIn,
  type Generation,
} from './generation';
import type { Projection } from './projection';

const LONGEST_PAUSE_MS = 50;

export class ReadModelBehind extends Error {
  constructor(readonly projection: string) {
    super('The records are still being brought up to date. Try again in a moment.');
    this.name = 'ReadModelBehind';
  }
}

export interface ProjectionStatus {
  readonly name: string;
  /** False until its first build is complete. */
  readonly built: boolean;
  readonly position: Position;
  /** The age of the oldest event it has not applied; 0 when it has applied them all. */
  readonly lagSeconds: number;
  readonly fault?: string;
}

/** The reading side of the projections. */
export class ReadModels {
  private constructor(
    private readonly sources: Sources,
    private readonly projections: readonly Projection[],
    private readonly patienceMs: number,
  ) {}

  static async open(
    sources: Sources,
    projections: readonly Projection[],
    patienceMs: number,
  ): Promise<ReadModels> {
    await sources.store.ensure(generations);
    return new ReadModels(sources, projections, patienceMs);
  }

  /**
   * A reader for one request. It reads no projection that is behind `after`, so nobody misses
   * their own write, nor one behind the newest restriction, so what was hidden stays hidden.
   */
  view(after: Position = START): DocumentReader {
    const { store } = this.sources;
    let target: Promise<Position> | undefined;
    const reached = new Map<Projection, Promise<Generation>>();
    const locate = async <Doc extends Document>(
      collection: Collection<Doc>,
    ): Promise<Collection<Doc>> => {
      const projection = this.projections.find(({ collections }) =>
        collections.includes(collection),
      );
      if (!projection) throw new Error(`No projection builds ${collection.name}.`);
      target ??= this.targetFor(after);
      const generation =
        reached.get(projection) ?? target.then((to) => this.waitFor(projection, to));
      reached.set(projection, generation);
      return storedIn(await generation, collection);
    };
    return {
      getMany: async (collection, ids) => store.getMany(await locate(collection), ids),
      find: async (collection, query) => store.find(await locate(collection), query),
      count: async (collection, where) => store.count(await locate(collection), where),
      group: async (collection, ...query) => store.group(await locate(collection), ...query),
      total: async (collection, grouping) => store.total(await locate(collection), grouping),
    };
  }

  private async targetFor(after: Position): Promise<Position> {
    const { log } = this.sources.journal;
    const [restriction, head] = await Promise.all([
      log.readLast(RESTRICTIONS.name),
      after === START ? START : log.head(),
    ]);
    // A position beyond the log, as one kept from before a restore is, would never be reached.
    return laterOf(hasReached(head, after) ? after : head, restriction?.position ?? START);
  }

  private async waitFor(projection: Projection, target: Position): Promise<Generation> {
    const { store, journal } = this.sources;
    const deadline = Date.now() + this.patienceMs;
    for (let pauseMs = 2; ; pauseMs = Math.min(pauseMs * 1.5, LONGEST_PAUSE_MS)) {
      const [live] = await store.getMany(generations, [liveId(projection)]);
      const isUsable = isCurrent(live, projection, journal.vault.installationId);
      if (isUsable && hasReached(live.position, target)) return live;
      if (Date.now() >= deadline) throw new ReadModelBehind(projection.name);
      await sleep(pauseMs);
    }
  }

  async status(now: Instant): Promise<ProjectionStatus[]> {
    const { store, journal } = this.sources;
    return Promise.all(
      this.projections.map(async (projection) => {
        const found = await store.getMany(generations, [
          liveId(projection),
          buildingId(projection),
        ]);
        const current = found.filter((one) =>
          isCurrent(one, projection, journal.vault.installationId),
        );
        const live = current.find(({ id }) => id === liveId(projection));
        const { position = START, fault } = live ?? current[0] ?? {};
        const [waiting] = await journal.log.readAll(position, 1);
        const lagMs = waiting ? Date.parse(now) - Date.parse(envelopeOf(waiting).recordedAt) : 0;
        const lagSeconds = Math.max(0, lagMs) / 1000;
        return { name: projection.name, built: live !== undefined, position, lagSeconds, fault };
      }),
    );
  }
}

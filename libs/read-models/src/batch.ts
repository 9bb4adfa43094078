import {
  getOne,
  type Collection,
  type Document,
  type DocumentStore,
  type Write,
} from '@courtroll/document-store';
import type { EventStore, LoggedEvent, Position } from '@courtroll/event-store';
import { envelopeOf, type Journal } from '@courtroll/journal';
import { storedIn, succession, type Generation } from './generation';
import type { Documents, Projection } from './projection';

const BATCH_EVENTS = 1000;

export interface Sources {
  readonly journal: Journal;
  readonly store: DocumentStore;
}

export class ProjectionFault extends Error {
  constructor(projection: Projection, event: LoggedEvent, cause: unknown) {
    super(`${projection.name} cannot apply ${event.type} at position ${event.position}.`, {
      cause,
    });
    this.name = 'ProjectionFault';
  }
}

/** Holds a batch's changes, so that a document touched by many events is written once. */
class PendingDocuments implements Documents {
  private readonly known = new Map<string, Document | undefined>();
  readonly writes = new Map<string, Write>();

  constructor(
    private readonly store: DocumentStore,
    private readonly generation: Generation,
  ) {}

  async get<Doc extends Document>(
    collection: Collection<Doc>,
    id: string,
  ): Promise<Doc | undefined> {
    const key = `${collection.name}/${id}`;
    if (!this.known.has(key)) {
      this.known.set(key, await getOne(this.store, storedIn(this.generation, collection), id));
    }
    return this.known.get(key) as Doc | undefined;
  }

  put<Doc extends Document>(collection: Collection<Doc>, put: Doc): void {
    const key = `${collection.name}/${put.id}`;
    this.known.set(key, put);
    this.writes.set(key, { collection: storedIn(this.generation, collection), put });
  }

  remove(collection: Collection, remove: string): void {
    const key = `${collection.name}/${remove}`;
    this.known.set(key, undefined);
    this.writes.set(key, { collection: storedIn(this.generation, collection), remove });
  }
}

/** The next events, ending on a command's last, so that no reader ever sees half a command. */
async function readWholeCommands(log: EventStore, after: Position): Promise<LoggedEvent[]> {
  const events: LoggedEvent[] = [];
  for (;;) {
    const more = await log.readAll(events.at(-1)?.position ?? after, BATCH_EVENTS);
    events.push(...more);
    const end = events.findLastIndex((event) => envelopeOf(event).endsCommand);
    if (end >= 0 || more.length < BATCH_EVENTS) return events.slice(0, end + 1);
  }
}

/** Applies one batch, committing its documents and checkpoint together. */
export async function advance(
  { journal, store }: Sources,
  projection: Projection,
  generation: Generation,
): Promise<{ generation: Generation; events: number }> {
  const batch = await readWholeCommands(journal.log, generation.position);
  const last = batch.at(-1);
  if (!last) {
    // A quiet log must not leave the service unready over a fault that has passed.
    const recovered: Generation = { ...generation, fault: undefined };
    if (generation.fault) await store.commit([succession(generation, recovered)]);
    return { generation: recovered, events: 0 };
  }

  const wanted = batch.filter(({ stream }) =>
    projection.streamKinds.some((kind) => stream.startsWith(`${kind}-`)),
  );
  const documents = new PendingDocuments(store, generation);
  for (const [index, event] of (await journal.decode(wanted)).entries()) {
    try {
      await projection.apply(event, documents);
    } catch (cause) {
      throw new ProjectionFault(projection, wanted[index] ?? last, cause);
    }
  }
  const next: Generation = { ...generation, position: last.position, fault: undefined };
  await store.commit([succession(generation, next), ...documents.writes.values()]);
  return { generation: next, events: batch.length };
}

import {
  type EventStore,
  type LoggedEvent,
  type Position,
  type StreamWrite,
} from '@courtroll/event-store';
import {
  isPresent,
  type EventType,
  type Reader,
  type RecordedEvent,
  type StreamRef,
} from '@courtroll/kernel';
import type { Vault } from '@courtroll/vault';
import { LRUCache } from 'lru-cache';
import { Codec } from './codec';
import { checkLink, envelopeOf } from './envelope';
import { Snapshot } from './snapshot';

const CACHED_EVENTS = 200_000;

/** A stream as the log last had it, with the hash that its next event must name. */
export interface LoadedStream {
  readonly ref: StreamRef;
  readonly snapshot: Snapshot;
  readonly hash: string | null;
}

export interface StreamChange {
  readonly loaded: LoadedStream;
  /** The loaded snapshot followed by the new events. */
  readonly next: Snapshot;
}

/** The log as the rest of the service uses it: plain events in, chained ciphertext stored. */
export class Journal implements Reader {
  private readonly codec: Codec;
  /** Only saves work: every load still asks the log for anything newer. */
  private readonly recent = new LRUCache<string, LoadedStream>({
    maxSize: CACHED_EVENTS,
    sizeCalculation: ({ snapshot }) => snapshot.length + 1,
  });

  constructor(
    readonly log: EventStore,
    readonly vault: Vault,
    eventTypes: readonly EventType[],
  ) {
    this.codec = new Codec(eventTypes);
  }

  async decode(events: readonly LoggedEvent[]): Promise<RecordedEvent[]> {
    const keyIds = events.map((event) => envelopeOf(event).encrypted?.key).filter(isPresent);
    const keys = await this.vault.find(keyIds);
    return events.map((event) => this.codec.decode(event, keys));
  }

  async read(ref: StreamRef): Promise<Snapshot> {
    return (await this.load(ref)).snapshot;
  }

  async load(ref: StreamRef): Promise<LoadedStream> {
    const known = this.recent.get(ref.name) ?? { ref, snapshot: Snapshot.empty(), hash: null };
    const newer = ref.lastEventOnly
      ? [await this.log.readLast(ref.name)].filter(isPresent)
      : await this.log.readStream(ref.name, known.snapshot.revision);
    if (newer.length === 0) return known;
    let hash = known.hash;
    for (const event of newer) hash = checkLink(event, ref.lastEventOnly ? undefined : hash);
    return this.remember({
      ref,
      snapshot: known.snapshot.followedBy(await this.decode(newer)),
      hash,
    });
  }

  /** Appends one command's events, marking the last. Throws what the store throws. */
  async append(changes: readonly StreamChange[]): Promise<Position> {
    const pending = changes.map(({ loaded, next }) => ({
      loaded,
      next,
      events: next.eventsAfter(loaded.snapshot.revision),
    }));
    const all = pending.flatMap(({ events }) => events);
    const keys = await this.vault.findOrCreate(
      all.map((event) => this.codec.keyNeededBy(event)).filter(isPresent),
    );
    const written: LoadedStream[] = [];
    const writes = pending.map(({ loaded, next, events }): StreamWrite => {
      let hash = loaded.hash;
      const encoded = events.map((event) => {
        const place = { previousHash: hash, endsCommand: event === all.at(-1) };
        const envelope = this.codec.encode(event, keys, place);
        hash = envelope.hash;
        return { id: event.id, type: event.type, data: envelope };
      });
      written.push({ ref: loaded.ref, snapshot: next, hash });
      return {
        stream: loaded.ref.name,
        expectedRevision: loaded.snapshot.revision,
        events: encoded,
      };
    });
    const position = await this.log.append(writes);
    written.forEach((stream) => this.remember(stream));
    return position;
  }

  private remember(stream: LoadedStream): LoadedStream {
    const known = this.recent.peek(stream.ref.name);
    const isNewer = !known || known.snapshot.revision < stream.snapshot.revision;
    if (isNewer && !stream.ref.lastEventOnly) this.recent.set(stream.ref.name, stream);
    return stream;
  }
}

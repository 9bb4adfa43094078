import type { ResolvedEvent } from '@kurrent/kurrentdb-client';
import {
  assertWellFormed,
  NO_STREAM,
  type EventStore,
  type LoggedEvent,
  type StreamWrite,
} from '../event-store';
import { START, type Position } from '../position';
import { addressOf } from './address';
import { assertAppendsAtomically, Connection, type Client } from './connection';
import { Doorbell } from './doorbell';
import { isStreamNotFound } from './failures';
import {
  isOurs,
  toAppendRequest,
  toKurrentPosition,
  toLoggedEvent,
  WITHOUT_SYSTEM_TYPES,
} from './records';

/** Long reads go in pages, so that the time limit measures the server and not the length. */
const PAGE = 1000;

/** A follower may lag, and a warrant check must not be answered from the past. */
const FROM_LEADER = { requiresLeader: true };

class KurrentEventStore implements EventStore {
  private readonly doorbell: Doorbell;

  constructor(private readonly connection: Connection) {
    this.doorbell = new Doorbell(connection, () => this.head());
  }

  private read(start: (client: Client) => AsyncIterable<ResolvedEvent>): Promise<LoggedEvent[]> {
    return this.connection.request(async (client) => {
      const events: LoggedEvent[] = [];
      try {
        for await (const resolved of start(client)) events.push(toLoggedEvent(resolved));
      } catch (error) {
        if (!isStreamNotFound(error)) throw error;
      }
      return events;
    });
  }

  async append(writes: readonly StreamWrite[]): Promise<Position> {
    assertWellFormed(writes);
    const requests = writes.map(toAppendRequest);
    const reply = await this.connection.request((client) => client.multiStreamAppend(requests));
    return String(reply.position);
  }

  async readStream(stream: string, afterRevision = NO_STREAM): Promise<LoggedEvent[]> {
    const events: LoggedEvent[] = [];
    let page: LoggedEvent[];
    do {
      const fromRevision = BigInt((events.at(-1)?.revision ?? afterRevision) + 1);
      page = await this.read((client) =>
        client.readStream(stream, { ...FROM_LEADER, fromRevision, maxCount: PAGE }),
      );
      events.push(...page);
    } while (page.length === PAGE);
    return events;
  }

  async readLast(stream: string): Promise<LoggedEvent | undefined> {
    const [last] = await this.read((client) =>
      client.readStream(stream, {
        ...FROM_LEADER,
        fromRevision: 'end',
        direction: 'backwards',
        maxCount: 1,
      }),
    );
    return last;
  }

  /** Our next events beyond a position, reading on until there are enough or the log ends. */
  private async scan(
    direction: 'forwards' | 'backwards',
    beyond: Position | 'end',
    limit: number,
  ): Promise<LoggedEvent[]> {
    const found: LoggedEvent[] = [];
    let from: Position | undefined = beyond;
    while (from !== undefined && found.length < limit) {
      const fromPosition = from === 'end' ? 'end' : toKurrentPosition(from);
      // One more than is needed, because a forward read begins with the event at its position.
      const maxCount = Math.min(limit - found.length, PAGE) + 1;
      const options = { ...FROM_LEADER, filter: WITHOUT_SYSTEM_TYPES, direction, maxCount };
      const page = await this.read((client) => client.readAll({ ...options, fromPosition }));
      found.push(...page.filter((event) => event.position !== from && isOurs(event)));
      from = page.length < maxCount ? undefined : page.at(-1)?.position;
    }
    return found.slice(0, limit);
  }

  async readAll(after: Position, limit: number): Promise<LoggedEvent[]> {
    return this.scan('forwards', after, limit);
  }

  async head(): Promise<Position> {
    const [newest] = await this.scan('backwards', 'end', 1);
    return newest?.position ?? START;
  }

  async waitForEvents(after: Position, signal: AbortSignal): Promise<void> {
    await this.doorbell.wait(after, signal);
  }

  async close(): Promise<void> {
    await this.doorbell.close();
    await this.connection.close();
  }
}

/** The URL's user must be an administrator, as only they may read the whole log. */
export async function openKurrentEventStore(
  url: string,
  { timeoutMs = 10_000 } = {},
): Promise<EventStore> {
  const address = addressOf(url);
  const connection = new Connection(await import('@kurrent/kurrentdb-client'), address, timeoutMs);
  await connection.request(assertAppendsAtomically);
  return new KurrentEventStore(connection);
}

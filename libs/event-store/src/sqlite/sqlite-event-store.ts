import { setTimeout as sleep } from 'node:timers/promises';
import type Database from 'better-sqlite3';
import {
  assertWellFormed,
  LogUnavailable,
  NO_STREAM,
  RevisionConflict,
  type EventStore,
  type LoggedEvent,
  type StreamWrite,
} from '../event-store';
import { hasReached, type Position } from '../position';
import { openLogFile } from './schema';

/** Other processes append too, and SQLite has no way to announce that. */
const POLL_MS = 10;

interface Row {
  position: number;
  stream: string;
  revision: number;
  id: string;
  type: string;
  data: string;
}

interface SerialisedWrite extends Omit<StreamWrite, 'events'> {
  readonly events: readonly Pick<Row, 'id' | 'type' | 'data'>[];
}

interface QueuedAppend {
  readonly writes: readonly SerialisedWrite[];
  readonly resolve: (position: Position) => void;
  readonly reject: (error: Error) => void;
}

/** Done before joining a group, so that data which is not JSON fails only its own append. */
function serialised(write: StreamWrite): SerialisedWrite {
  const events = write.events.map((event) => ({ ...event, data: JSON.stringify(event.data) }));
  return { ...write, events };
}

function toEvent(row: Row): LoggedEvent {
  let data: unknown = row.data;
  try {
    data = JSON.parse(row.data);
  } catch {
    // Damaged data is handed on as text, as KurrentDB does, for the reader to name.
  }
  return { ...row, position: String(row.position), data };
}

class SqliteEventStore implements EventStore {
  private queue: QueuedAppend[] = [];
  private poll: Promise<Position | undefined> | undefined;
  private readonly statements;

  constructor(private readonly database: Database.Database) {
    this.statements = {
      insert: database.prepare<[string, number, string, string, string]>(
        'INSERT INTO events (stream, revision, id, type, data) VALUES (?, ?, ?, ?, ?)',
      ),
      revision: database
        .prepare<[string], number | null>('SELECT max(revision) FROM events WHERE stream = ?')
        .pluck(),
      stream: database.prepare<[string, number], Row>(
        'SELECT * FROM events WHERE stream = ? AND revision > ? ORDER BY revision',
      ),
      last: database.prepare<[string], Row>(
        'SELECT * FROM events WHERE stream = ? ORDER BY revision DESC LIMIT 1',
      ),
      all: database.prepare<[number, number], Row>(
        'SELECT * FROM events WHERE position > ? ORDER BY position LIMIT ?',
      ),
      head: database.prepare<[], number | null>('SELECT max(position) FROM events').pluck(),
    };
  }

  async append(writes: readonly StreamWrite[]): Promise<Position> {
    assertWellFormed(writes);
    return new Promise((resolve, reject) => {
      const queued = { writes: writes.map(serialised), resolve, reject };
      if (this.queue.push(queued) === 1) setImmediate(() => this.commit());
    });
  }

  /** Group commit: every append of one turn of the event loop shares one fsync. */
  private commit(): void {
    const group = this.queue;
    this.queue = [];
    if (group.length === 0) return;
    try {
      const outcomes = this.database
        .transaction(() => group.map((queued) => ({ queued, outcome: this.write(queued.writes) })))
        .immediate();
      for (const { queued, outcome } of outcomes) {
        if (outcome instanceof RevisionConflict) queued.reject(outcome);
        else queued.resolve(outcome);
      }
    } catch (cause) {
      const error = new LogUnavailable('The log could not be written.', { cause });
      for (const { reject } of group) reject(error);
    }
  }

  private write(writes: readonly SerialisedWrite[]): Position | RevisionConflict {
    for (const { stream, expectedRevision } of writes) {
      const actual = this.statements.revision.get(stream) ?? NO_STREAM;
      if (actual !== expectedRevision)
        return new RevisionConflict(stream, expectedRevision, actual);
    }
    let last: number | bigint = 0;
    for (const { stream, expectedRevision, events } of writes) {
      for (const [index, { id, type, data }] of events.entries()) {
        const revision = expectedRevision + 1 + index;
        last = this.statements.insert.run(stream, revision, id, type, data).lastInsertRowid;
      }
    }
    return String(last);
  }

  async readStream(stream: string, afterRevision = NO_STREAM): Promise<LoggedEvent[]> {
    return this.statements.stream.all(stream, afterRevision).map(toEvent);
  }

  async readLast(stream: string): Promise<LoggedEvent | undefined> {
    const row = this.statements.last.get(stream);
    return row && toEvent(row);
  }

  async readAll(after: Position, limit: number): Promise<LoggedEvent[]> {
    return this.statements.all.all(Number(after), limit).map(toEvent);
  }

  async head(): Promise<Position> {
    return String(this.statements.head.get() ?? 0);
  }

  async waitForEvents(after: Position, signal: AbortSignal): Promise<void> {
    let head = this.database.open ? await this.head() : undefined;
    while (!signal.aborted && head !== undefined && hasReached(after, head)) {
      head = await (this.poll ??= this.nextHead());
    }
  }

  /** One look serves all who are waiting. Absent once the log is closed. */
  private async nextHead(): Promise<Position | undefined> {
    await sleep(POLL_MS);
    this.poll = undefined;
    return this.database.open ? this.head() : undefined;
  }

  async close(): Promise<void> {
    this.commit();
    this.database.close();
  }
}

export function openSqliteEventStore(path: string): EventStore {
  return new SqliteEventStore(openLogFile(path));
}

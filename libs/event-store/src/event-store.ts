import { validate as isUuid } from 'uuid';
import type { Position } from './position';

/** The expected revision of a stream that must not exist yet. Revisions count from 0. */
export const NO_STREAM = -1;

export interface NewEvent {
  /** A UUID. */
  readonly id: string;
  /** Letters, digits and `_ . : -`. */
  readonly type: string;
  /** A JSON object, which the store does not look into. */
  readonly data: object;
}

export interface StreamWrite {
  readonly stream: string;
  readonly expectedRevision: number;
  /** At least one. */
  readonly events: readonly NewEvent[];
}

export interface LoggedEvent {
  readonly id: string;
  readonly type: string;
  readonly stream: string;
  readonly revision: number;
  readonly position: Position;
  /** Whatever the store holds. Validate it before use. */
  readonly data: unknown;
}

export interface EventStore {
  /**
   * Writes to every stream or to none, durably, and returns the position of the last event. The
   * events lie together in the log in the order given. Each stream is named once.
   * Throws `RevisionConflict` or `LogUnavailable`.
   */
  append(writes: readonly StreamWrite[]): Promise<Position>;
  /** The stream's events after a revision, oldest first. Empty if there is no such stream. */
  readStream(stream: string, afterRevision?: number): Promise<LoggedEvent[]>;
  readLast(stream: string): Promise<LoggedEvent | undefined>;
  /** Events of all streams in log order. Fewer than `limit` means that the end was reached. */
  readAll(after: Position, limit: number): Promise<LoggedEvent[]>;
  /** The position of the newest event, or `START`. */
  head(): Promise<Position>;
  /** Resolves once there may be events after the position, or when the signal is aborted. */
  waitForEvents(after: Position, signal: AbortSignal): Promise<void>;
  close(): Promise<void>;
}

export class RevisionConflict extends Error {
  constructor(
    readonly stream: string,
    readonly expectedRevision: number,
    readonly actualRevision: number,
  ) {
    super(`${stream} is at revision ${actualRevision}, not ${expectedRevision}.`);
    this.name = 'RevisionConflict';
  }
}

/** The store did not answer. An append that ends this way may or may not have been written. */
export class LogUnavailable extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = 'LogUnavailable';
  }
}

function assertValid({ stream, expectedRevision, events }: StreamWrite): void {
  // KurrentDB keeps `$` for its own streams and events, and reads -2 as "any revision".
  if (!/^[^$]/.test(stream)) throw new Error(`"${stream}" cannot name a stream.`);
  if (!Number.isSafeInteger(expectedRevision) || expectedRevision < NO_STREAM) {
    throw new Error(`${expectedRevision} is not a revision of ${stream}.`);
  }
  for (const { id, type } of events) {
    if (!isUuid(id)) throw new Error(`The event id "${id}" is not a UUID.`);
    if (!/^[\w.:-]+$/.test(type)) throw new Error(`"${type}" cannot name an event type.`);
  }
}

/** Checked by every adapter, because KurrentDB and SQLite would each misread these differently. */
export function assertWellFormed(writes: readonly StreamWrite[]): void {
  const streams = new Set(writes.map(({ stream }) => stream.toLowerCase()));
  if (writes.length === 0 || writes.some(({ events }) => events.length === 0)) {
    throw new Error('An append needs at least one stream, and an event for each.');
  }
  if (streams.size !== writes.length) throw new Error('An append names each stream once.');
  writes.forEach(assertValid);
}

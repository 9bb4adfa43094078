import type { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ResolvedEvent } from '@kurrent/kurrentdb-client';
import { hasReached, laterOf, START, type Position } from '../position';
import type { Connection } from './connection';
import { isOurs, toLoggedEvent, WITHOUT_SYSTEM_TYPES } from './records';

/** A broken subscription slows readers to this pace. It cannot make them miss an event. */
const LONGEST_WAIT_MS = 1000;
const FIRST_RETRY_MS = 50;
const LONGEST_RETRY_MS = 5000;

interface Waiter {
  readonly after: Position;
  readonly wake: () => void;
}

/** One subscription, which only tells waiting readers that it is worth reading again. */
export class Doorbell {
  private newest = START;
  private retryMs = FIRST_RETRY_MS;
  private listening: Promise<void> | undefined;
  private readonly waiters = new Set<Waiter>();
  private readonly closing = new AbortController();

  constructor(
    private readonly connection: Connection,
    private readonly readHead: () => Promise<Position>,
  ) {}

  async wait(after: Position, signal: AbortSignal): Promise<void> {
    if (signal.aborted || !hasReached(after, this.newest)) return;
    this.listening ??= this.keepListening();
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        signal.removeEventListener('abort', wake);
        this.waiters.delete(waiter);
        resolve();
      };
      const waiter = { after, wake };
      const timer = setTimeout(wake, LONGEST_WAIT_MS);
      signal.addEventListener('abort', wake);
      this.waiters.add(waiter);
    });
  }

  private ring(position: Position): void {
    this.newest = laterOf(this.newest, position);
    for (const { after, wake } of this.waiters) if (!hasReached(after, this.newest)) wake();
  }

  /** Failures are not reported from here: the reads that follow a wait meet and report them. */
  private async keepListening(): Promise<void> {
    const { signal } = this.closing;
    while (!signal.aborted) {
      await this.listen().catch(() => undefined);
      await sleep(this.retryMs, undefined, { signal }).catch(() => undefined);
      this.retryMs = Math.min(this.retryMs * 2, LONGEST_RETRY_MS);
    }
  }

  private async listen(): Promise<void> {
    const subscription = this.connection
      .current()
      .subscribeToAll({ fromPosition: 'end', filter: WITHOUT_SYSTEM_TYPES });
    subscription.on('confirmation', () => {
      this.retryMs = FIRST_RETRY_MS;
      // For what was appended while nobody was listening.
      this.readHead().then(
        (head) => this.ring(head),
        () => undefined,
      );
    });
    subscription.on('data', (resolved: ResolvedEvent) => {
      const event = toLoggedEvent(resolved);
      if (isOurs(event)) this.ring(event.position);
    });
    // An error may still come after `finished` has stopped listening.
    subscription.on('error', () => undefined);
    try {
      await finished(subscription as unknown as Readable, { signal: this.closing.signal });
    } finally {
      subscription.unsubscribe().catch(() => undefined);
    }
  }

  async close(): Promise<void> {
    this.closing.abort();
    for (const { wake } of this.waiters) wake();
    await this.listening;
  }
}

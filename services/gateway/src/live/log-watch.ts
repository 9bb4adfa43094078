import { setTimeout as sleep } from 'node:timers/promises';
import { START, type EventStore, type Position } from '@courtroll/event-store';
import type { Logger } from '@courtroll/installation';

const BATCH = 500;
const RETRY_MS = 1000;

/** Told the names of the streams that have just been written. */
type Listener = (streams: ReadonlySet<string>) => void;

/**
 * One reader of the log's tail for all of a gateway's subscriptions, so a write through any other
 * process is seen too. It decrypts nothing, and rests while nobody listens.
 */
export class LogWatch {
  /** Every write after this will be told to those listening now. */
  position: Position = START;
  private readonly listeners = new Set<Listener>();
  private tail: { readonly begun: Promise<void>; readonly stop: AbortController } | undefined;

  constructor(
    private readonly log: EventStore,
    private readonly logger: Logger,
  ) {}

  async listen(listener: Listener, until: AbortSignal): Promise<void> {
    if (until.aborted) return;
    this.listeners.add(listener);
    until.addEventListener('abort', () => this.leave(listener), { once: true });
    if (!this.tail) {
      const stop = new AbortController();
      this.tail = { stop, begun: this.begin(stop.signal) };
    }
    await this.tail.begun;
  }

  private leave(listener: Listener): void {
    this.listeners.delete(listener);
    if (this.listeners.size > 0) return;
    this.tail?.stop.abort();
    this.tail = undefined;
  }

  private async begin(stop: AbortSignal): Promise<void> {
    const head = await this.log.head();
    if (stop.aborted) return;
    this.position = head;
    void this.follow(stop);
  }

  private async follow(stop: AbortSignal): Promise<void> {
    while (!stop.aborted) {
      try {
        await this.log.waitForEvents(this.position, stop);
        await this.tell(stop);
      } catch (error) {
        if (stop.aborted) return;
        this.logger.warn({ err: error }, 'Live updates could not read the log.');
        await sleep(RETRY_MS, undefined, { ref: false });
      }
    }
  }

  private async tell(stop: AbortSignal): Promise<void> {
    const events = stop.aborted ? [] : await this.log.readAll(this.position, BATCH);
    const last = events.at(-1);
    if (!last || stop.aborted) return;
    this.position = last.position;
    const streams = new Set(events.map(({ stream }) => stream));
    for (const listener of this.listeners) listener(streams);
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { Position } from '@courtroll/event-store';
import type { Installation } from '@courtroll/installation';
import { userStream } from '@courtroll/users';
import { GraphQLError } from 'graphql';
import type { Carrier, Context } from '../context';
import { MAX_SUBSCRIPTIONS, SUBSCRIPTION_GAP_MS, SUBSCRIPTIONS_PER_CALLER } from '../limits';
import { LogWatch } from './log-watch';

/** Sessions end and tokens expire with no event in the log, so the caller is also checked this often. */
const RECHECK_MS = 15_000;

/** The streams behind a record, as far as this caller may know. Absent if they may not see it. */
export type Topic = (context: Context) => Promise<readonly string[] | undefined>;

/** Whether a subscription has something to say. Many writes make one message, so nothing queues. */
class Interest {
  streams: readonly string[] = [];
  private isStirred = true;
  private wake = new AbortController();

  readonly hear = (written: ReadonlySet<string>): void => {
    if (!this.streams.some((stream) => written.has(stream))) return;
    this.isStirred = true;
    this.wake.abort();
  };

  end(): void {
    this.wake.abort();
  }

  /** False if it is only time to check the caller again. */
  async next(): Promise<boolean> {
    if (!this.isStirred) await pause(RECHECK_MS, this.wake.signal);
    const { isStirred } = this;
    this.isStirred = false;
    this.wake = new AbortController();
    return isStirred;
  }
}

function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return sleep(milliseconds, undefined, { signal }).catch(() => undefined);
}

/** The open subscriptions of one gateway. */
export class Subscriptions {
  private readonly watch: LogWatch;
  private readonly open = new Map<AbortController, string>();
  private isClosed = false;

  constructor({ journal, logger }: Installation) {
    this.watch = new LogWatch(journal.log, logger);
  }

  /** Ends them all, so that none holds up a shutdown. Clients then subscribe elsewhere. */
  close(): void {
    this.isClosed = true;
    for (const ending of this.open.keys()) ending.abort();
  }

  /** Gives a position at once, and again whenever the topic changes. */
  async subscribe(carrier: Carrier, topic: Topic): Promise<AsyncIterable<Position>> {
    if (!(await topic(carrier.context))) {
      throw new GraphQLError('There is no such record.', { extensions: { code: 'NOT_FOUND' } });
    }
    return this.changes(carrier, topic, this.admit(carrier.context));
  }

  private admit({ actor, admission: { gone } }: Context): AbortController {
    const theirs = [...this.open.values()].filter((id) => id === actor.id);
    if (theirs.length >= SUBSCRIPTIONS_PER_CALLER || this.open.size >= MAX_SUBSCRIPTIONS) {
      const message = `One caller may hold ${SUBSCRIPTIONS_PER_CALLER} subscriptions, and one gateway ${MAX_SUBSCRIPTIONS}.`;
      throw new GraphQLError(message, { extensions: { code: 'TOO_MANY_SUBSCRIPTIONS' } });
    }
    const ending = new AbortController();
    this.open.set(ending, actor.id);
    ending.signal.addEventListener('abort', () => this.open.delete(ending));
    gone.addEventListener('abort', () => ending.abort());
    if (gone.aborted || this.isClosed) ending.abort();
    return ending;
  }

  private async *changes(
    carrier: Carrier,
    topic: Topic,
    ending: AbortController,
  ): AsyncGenerator<Position> {
    const { signal } = ending;
    const interest = new Interest();
    signal.addEventListener('abort', () => interest.end());
    try {
      await this.watch.listen(interest.hear, signal);
      while (!signal.aborted) {
        const isStirred = await interest.next();
        const context = signal.aborted ? undefined : await carrier.context.renewed();
        const streams = context && (await topic(context));
        if (!streams) return;
        interest.streams = [...streams, userStream(context.actor.id).name];
        if (!isStirred) continue;
        // Taken only now, so that it covers any write to a stream that has just joined the topic.
        const { position } = this.watch;
        // Each message is resolved afresh, with its own budget and the caller's present roles.
        carrier.context = context.at(position);
        yield position;
        await pause(SUBSCRIPTION_GAP_MS, signal);
      }
    } finally {
      ending.abort();
    }
  }
}

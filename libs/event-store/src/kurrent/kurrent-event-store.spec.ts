import { inspect } from 'node:util';
import {
  describeWithKurrent,
  startKurrentStandIn,
  waitUntil,
  type KurrentStandIn,
} from '@courtroll/test-engines';
import { jest } from '@jest/globals';
import { LogUnavailable, type EventStore } from '../event-store';
import { eventStoreContract, idsIn, idsOf, newEvent, write } from '../event-store.contract';
import { START, type Position } from '../position';
import { openKurrentEventStore } from './kurrent-event-store';

describeWithKurrent('the KurrentDB log', (engine) => {
  let url: Promise<string> | undefined;
  eventStoreContract(async () => openKurrentEventStore(await (url ??= engine.freshUrl())));
});

let server: KurrentStandIn;
let store: EventStore;

function withStandIn(options?: { timeoutMs: number }): void {
  beforeEach(async () => {
    server = await startKurrentStandIn();
    store = await openKurrentEventStore(server.url, options);
  });
  afterEach(async () => {
    jest.useRealTimers();
    await store.close();
    await server.stop();
  });
}

describe('the KurrentDB log, on a stand-in', () => {
  withStandIn();

  it('is empty while it holds only system events', async () => {
    expect(await store.head()).toBe(START);
    expect(await store.readAll(START, 10)).toEqual([]);
  });

  it('reads past long runs of system events, in both directions', async () => {
    const writes = [write(), write(), write()];
    let last = START;
    for (const one of writes) {
      last = await store.append([one]);
      server.addSystemEvents(70);
    }
    expect(idsOf(await store.readAll(START, 2))).toEqual(idsIn(writes).slice(0, 2));
    expect(await store.readAll(last, 2)).toEqual([]);
    expect(await store.head()).toBe(last);
  });

  it('tells a refusal from an outage', async () => {
    const events = [newEvent({ text: 'x'.repeat(17 * 1024 * 1024) })];
    const attempt = store.append([{ ...write(), events }]);
    await expect(attempt).rejects.toThrow(/^KurrentDB refused the request: .*too large/);
    await expect(attempt).rejects.not.toThrow(LogUnavailable);
  });

  it('is unavailable while connections fail, and recovers by itself', async () => {
    const position = await store.append([write()]);
    await store.head();
    server.behaviour = 'refusing-connections';
    server.dropConnections();
    await expect(store.head()).rejects.toThrow(LogUnavailable);
    await expect(store.append([write()])).rejects.toThrow(LogUnavailable);
    server.behaviour = 'answering';
    expect(await store.head()).toBe(position);
    await store.append([write()]);
    expect(await store.readAll(START, 10)).toHaveLength(2);
  });

  it('logs in with the credentials of its URL', async () => {
    const other = await openKurrentEventStore(server.url.replace('//', '//clerk:p%40ss%3A1@'));
    await other.head();
    await other.close();
    expect(server.lastAuthorisation).toBe(`Basic ${btoa('clerk:p@ss:1')}`);
  });

  it.each([
    ['an unknown scheme', (url: string) => url.replace('kurrentdb', 'http'), /not valid/],
    ['no scheme', (url: string) => url.replace('kurrentdb://', ''), /not valid/],
    ['a bad option', (url: string) => `${url}&tlsVerifyCert=maybe`, /not valid.*true or false/],
    ['a bad escape', (url: string) => url.replace('@', '%@'), /not valid.*%25/],
    ['a server that is down', (url: string) => url, /not available/],
  ])('keeps the password out of the error for %s', async (_what, spoil, message) => {
    server.behaviour = 'refusing-connections';
    server.dropConnections();
    const attempt = openKurrentEventStore(spoil(server.url.replace('//', '//clerk:made-up@')));
    await expect(attempt).rejects.toThrow(message);
    expect(inspect(await attempt.catch((error) => error), { depth: 9 })).not.toContain('made-up');
  });

  it('refuses a server that cannot append to several streams at once', async () => {
    const old = await startKurrentStandIn({ version: '24.10.4' });
    try {
      await expect(openKurrentEventStore(old.url)).rejects.toThrow(/25\.1 or later.*24\.10\.4/);
    } finally {
      await old.stop();
    }
  });
});

describe('the KurrentDB log, on a stand-in that does not answer', () => {
  withStandIn({ timeoutMs: 2000 });

  it('gives up on every kind of request, and works again afterwards', async () => {
    server.behaviour = 'silent';
    const requests = [
      store.append([write()]),
      store.readStream('case'),
      store.readLast('case'),
      store.readAll(START, 1),
      store.head(),
      openKurrentEventStore(server.url, { timeoutMs: 2000 }),
    ];
    await Promise.all(requests.map((request) => expect(request).rejects.toThrow(LogUnavailable)));
    server.behaviour = 'answering';
    const position = await store.append([write()]);
    expect(await store.head()).toBe(position);
  });

  it('writes once when an append whose reply was lost is sent again', async () => {
    const writes = [write(), write()];
    server.behaviour = 'losing-replies';
    await expect(store.append(writes)).rejects.toThrow(LogUnavailable);
    server.behaviour = 'answering';
    expect(await store.append(writes)).toBe(await store.head());
    expect(idsOf(await store.readAll(START, 10))).toEqual(idsIn(writes));
  });

  it('still ends a wait, so that the reader can try for itself', async () => {
    server.behaviour = 'silent';
    await expect(store.waitForEvents(START, new AbortController().signal)).resolves.toBeUndefined();
  });
});

describe('the KurrentDB subscription, on a stand-in', () => {
  withStandIn();

  /** The wait's own timer never fires, so that only the subscription can end it. */
  function waitForBell(after: Position): Promise<void> {
    jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] });
    const wait = store.waitForEvents(after, new AbortController().signal);
    jest.useRealTimers();
    return wait;
  }

  const subscribed = (): Promise<void> =>
    waitUntil('there is a subscription', () => server.subscriptionCount > 0);

  it('is shared by all waiting readers, and ends when the log closes', async () => {
    const waits = Array.from({ length: 5 }, () => waitForBell(START));
    await subscribed();
    await store.append([write()]);
    await Promise.all(waits);
    expect(server.subscriptionCount).toBe(1);
    await store.close();
    await waitUntil('the subscription has ended', () => server.subscriptionCount === 0);
  });

  it('wakes a reader only for events of ours beyond its position', async () => {
    const first = waitForBell(START);
    await subscribed();
    const position = await store.append([write()]);
    await first;
    const woken = jest.fn();
    const second = waitForBell(position).then(woken);
    server.addSystemEvents(70);
    expect(await store.head()).toBe(position);
    expect(woken).not.toHaveBeenCalled();
    await store.append([write()]);
    await second;
  });

  it.each(['dropConnections', 'endSubscriptions'] as const)(
    'is made again after %s, and rings for what it missed',
    async (interrupt) => {
      const missed = waitForBell(START);
      await subscribed();
      server[interrupt]();
      const position = server.addEvent();
      await missed;
      const next = waitForBell(position);
      await subscribed();
      server.addEvent();
      await next;
      expect(server.subscriptionCount).toBe(1);
    },
  );
});

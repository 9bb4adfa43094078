import { randomUUID } from 'node:crypto';
import { waitUntil } from '@courtroll/test-engines';
import {
  NO_STREAM,
  RevisionConflict,
  type EventStore,
  type LoggedEvent,
  type NewEvent,
  type StreamWrite,
} from './event-store';
import { hasReached, isPosition, START, type Position } from './position';

export function newEvent(data: object = {}): NewEvent {
  return { id: randomUUID(), type: 'SomethingHappened', data };
}

export function newStream(): string {
  return `test-${randomUUID()}`;
}

export function write(stream = newStream(), expectedRevision = NO_STREAM, count = 1): StreamWrite {
  return { stream, expectedRevision, events: Array.from({ length: count }, () => newEvent()) };
}

export function idsOf(events: readonly { id: string }[]): string[] {
  return events.map(({ id }) => id);
}

export function idsIn(writes: readonly StreamWrite[]): string[] {
  return idsOf(writes.flatMap(({ events }) => events));
}

/** Two connections to one log, which may already hold events. `start` is its head before a test. */
let store: EventStore;
let other: EventStore;
let start: Position;

async function appended(): Promise<LoggedEvent[]> {
  return store.readAll(start, 5000);
}

function appending(): void {
  it('gives back what was appended, with revisions from 0', async () => {
    const [stream, first, second] = [newStream(), newEvent({ n: 1 }), newEvent({ n: 2 })];
    await store.append([{ stream, expectedRevision: NO_STREAM, events: [first] }]);
    const position = await store.append([{ stream, expectedRevision: 0, events: [second] }]);
    expect(await other.readStream(stream)).toEqual([
      { ...first, stream, revision: 0, position: expect.any(String) },
      { ...second, stream, revision: 1, position },
    ]);
  });

  it('keeps any JSON, and any text in a stream name', async () => {
    const stream = `${newStream()}-Ñandú 裁判所 '; DROP TABLE events; --`;
    const data = { text: 'é 😀 \u0000 "\\ \n', $gt: [1.5, null, true, {}], max: 2 ** 53 - 1 };
    const events = [newEvent({ ...data, absent: undefined })];
    await store.append([{ stream, expectedRevision: NO_STREAM, events }]);
    const last = await store.readLast(stream);
    expect(last?.stream).toBe(stream);
    expect(JSON.stringify(last?.data)).toBe(JSON.stringify(data));
  });

  it('lays the events of several streams together, in the order given', async () => {
    const writes = ['z', 'a', 'm'].map((name) => write(name + newStream(), NO_STREAM, 2));
    const position = await store.append(writes);
    const events = await appended();
    expect(idsOf(events)).toEqual(idsIn(writes));
    expect(events.at(-1)?.position).toBe(position);
    expect(await other.head()).toBe(position);
  });

  it('takes an append of more than a megabyte', async () => {
    const [stream, data] = [newStream(), { text: 'x'.repeat(1_500_000) }];
    await store.append([{ stream, expectedRevision: NO_STREAM, events: [newEvent(data)] }]);
    expect((await store.readLast(stream))?.data).toEqual(data);
  });

  it('keeps apart streams whose names differ in letter case', async () => {
    const stream = newStream();
    await store.append([write(stream)]);
    await store.append([write(stream.toUpperCase())]);
    expect(await store.readStream(stream)).toHaveLength(1);
  });

  const withEvent = (fields: Partial<NewEvent>): StreamWrite[] => [
    { ...write(), events: [{ ...newEvent(), ...fields }] },
  ];

  it.each<[string, StreamWrite[], RegExp]>([
    ['no streams', [], /at least one stream/],
    ['a stream without events', [write(), write(newStream(), NO_STREAM, 0)], /an event for each/],
    ['a stream named twice', [write('twice'), write('TWICE')], /each stream once/],
    ['a system stream', [write('$settings')], /cannot name a stream/],
    ['a nameless stream', [write('')], /cannot name a stream/],
    ['a revision that means "any" to KurrentDB', [write(newStream(), -2)], /not a revision/],
    ['a system event', withEvent({ type: '$metadata' }), /cannot name an event type/],
    ['a type with a space', withEvent({ type: 'Case opened' }), /cannot name an event type/],
    ['an id that is no UUID', withEvent({ id: '7' }), /not a UUID/],
    ['data that is not JSON', withEvent({ data: { cents: 1n } }), /BigInt/],
  ])('refuses %s, and still writes the append beside it', async (_what, writes, message) => {
    const neighbour = [write()];
    await Promise.all([
      expect(store.append(writes)).rejects.toThrow(message),
      store.append(neighbour),
    ]);
    expect(idsOf(await appended())).toEqual(idsIn(neighbour));
  });
}

function conflicts(): void {
  it.each([
    ['exists but must not', 2, NO_STREAM, 1],
    ['has moved on', 3, 1, 2],
    ['has not got that far', 1, 5, 0],
    ['does not exist', 0, 0, NO_STREAM],
  ])('says so when a stream %s', async (_what, held, expectedRevision, actualRevision) => {
    const stream = newStream();
    if (held > 0) await store.append([write(stream, NO_STREAM, held)]);
    const attempt = store.append([write(stream, expectedRevision)]);
    await expect(attempt).rejects.toThrow(RevisionConflict);
    await expect(attempt).rejects.toMatchObject({ stream, expectedRevision, actualRevision });
    expect(await appended()).toHaveLength(held);
  });

  it('writes to no stream if any conflicts, and names the first that does', async () => {
    const [stale, alsoStale] = [newStream(), newStream()];
    await expect(
      store.append([write(), write(stale, 3), write(), write(alsoStale, 0)]),
    ).rejects.toMatchObject({ stream: stale });
    expect(await appended()).toEqual([]);
    expect(await store.head()).toBe(start);
  });

  it('never writes a repeated append twice', async () => {
    const writes = [write(), write(newStream(), NO_STREAM, 2)];
    const position = await store.append(writes);
    // KurrentDB recognises the ids and answers as before; SQLite reports a conflict.
    const outcome = await other.append(writes).catch((error: Error) => error.name);
    expect([position, 'RevisionConflict']).toContain(outcome);
    expect(idsOf(await appended())).toEqual(idsIn(writes));
  });

  it('lets exactly one of many racing writers claim a stream', async () => {
    const claim = newStream();
    const attempts = Array.from({ length: 12 }, () => [write(), write(claim)]);
    const outcomes = await Promise.allSettled(
      attempts.map((writes, index) => (index % 2 ? store : other).append(writes)),
    );
    const winners = attempts.filter((_writes, index) => outcomes[index]?.status === 'fulfilled');
    expect(winners).toHaveLength(1);
    expect(idsOf(await appended())).toEqual(idsIn(winners.flat()));
  });

  it('numbers without gap or repeat when two connections share a counter', async () => {
    const counter = newStream();
    const takeNumber = async (connection: EventStore): Promise<number> => {
      for (let attempt = 0; attempt < 100; attempt++) {
        const revision = (await connection.readLast(counter))?.revision ?? NO_STREAM;
        try {
          await connection.append([write(), write(counter, revision)]);
          return revision + 1;
        } catch (error) {
          if (!(error instanceof RevisionConflict)) throw error;
        }
      }
      throw new Error('A writer never got its turn.');
    };
    const expected = Array.from({ length: 12 }, (_none, index) => index);
    const numbers = await Promise.all(expected.map((n) => takeNumber(n % 2 ? store : other)));
    expect(numbers.sort((a, b) => a - b)).toEqual(expected);
    expect((await appended()).map(({ stream }) => stream === counter)).toEqual(
      expected.flatMap(() => [false, true]),
    );
  });
}

function reading(): void {
  it('finds nothing in a stream that does not exist', async () => {
    expect(await store.readStream(newStream())).toEqual([]);
    expect(await store.readStream(newStream(), 4)).toEqual([]);
    expect(await store.readLast(newStream())).toBeUndefined();
  });

  it('reads a stream after a revision', async () => {
    const stream = newStream();
    await store.append([write(stream, NO_STREAM, 3)]);
    const after = async (revision: number): Promise<number[]> =>
      (await store.readStream(stream, revision)).map((event) => event.revision);
    expect(await Promise.all([NO_STREAM, 0, 2, 9].map(after))).toEqual([[0, 1, 2], [1, 2], [], []]);
    expect((await store.readLast(stream))?.revision).toBe(2);
  });

  it('reads the whole of a long stream, and a long page of the log', async () => {
    const long = write(newStream(), NO_STREAM, 2100);
    await store.append([long]);
    expect(idsOf(await store.readStream(long.stream))).toEqual(idsIn([long]));
    expect(idsOf(await store.readAll(start, 2050))).toEqual(idsIn([long]).slice(0, 2050));
  });

  it.each([1, 2, 5, 12, 13])('pages through the log %i at a time', async (limit) => {
    const writes = Array.from({ length: 6 }, () => write(newStream(), NO_STREAM, 2));
    for (const one of writes) await store.append([one]);
    const events: LoggedEvent[] = [];
    let page: LoggedEvent[];
    do {
      page = await other.readAll(events.at(-1)?.position ?? start, limit);
      expect(page).toHaveLength(Math.min(limit, 12 - events.length));
      events.push(...page);
    } while (page.length === limit);
    expect(idsOf(events)).toEqual(idsIn(writes));
  });

  it('gives rising positions, the same by stream as in the whole log', async () => {
    const stream = newStream();
    for (let revision = NO_STREAM; revision < 11; revision++) {
      await store.append([write(stream, revision)]);
    }
    const events = await appended();
    expect(await store.readStream(stream)).toEqual(events);
    for (const [index, { position }] of events.entries()) {
      expect(isPosition(position)).toBe(true);
      expect(hasReached(events[index - 1]?.position ?? start, position)).toBe(false);
    }
  });

  it('reads from the start of the log', async () => {
    await store.append([write()]);
    const events = await store.readAll(START, 1);
    expect(events).toEqual([expect.objectContaining({ revision: 0 })]);
    expect(await store.readAll(START, 0)).toEqual([]);
  });
}

function waiting(): void {
  it('brings a following reader to the events of another connection', async () => {
    const { signal } = new AbortController();
    const following = waitUntil('the reader sees the event', async () => {
      await store.waitForEvents(start, signal);
      return (await appended()).length > 0;
    });
    const position = await other.append([write()]);
    await following;
    expect(await store.head()).toBe(position);
  });

  it('returns when there are later events already', async () => {
    await other.append([write()]);
    await expect(store.waitForEvents(start, new AbortController().signal)).resolves.toBeUndefined();
  });

  it('returns when aborted, before or during the wait', async () => {
    const controller = new AbortController();
    const wait = store.waitForEvents(start, controller.signal);
    controller.abort();
    await expect(wait).resolves.toBeUndefined();
    await expect(store.waitForEvents(start, controller.signal)).resolves.toBeUndefined();
  });
}

/** Every call of `open` must connect to the same log. */
export function eventStoreContract(open: () => EventStore | Promise<EventStore>): void {
  describe('as an event store', () => {
    beforeAll(async () => {
      [store, other] = [await open(), await open()];
    });
    beforeEach(async () => {
      start = await store.head();
    });
    afterAll(() => Promise.all([store.close(), other.close()]));

    describe('appending', appending);
    describe('conflicts', conflicts);
    describe('reading', reading);
    describe('waiting', waiting);

    it('releases a waiting reader on closing, and keeps its events', async () => {
      const [closing, writes] = [await open(), [write()]];
      const position = await closing.append(writes);
      const wait = closing.waitForEvents(position, new AbortController().signal);
      await closing.close();
      await wait;
      expect(idsOf(await appended())).toEqual(idsIn(writes));
    });
  });
}

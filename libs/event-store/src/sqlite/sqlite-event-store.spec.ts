import { join } from 'node:path';
import { temporaryFolder } from '@courtroll/test-engines';
import Database from 'better-sqlite3';
import { LogUnavailable, RevisionConflict, type EventStore } from '../event-store';
import { eventStoreContract, idsIn, idsOf, newStream, write } from '../event-store.contract';
import { START } from '../position';
import { openSqliteEventStore } from './sqlite-event-store';

const newPath = (): string => join(temporaryFolder(), 'log.sqlite');

describe('the SQLite log', () => {
  const shared = newPath();
  eventStoreContract(() => openSqliteEventStore(shared));
});

describe('a new SQLite log', () => {
  let path: string;
  let store: EventStore;
  let file: Database.Database;

  beforeEach(() => {
    path = newPath();
    store = openSqliteEventStore(path);
    file = new Database(path);
  });
  afterEach(async () => {
    file.close();
    await store.close();
  });

  it('is empty', async () => {
    expect(await store.head()).toBe(START);
    expect(await store.readAll(START, 10)).toEqual([]);
  });

  it.each([
    "UPDATE events SET data = '{}'",
    'DELETE FROM events',
    "REPLACE INTO events SELECT position, 'other', 0, id, type, '{}' FROM events",
    "REPLACE INTO events SELECT NULL, stream, revision, id, type, '{}' FROM events",
  ])('refuses %s', async (sql) => {
    await store.append([write()]);
    const before = await store.readAll(START, 10);
    expect(() => file.exec(sql)).toThrow('The log is append-only.');
    expect(await store.readAll(START, 10)).toEqual(before);
  });

  it('is not opened by a release that does not know its format', () => {
    file.pragma('user_version = 2');
    expect(() => openSqliteEventStore(path)).toThrow(/has format version 2.*reads version 1/);
  });

  it('commits a group around the one append that conflicts', async () => {
    const stream = newStream();
    const [before, loser, after] = [[write(stream)], [write(), write(stream)], [write(stream, 0)]];
    const outcomes = await Promise.allSettled(
      [before, loser, after].map((one) => store.append(one)),
    );
    expect(outcomes).toEqual([
      { status: 'fulfilled', value: '1' },
      { status: 'rejected', reason: expect.any(RevisionConflict) },
      { status: 'fulfilled', value: '2' },
    ]);
    expect(idsOf(await store.readAll(START, 10))).toEqual(idsIn([...before, ...after]));
  });

  it('writes nothing of an append that fails halfway', async () => {
    file.exec(`CREATE TRIGGER fault BEFORE INSERT ON events WHEN NEW.stream = 'faulty'
      BEGIN SELECT RAISE(ABORT, 'Disk full.'); END`);
    await expect(store.append([write(), write('faulty')])).rejects.toThrow(LogUnavailable);
    expect(await store.head()).toBe(START);
  });

  it('commits what is queued when it closes', async () => {
    const queued = store.append([write()]);
    await store.close();
    expect(await queued).toBe('1');
    expect(file.prepare('SELECT count(*) FROM events').pluck().get()).toBe(1);
  });

  it('hands on damaged data as text', async () => {
    file.exec("INSERT INTO events VALUES (1, 'damaged', 0, 'id', 'Type', '{\"cut')");
    expect((await store.readLast('damaged'))?.data).toBe('{"cut');
  });
});

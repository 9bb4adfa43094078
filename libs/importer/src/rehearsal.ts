import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { RevisionConflict, START, type Position } from '@courtroll/event-store';
import {
  ALL_EVENTS,
  openInstallation,
  openLog,
  type Installation,
  type Settings,
} from '@courtroll/installation';
import { Journal, Snapshot, type LoadedStream, type StreamChange } from '@courtroll/journal';
import type { RecordedEvent, StreamRef } from '@courtroll/kernel';
import type Database from 'better-sqlite3';
import { LRUCache } from 'lru-cache';

const CACHED_STREAMS = 1000;

/** Reads the real log, but keeps what is appended in a scratch database. It makes no keys either. */
export class RehearsalJournal extends Journal {
  private readonly statements;
  private readonly rehearsed = new LRUCache<string, Snapshot>({ max: CACHED_STREAMS });

  constructor(
    { log, vault }: Journal,
    private readonly database: Database.Database,
  ) {
    super(log, vault, ALL_EVENTS);
    database.exec(
      'CREATE TABLE events (stream TEXT, revision INTEGER, event TEXT, PRIMARY KEY (stream, revision))',
    );
    this.statements = {
      add: database.prepare('INSERT INTO events VALUES (?, ?, ?)'),
      revision: database
        .prepare<[string], number | null>('SELECT max(revision) FROM events WHERE stream = ?')
        .pluck(),
      read: database
        .prepare<[string], string>('SELECT event FROM events WHERE stream = ? ORDER BY revision')
        .pluck(),
    };
  }

  override async load(ref: StreamRef): Promise<LoadedStream> {
    const real = await super.load(ref);
    return { ...real, snapshot: this.rehearsed.get(ref.name) ?? this.overlaid(real) };
  }

  override async append(changes: readonly StreamChange[]): Promise<Position> {
    for (const { loaded } of changes) {
      const [stream, expected] = [loaded.ref.name, loaded.snapshot.revision];
      const actual = this.statements.revision.get(stream) ?? expected;
      if (actual !== expected) throw new RevisionConflict(stream, expected, actual);
    }
    this.database.transaction(() => {
      for (const { loaded, next } of changes) {
        for (const event of next.eventsAfter(loaded.snapshot.revision)) {
          this.statements.add.run(event.stream, event.revision, JSON.stringify(event));
        }
        this.rehearsed.set(loaded.ref.name, next);
      }
    })();
    return START;
  }

  /** What staff append to a stream after the rehearsal has is left out: the revisions would clash. */
  private overlaid({ ref, snapshot }: LoadedStream): Snapshot {
    const own = this.statements.read.all(ref.name).map((text) => JSON.parse(text) as RecordedEvent);
    const [first] = own;
    if (!first) return snapshot;
    const before = snapshot.eventsAfter(-1).filter(({ revision }) => revision < first.revision);
    return Snapshot.empty().followedBy([...before, ...own]);
  }
}

async function hasBegun(settings: Settings): Promise<boolean> {
  if (!settings.eventStoreUrl) return existsSync(join(settings.dataFolder, 'log.sqlite'));
  const log = await openLog(settings);
  return (await log.head().finally(() => log.close())) !== START;
}

/** Opening an installation begins it, so a dry run on one not yet begun gets a throw-away one. */
export async function withRehearsalInstallation<Value>(
  settings: Settings,
  work: (installation: Installation) => Promise<Value>,
): Promise<Value> {
  const dataFolder = (await hasBegun(settings))
    ? undefined
    : await mkdtemp(join(tmpdir(), 'courtroll-'));
  const throwAway = dataFolder && { dataFolder, eventStoreUrl: undefined, mongoUrl: undefined };
  let installation: Installation | undefined;
  try {
    installation = await openInstallation({ ...settings, ...throwAway });
    return await work(installation);
  } finally {
    await installation?.close();
    if (dataFolder) await rm(dataFolder, { recursive: true, force: true });
  }
}

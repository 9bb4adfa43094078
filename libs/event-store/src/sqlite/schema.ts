import Database from 'better-sqlite3';

const FORMAT_VERSION = 1;

const SCHEMA = `
  CREATE TABLE events (
    position INTEGER PRIMARY KEY,
    stream TEXT NOT NULL,
    revision INTEGER NOT NULL,
    id TEXT NOT NULL,
    type TEXT NOT NULL,
    data TEXT NOT NULL,
    UNIQUE (stream, revision)
  ) STRICT;
  CREATE TRIGGER events_are_never_changed BEFORE UPDATE ON events
    BEGIN SELECT RAISE(ABORT, 'The log is append-only.'); END;
  CREATE TRIGGER events_are_never_removed BEFORE DELETE ON events
    BEGIN SELECT RAISE(ABORT, 'The log is append-only.'); END;
  -- REPLACE removes a row without firing the trigger above.
  CREATE TRIGGER events_are_never_replaced BEFORE INSERT ON events
    WHEN EXISTS (SELECT 1 FROM events WHERE position = NEW.position)
      OR EXISTS (SELECT 1 FROM events WHERE stream = NEW.stream AND revision = NEW.revision)
    BEGIN SELECT RAISE(ABORT, 'The log is append-only.'); END;
  PRAGMA user_version = ${FORMAT_VERSION};
`;

export function openLogFile(path: string): Database.Database {
  const database = new Database(path, { timeout: 10_000 });
  try {
    database.pragma('journal_mode = WAL');
    database.pragma('synchronous = FULL');
    database
      .transaction(() => {
        const version = database.pragma('user_version', { simple: true });
        if (version === 0) database.exec(SCHEMA);
        else if (version !== FORMAT_VERSION) {
          throw new Error(
            `${path} has format version ${String(version)}, and this release reads version ${FORMAT_VERSION}.`,
          );
        }
      })
      .immediate();
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

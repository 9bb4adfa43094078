import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';

export interface Scratch {
  readonly database: Database.Database;
  close(): void;
}

/**
 * A database that lasts for one run. It holds personal data unencrypted, so it lies in a private
 * folder, and is unlinked as soon as it is open: not even a killed run leaves it behind.
 */
export function openScratch(parent: string): Scratch {
  const folder = mkdtempSync(join(parent, 'import-'));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  const database = new Database(join(folder, 'scratch.sqlite'));
  database.exec(
    'PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; PRAGMA locking_mode = EXCLUSIVE;',
  );
  // Windows cannot remove a file that is open.
  if (process.platform !== 'win32') remove();
  return {
    database,
    close() {
      database.close();
      remove();
    },
  };
}

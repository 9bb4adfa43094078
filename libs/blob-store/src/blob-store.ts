export type Bytes = AsyncIterable<Buffer>;

/** Runs of bytes of any length, each written once and never changed. Ids are UUIDs. */
export interface BlobStore {
  /** Durable once it returns. If it or `bytes` fails, nothing is kept. Throws `BlobExists`. */
  write(id: string, bytes: Bytes): Promise<void>;
  /** Throws `BlobMissing` in place of the first bytes. */
  read(id: string): Bytes;
  /** Does nothing if there is no such blob. */
  remove(id: string): Promise<void>;
  close(): Promise<void>;
}

export class BlobExists extends Error {
  constructor(id: string) {
    super(`Blob ${id} is already written.`);
    this.name = 'BlobExists';
  }
}

export class BlobMissing extends Error {
  constructor(id: string) {
    super(`There is no blob ${id}.`);
    this.name = 'BlobMissing';
  }
}

export const FORMAT_VERSION = 1;

/** An unfinished write this old belongs to a process that died, and opening a store clears it. */
export const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

export function checkFormat(found: unknown): void {
  if (found === FORMAT_VERSION) return;
  throw new Error(
    `The stored documents have format version ${String(found)}, and this release reads version ${FORMAT_VERSION}.`,
  );
}

/** Ids come from our own code, but they become paths, so check anyway. */
export function checkedId(id: string): string {
  if (!/^[0-9a-f][0-9a-f-]{35}$/.test(id)) throw new Error('A blob’s id must be a UUID.');
  return id;
}

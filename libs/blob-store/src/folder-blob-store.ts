import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { link, mkdir, open, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import {
  ABANDONED_AFTER_MS,
  BlobExists,
  BlobMissing,
  checkedId,
  checkFormat,
  FORMAT_VERSION,
  type BlobStore,
  type Bytes,
} from './blob-store';

const INCOMING = 'incoming';
const STAMP = 'format-version';
const PRIVATE_FOLDER = { recursive: true, mode: 0o700 };

const failedWith = (error: unknown, code: string): boolean =>
  (error as NodeJS.ErrnoException).code === code;

/** A new name outlives a power cut only once its folder is synced, which Windows cannot do. */
async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path);
  await folder.sync().finally(() => folder.close());
}

/** Makes the file appear whole or not at all. False if the path is taken. */
async function publish(root: string, path: string, content: Bytes | string): Promise<boolean> {
  const draft = join(root, INCOMING, randomUUID());
  try {
    const file = await open(draft, 'wx', 0o600);
    await writeFile(file, content)
      .then(() => file.sync())
      .finally(() => file.close());
    if (await mkdir(dirname(path), PRIVATE_FOLDER)) await syncFolder(root);
    // A rename would replace what is there, and a link will not.
    await link(draft, path);
    await syncFolder(dirname(path));
    return true;
  } catch (error) {
    if (failedWith(error, 'EEXIST')) return false;
    throw error;
  } finally {
    await rm(draft, { force: true });
  }
}

async function clearAbandoned(incoming: string): Promise<void> {
  for (const name of await readdir(incoming)) {
    const draft = join(incoming, name);
    // Another process may finish with its draft meanwhile.
    const found = await stat(draft).catch(() => undefined);
    if (found && found.mtimeMs < Date.now() - ABANDONED_AFTER_MS) await rm(draft, { force: true });
  }
}

export async function openFolderBlobStore(root: string): Promise<BlobStore> {
  await mkdir(join(root, INCOMING), PRIVATE_FOLDER);
  const stamp = join(root, STAMP);
  if (!(await readdir(root)).includes(STAMP)) await publish(root, stamp, `${FORMAT_VERSION}\n`);
  checkFormat(Number(await readFile(stamp, 'utf8')));
  await clearAbandoned(join(root, INCOMING));

  const pathOf = (id: string): string => join(root, checkedId(id).slice(0, 2), id);
  return {
    async write(id, bytes) {
      if (!(await publish(root, pathOf(id), bytes))) throw new BlobExists(id);
    },
    async *read(id) {
      try {
        yield* createReadStream(pathOf(id));
      } catch (error) {
        throw failedWith(error, 'ENOENT') ? new BlobMissing(id) : error;
      }
    },
    remove: async (id) => rm(pathOf(id), { force: true }),
    close: async () => undefined,
  };
}

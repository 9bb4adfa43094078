import { randomUUID } from 'node:crypto';
import { link, open, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { KEY_BYTES, newKey } from '@courtroll/vault';
import type { Settings } from './settings';

const hasCode = (error: unknown, code: string): boolean =>
  (error as NodeJS.ErrnoException).code === code;

function decodeKey(text: string, source: string): Buffer {
  const key = Buffer.from(text.trim(), 'base64');
  if (key.length !== KEY_BYTES)
    throw new Error(`${source} must hold ${KEY_BYTES} bytes, in base64.`);
  return key;
}

/** Linked into place once it is on disk, so that of two processes starting at once, one key wins. */
async function createKeyFile(path: string): Promise<void> {
  const draft = `${path}.${randomUUID()}`;
  const file = await open(draft, 'wx', 0o600);
  try {
    await file.writeFile(`${newKey().toString('base64')}\n`);
    await file.sync();
    await link(draft, path);
  } catch (error) {
    if (!hasCode(error, 'EEXIST')) throw error;
  } finally {
    await file.close();
    await rm(draft);
  }
}

/** A key is made only for a new vault: one made for an existing vault could never open it. */
export async function masterKeyFor(
  { masterKey, dataFolder }: Settings,
  hasVault: boolean,
): Promise<Buffer> {
  if (masterKey) return decodeKey(masterKey, 'COURTROLL_MASTER_KEY');
  const path = join(dataFolder, 'master.key');
  if (!hasVault) await createKeyFile(path);
  try {
    return decodeKey(await readFile(path, 'utf8'), path);
  } catch (cause) {
    if (!hasCode(cause, 'ENOENT')) throw cause;
    throw new Error(`The master key is missing. Put back ${path}, or set COURTROLL_MASTER_KEY.`, {
      cause,
    });
  }
}

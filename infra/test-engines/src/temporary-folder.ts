import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from '@jest/globals';

const folders: string[] = [];

afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

/** A new empty folder, removed once the spec file's last `describe` block has finished. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'courtroll-'));
  folders.push(folder);
  return folder;
}

import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findOnPath(...names: readonly string[]): string | undefined {
  const folders = (process.env['PATH'] ?? '').split(delimiter).filter(Boolean);
  const extension = process.platform === 'win32' ? '.exe' : '';
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name + extension)))
    .find(isExecutable);
}

/** The docker command is often installed where no daemon runs, so the daemon is asked. */
export function dockerRuns(): boolean {
  const docker = findOnPath('docker');
  if (!docker) return false;
  const options = { encoding: 'utf8', timeout: 10_000 } as const;
  const { status, stdout } = spawnSync(docker, ['info', '--format', '{{.OSType}}'], options);
  return status === 0 && stdout.trim() === 'linux';
}

/** Past Jest's console, which would wrap each line in a stack trace. */
export function announce(line: string): void {
  process.stderr.write(`${line}\n`);
}

export function reportMissing(reason: string): void {
  if (process.env['COURTROLL_TEST_REQUIRE_ENGINES'] === '1') {
    throw new Error(`${reason} COURTROLL_TEST_REQUIRE_ENGINES=1 forbids skipping.`);
  }
  announce(`Skipped: ${reason}`);
}

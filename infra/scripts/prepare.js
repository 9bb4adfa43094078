// Brings a checkout to a runnable state. It runs before anything is installed, so it uses only Node.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

function digestOf(files) {
  const hash = createHash('sha256');
  for (const file of files.sort()) hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/** Runs a step if its inputs have changed since it last succeeded. */
function whenStale(stampFile, inputs, step) {
  const [stamp, digest] = [join(root, stampFile), digestOf(inputs)];
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  step();
  writeFileSync(stamp, digest);
}

function run(message, command, args, options) {
  console.error(message);
  // A command's own result is all that goes to standard output.
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

/** npm keeps its own record of what it installed, so an install made by hand counts too. */
function isInstalled() {
  const record = join(root, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  const [wanted, installed] = [join(root, 'package-lock.json'), record].map(
    (file) => JSON.parse(readFileSync(file, 'utf8')).packages,
  );
  return Object.entries(wanted).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

export function ensureInstalled() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Courtroll needs Node 20.19 or later, and this is ${process.versions.node}.`);
    process.exit(1);
  }
  if (isInstalled()) return;
  const message = 'Installing dependencies. SQLite may need a few minutes to compile.';
  run(message, 'npm', ['ci', '--include=dev', '--no-audit', '--no-fund'], {
    shell: process.platform === 'win32',
  });
}

export function ensureBuilt() {
  ensureInstalled();
  const sources = ['libs', 'projections', 'services'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter(
        (file) =>
          /\.(tsx?|json|css|html|svg)$/.test(file) && !/\.(spec|contract|fixture)\.ts$/.test(file),
      )
      .map((file) => join(folder, file)),
  );
  const build = 'infra/scripts/build.js';
  whenStale('dist/.built-from', [...sources, build, 'package-lock.json'], () =>
    run('Building.', process.execPath, [build]),
  );
}

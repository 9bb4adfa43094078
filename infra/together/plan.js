// Jest loads every module afresh for each spec file, which takes longer than most specs do. So a
// full run has the specs of the libraries and services share a few files. Each still runs alone.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** These start engines or replace globals, in ways that would reach their neighbours. */
const NEEDS_ITS_OWN_FILE = /describeWith|\bjest\.|\.contract'/;

export const SHARED_SPECS = ['libs', 'projections', 'services']
  .flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((file) => file.endsWith('.spec.ts'))
      .map((file) => join(root, folder, file)),
  )
  .filter((file) => !NEEDS_ITS_OWN_FILE.test(readFileSync(file, 'utf8')))
  .sort();

const PARTS = 4;
const DECLARING = ['describe', 'it', 'test', 'beforeAll', 'beforeEach', 'afterAll', 'afterEach'];

/** Stands in for `it` or the like, and keeps each call to be made later. */
function deferred(declare, calls) {
  if (typeof declare !== 'function') return declare;
  return new Proxy((...args) => void calls.push(() => declare(...args)), {
    get: (_, name) =>
      name === 'each'
        ? (...table) => deferred(declare.each(...table), calls)
        : deferred(declare[name], calls),
  });
}

/** Declares one part's specs, each in a block of its own so that its hooks stay its own. */
export async function declarePart(part) {
  const real = Object.fromEntries(DECLARING.map((name) => [name, globalThis[name]]));
  for (const file of SHARED_SPECS.filter((_, at) => at % PARTS === part - 1)) {
    const calls = [];
    for (const name of DECLARING) globalThis[name] = deferred(real[name], calls);
    await import(file);
    Object.assign(globalThis, real);
    real.describe(file.slice(root.length), () => calls.forEach((call) => call()));
  }
}

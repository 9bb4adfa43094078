// Builds the command and the staff UI into dist, or into the folder given.
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build as bundle } from 'esbuild';
import { build as buildWeb } from 'vite';
import { root } from './prepare.js';

const outdir = resolve(root, process.argv[2] ?? 'dist');

rmSync(join(outdir, 'chunks'), { recursive: true, force: true });
await bundle({
  absWorkingDir: root,
  entryPoints: ['services/cli/src/main.ts', 'services/cli/src/role-thread.ts'],
  outdir,
  bundle: true,
  splitting: true,
  chunkNames: 'chunks/[name]-[hash]',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  packages: 'external',
  sourcemap: true,
  sourcesContent: false,
  logLevel: 'warning',
});

await buildWeb({
  root: join(root, 'services/web'),
  logLevel: 'warn',
  build: { outDir: join(outdir, 'web') },
});

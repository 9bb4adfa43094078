import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build as bundle } from 'esbuild';
import { build as buildWeb } from 'vite';
import { root } from './prepare.js';

await bundle({
  absWorkingDir: root,
  entryPoints: ['services/cli/src/main.ts', 'services/cli/src/projector-thread.ts'],
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  packages: 'external',
  sourcemap: true,
  sourcesContent: false,
  logLevel: 'warning',
});

if (existsSync(join(root, 'services/web/index.html')))
  await buildWeb({ root: join(root, 'services/web'), logLevel: 'warn' });

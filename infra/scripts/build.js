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
  // Node takes longer to find and load hundreds of small files than to run them. These stay out
  // because they hold native code, read files of their own, or are loaded only when wanted.
  external: [
    'better-sqlite3',
    '@kurrent/kurrentdb-client',
    'mongodb',
    'pdfkit',
    'dejavu-fonts-ttf',
    'docx',
    'exceljs',
    'jsonc-parser',
    'nodemailer',
    'pino',
  ],
  mainFields: ['module', 'main'],
  banner: {
    js: "import { createRequire as requireAt } from 'node:module'; const require = requireAt(import.meta.url);",
  },
  sourcemap: true,
  sourcesContent: false,
  logLevel: 'warning',
});

await buildWeb({
  root: join(root, 'services/web'),
  logLevel: 'warn',
  build: { outDir: join(outdir, 'web') },
});

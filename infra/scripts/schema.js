// Writes docs/schema.graphql from the gateway's code. A test fails while it is out of date.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { generateOutput } from '@gql.tada/cli-utils';
import { lexicographicSortSchema, printSchema } from 'graphql';
import { root } from './prepare.js';

const outfile = join(root, '.cache/schema.js');
const entryPoints = [join(root, 'services/gateway/src/schema/index.ts')];
await build({
  entryPoints,
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
});

const { schema } = await import(pathToFileURL(outfile).href);
await writeFile(
  join(root, 'docs/schema.graphql'),
  `${printSchema(lexicographicSortSchema(schema))}\n`,
);
await generateOutput({ tsconfig: join(root, 'services/web/tsconfig.json') });

#!/usr/bin/env node
import { existsSync } from 'node:fs';

// Only a checkout has the sources and this script. A package is already built.
const prepare = new URL('../../../infra/scripts/prepare.js', import.meta.url);
if (existsSync(prepare)) (await import(prepare.href)).ensureBuilt();

process.setSourceMapsEnabled(true);
await import(new URL('../../../dist/main.js', import.meta.url).href);

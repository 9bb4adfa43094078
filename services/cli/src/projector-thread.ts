import { parentPort, workerData } from 'node:worker_threads';
import type { Settings } from '@courtroll/installation';
import { serveProjector } from '@courtroll/projector';
import { PROJECTIONS } from './support';

const stop = new AbortController();
parentPort?.once('message', () => stop.abort());
await serveProjector(workerData as Settings, PROJECTIONS, stop.signal);

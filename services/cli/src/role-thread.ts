import { parentPort, workerData } from 'node:worker_threads';
import type { Settings } from '@courtroll/installation';
import { PROJECTIONS } from '@courtroll/projections';
import { serveProjector } from '@courtroll/projector';

export interface ThreadOrders {
  readonly role: 'projector' | 'worker';
  readonly settings: Settings;
}

const { role, settings } = workerData as ThreadOrders;
const stop = new AbortController();
parentPort?.once('message', () => stop.abort());

if (role === 'worker') {
  const { serveWorker } = await import('@courtroll/worker');
  await serveWorker(settings, stop.signal);
} else {
  await serveProjector(settings, PROJECTIONS, stop.signal);
}

import { runWorker, workUntilIdle, type WorkerOptions } from '@courtroll/agenda';
import { catalogue } from '@courtroll/catalogue';
import {
  createPipeline,
  openInstallation,
  type Installation,
  type Settings,
} from '@courtroll/installation';
import type { Clock } from '@courtroll/kernel';
import { paperTimers } from '@courtroll/paperwork';

function workerOn(installation: Installation): WorkerOptions {
  return {
    ...installation,
    pipeline: createPipeline(installation),
    timers: [...catalogue.timers, ...paperTimers(installation.files)],
    onFault: (timer, err) =>
      installation.logger.error({ timer, err }, 'A timer failed. It will be tried again.'),
  };
}

/** Does all that is due by the installation's clock, once. */
export function doDueWork(
  installation: Installation,
  changes: Partial<WorkerOptions> = {},
): Promise<void> {
  return workUntilIdle({ ...workerOn(installation), ...changes });
}

/** Runs timers and reactions, on stores of its own, until the signal is aborted. */
export async function serveWorker(
  settings: Settings,
  signal: AbortSignal,
  clock?: Clock,
): Promise<void> {
  const installation = await openInstallation(settings, clock);
  try {
    await runWorker(workerOn(installation), signal);
  } finally {
    await installation.close();
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import { WriteConflict, type Write } from '@courtroll/document-store';
import { addMinutes, isPresent } from '@courtroll/kernel';
import { agenda, conclude, type Appointment } from './agenda';
import { followLog, review, type Watch } from './following';
import { openAgenda } from './status';
import { visit, type Rounds } from './visit';

const VISITS_PER_COMMIT = 50;
const LONGEST_RETRY_MINUTES = 60;
const IDLE_MS = 250;
const RETRY_MS = 2000;

export type WorkerOptions = Watch & Rounds;

async function keep(options: WorkerOptions, appointment: Appointment): Promise<Write[]> {
  const { nextAt, setback } = await visit(options, appointment.id);
  const failures = setback ? appointment.failures + 1 : 0;
  const retryAt =
    setback && addMinutes(options.clock(), Math.min(2 ** (failures - 1), LONGEST_RETRY_MINUTES));
  const [wakeAt] = [nextAt, retryAt].filter(isPresent).sort();
  return conclude(appointment, wakeAt && { wakeAt, failures, setback });
}

/** False if no appointment was due. */
async function keepAppointments(options: WorkerOptions, signal?: AbortSignal): Promise<boolean> {
  const due = await options.store.find(agenda, {
    where: { field: 'wakeAt', compare: '<=', to: options.clock() },
    order: { by: ['wakeAt'] },
    limit: VISITS_PER_COMMIT,
  });
  const writes: Write[] = [];
  for (const appointment of due) {
    if (!signal?.aborted) writes.push(...(await keep(options, appointment)));
  }
  if (writes.length > 0) await options.store.commit(writes);
  return due.length > 0;
}

/** Old streams are reviewed only when nothing newer waits. False if there was nothing to do. */
async function step(options: WorkerOptions, signal?: AbortSignal): Promise<boolean> {
  try {
    const hadNews = await followLog(options);
    return (await keepAppointments(options, signal)) || hadNews || (await review(options));
  } catch (error) {
    // Another worker got there first. Whatever both did was done once, under one command id.
    if (error instanceof WriteConflict) return true;
    throw error;
  }
}

/** Does everything that is due by the clock, once. */
export async function workUntilIdle(options: WorkerOptions): Promise<void> {
  await openAgenda(options.store);
  while (await step(options));
}

/** Does each task as it falls due, until the signal is aborted. */
export async function runWorker(options: WorkerOptions, signal: AbortSignal): Promise<void> {
  await openAgenda(options.store);
  while (!signal.aborted) {
    const pauseMs = await step(options, signal).then(
      (wasBusy) => (wasBusy ? 0 : IDLE_MS),
      (error: unknown) => (options.onFault('agenda', error), RETRY_MS),
    );
    await sleep(pauseMs, undefined, { signal }).catch(() => undefined);
  }
}

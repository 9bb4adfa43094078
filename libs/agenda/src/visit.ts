import { createHash } from 'node:crypto';
import { idIn, WORKER, type Clock, type Instant, type Task, type Timer } from '@courtroll/kernel';
import type { Pipeline } from '@courtroll/pipeline';
import type { Setback } from './agenda';

/** A stream with more to do goes to the back of the agenda, so that it cannot hold up the rest. */
const MAX_TASKS_PER_VISIT = 100;

export interface Rounds {
  readonly pipeline: Pipeline;
  readonly clock: Clock;
  readonly timers: readonly Timer[];
  /** Told of every error that is not a refusal. */
  readonly onFault: (timer: string, error: unknown) => void;
}

interface Job extends Task {
  readonly at: Instant;
  readonly timer: Timer;
  /** The same in every process and after every restart, which is what makes a task happen once. */
  readonly commandId: string;
}

export interface Findings {
  readonly nextAt?: Instant;
  readonly setback?: Setback;
}

function faultIn(rounds: Rounds, timer: Timer, error: unknown): Setback {
  rounds.onFault(timer.name, error);
  return { timer: timer.name, code: 'FAULT', message: 'It failed; the worker’s log says why.' };
}

/** Earliest first. A timer that fails does not keep the stream's other timers from running. */
async function jobsOn(rounds: Rounds, stream: string, setbacks: Setback[]): Promise<Job[]> {
  const tx = rounds.pipeline.consult(WORKER);
  const jobs: Job[] = [];
  for (const timer of rounds.timers) {
    const id = idIn(stream, timer.streamKind);
    try {
      for (const task of id ? await timer.tasks(id, tx) : []) {
        const hash = createHash('sha256').update(JSON.stringify([timer.name, stream, task.key]));
        jobs.push({ ...task, timer, at: task.at ?? tx.now, commandId: hash.digest('hex') });
      }
    } catch (error) {
      setbacks.push(faultIn(rounds, timer, error));
    }
  }
  return jobs.sort((a, b) => a.at.localeCompare(b.at));
}

/** Returns what to report if the task turns out to be still due. */
async function perform(rounds: Rounds, { timer, commandId, input }: Job): Promise<Setback> {
  let refusal = { code: 'STILL_DUE', message: 'It was done once, and is asked for again.' };
  const send = async (sent: Record<string, unknown>): Promise<boolean> => {
    const request = { actor: WORKER, commandId, input: sent };
    const outcome = await rounds.pipeline.execute(timer.command, request);
    if (outcome.accepted) return !outcome.repeated;
    if (outcome.refusal.kind === 'BUSY') throw new Error(outcome.refusal.code);
    refusal = outcome.refusal;
    return false;
  };
  try {
    await (timer.perform ? timer.perform(input, send) : send(input));
    return { timer: timer.name, code: refusal.code, message: refusal.message };
  } catch (error) {
    return faultIn(rounds, timer, error);
  }
}

/** Does all that is due on one stream, looking again after each task, since it may end others. */
export async function visit(rounds: Rounds, stream: string): Promise<Findings> {
  const tried = new Map<string, Setback>();
  for (;;) {
    const setbacks: Setback[] = [];
    const jobs = await jobsOn(rounds, stream, setbacks);
    const next = jobs.find(({ commandId }) => !tried.has(commandId));
    if (!next || next.at > rounds.clock() || tried.size >= MAX_TASKS_PER_VISIT) {
      setbacks.push(...jobs.flatMap(({ commandId }) => tried.get(commandId) ?? []));
      const isAllFailing = setbacks.length >= MAX_TASKS_PER_VISIT;
      return { nextAt: isAllFailing ? undefined : next?.at, setback: setbacks[0] };
    }
    tried.set(next.commandId, await perform(rounds, next));
  }
}

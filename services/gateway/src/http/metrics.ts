import type { WorkerStatus } from '@courtroll/agenda';
import type { ProjectionStatus } from '@courtroll/read-models';
import type { Response } from 'express';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';

/** Labels hold only names from the code, never anything about a case or a caller. */
export class Metrics {
  private readonly registry = new Registry();

  private readonly lag = new Gauge({
    name: 'courtroll_projection_lag_seconds',
    help: 'Age of the oldest event that a projection has not applied.',
    labelNames: ['projection'],
    registers: [this.registry],
  });

  private readonly stopped = new Gauge({
    name: 'courtroll_projection_stopped',
    help: '1 while a projection cannot apply its next event.',
    labelNames: ['projection'],
    registers: [this.registry],
  });

  private readonly workerLag = new Gauge({
    name: 'courtroll_worker_lag_seconds',
    help: 'How long the oldest unread event or due task has waited for the worker.',
    registers: [this.registry],
  });

  private readonly workerStuck = new Gauge({
    name: 'courtroll_worker_stuck_records',
    help: 'Records with a task that the worker could not do.',
    registers: [this.registry],
  });

  private readonly commands = new Counter({
    name: 'courtroll_commands_total',
    help: 'Commands, by name and outcome.',
    labelNames: ['command', 'outcome'],
    registers: [this.registry],
  });

  private readonly requests = new Histogram({
    name: 'courtroll_graphql_request_seconds',
    help: 'Time to answer a GraphQL request, by HTTP status.',
    labelNames: ['status'],
    registers: [this.registry],
  });

  constructor(
    private readonly status: () => Promise<readonly ProjectionStatus[]>,
    private readonly worker: () => Promise<WorkerStatus>,
  ) {}

  countCommand(command: string, outcome: string): void {
    this.commands.inc({ command, outcome });
  }

  /** Returns what to call when the response has been sent. */
  timeRequest(response: Response): () => void {
    const stop = this.requests.startTimer();
    return () => stop({ status: response.statusCode });
  }

  async send(response: Response): Promise<void> {
    for (const { name: projection, lagSeconds, fault } of await this.status()) {
      this.lag.set({ projection }, lagSeconds);
      this.stopped.set({ projection }, fault ? 1 : 0);
    }
    const { lagSeconds, stuck } = await this.worker();
    this.workerLag.set(lagSeconds);
    this.workerStuck.set(stuck);
    response.type(this.registry.contentType).send(await this.registry.metrics());
  }
}

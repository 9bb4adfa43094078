import { setTimeout as sleep } from 'node:timers/promises';
import { permitsAnywhere } from '@courtroll/access';
import { LogUnavailable, RevisionConflict, type Position } from '@courtroll/event-store';
import { canonicalJson, type Journal } from '@courtroll/journal';
import {
  is,
  refuse,
  Refused,
  validated,
  type Actor,
  type Clock,
  type Command,
  type Consequence,
  type Refusal,
  type StreamRef,
  type Subject,
  type Transaction,
} from '@courtroll/kernel';
import { z } from 'zod';
import { CommandAnswered } from './events';
import { CommandTransaction, refuseAsForbidden, type Directory } from './transaction';
import { Turns } from './turns';

const MAX_ATTEMPTS = 100;
const MAX_PAUSE_MS = 20;

export const commandIdField = z.object({
  commandId: z
    .string()
    .regex(/^[\w.:-]{1,100}$/, 'must be 1 to 100 letters, digits or any of _ . : -'),
});

export interface CommandRequest<Input = unknown> {
  readonly actor: Actor;
  /** Chosen by the caller, and unique among that caller's commands. */
  readonly commandId: string;
  readonly input: Input;
  /** Decides as usual, then writes nothing. */
  readonly dryRun?: boolean;
}

export interface Accepted<Result> {
  readonly accepted: true;
  readonly result: Result;
  /** Where the command ends in the log. A query that carries it sees the command's effects. */
  readonly position: Position;
  readonly repeated: boolean;
}

export type Outcome<Result> =
  Accepted<Result> | { readonly accepted: false; readonly refusal: Refusal };

export interface PipelineOptions {
  readonly journal: Journal;
  readonly clock: Clock;
  readonly consequences: readonly Consequence[];
  readonly directory: Directory;
  readonly onLogUnavailable?: (error: LogUnavailable) => void;
}

type Result = Record<string, unknown>;

interface Job extends CommandRequest<Record<string, unknown>> {
  readonly command: Command;
  readonly answers: StreamRef;
  readonly inputDigest: string;
}

/** The only way into the log: validate, authorise, load, decide, append. */
export class Pipeline {
  private readonly turns = new Turns();

  constructor(private readonly options: PipelineOptions) {}

  async execute<Input extends z.ZodObject, Output extends z.ZodObject, Loaded extends Subject>(
    command: Command<Input, Output, Loaded>,
    request: CommandRequest<z.input<Input>>,
  ): Promise<Outcome<z.output<Output>>> {
    try {
      return (await this.run(this.admit(command, request))) as Accepted<z.output<Output>>;
    } catch (error) {
      if (error instanceof Refused) return { accepted: false, refusal: error.refusal };
      if (!(error instanceof LogUnavailable)) throw error;
      this.options.onLogUnavailable?.(error);
      const message = 'The record store did not answer. Try again: nothing will be entered twice.';
      const refusal: Refusal = { kind: 'BUSY', code: 'LOG_UNAVAILABLE', message, problems: [] };
      return { accepted: false, refusal };
    }
  }

  /** The log as a decision would see it. Nothing that is done with it is ever written. */
  consult(actor: Actor): Transaction {
    const { journal, directory, clock } = this.options;
    const attempt = { journal, directory, actor, commandId: 'consult', now: clock() };
    return new CommandTransaction({ ...attempt, permission: 'VIEW_CASES' });
  }

  private admit(command: Command, request: CommandRequest): Job {
    const { vault } = this.options.journal;
    const { commandId } = validated(commandIdField, request);
    const input = validated(command.input, request.input);
    if (!permitsAnywhere(request.actor, command.permission)) refuseAsForbidden(command.permission);
    const sent = Object.entries(request.input as object).filter(
      ([field]) => !command.incidental?.includes(field),
    );
    return {
      ...request,
      command,
      input,
      answers: {
        name: `command-${vault.digest(request.actor.id, commandId)}`,
        lastEventOnly: true,
      },
      // Of the input as sent: a default added in a later release must not change a repeat's digest.
      inputDigest: vault.digest(command.name, canonicalJson(Object.fromEntries(sent))),
    };
  }

  private async run(job: Job): Promise<Accepted<Result>> {
    let contested: string | undefined;
    for (let attempts = 0; attempts < MAX_ATTEMPTS; attempts += 1) {
      try {
        // Racing again for a stream that many want would cost a wasted decision for every pair.
        return await (contested
          ? this.turns.take(contested, () => this.attempt(job))
          : this.attempt(job));
      } catch (error) {
        if (!(error instanceof RevisionConflict)) throw error;
        if (contested === error.stream)
          await sleep(Math.random() * Math.min(attempts, MAX_PAUSE_MS));
        contested = error.stream;
      }
    }
    return refuse(
      'BUSY',
      'TOO_MUCH_CONTENTION',
      'Many people are changing this record. Try again.',
    );
  }

  private async attempt(job: Job): Promise<Accepted<Result>> {
    const { command, input, actor, commandId, inputDigest } = job;
    const { journal, directory, clock } = this.options;
    const { permission } = command;
    const tx = new CommandTransaction({
      journal,
      directory,
      actor,
      commandId,
      permission,
      now: clock(),
    });
    const answers = await tx.read(job.answers);
    const earlier = answers.revision >= 0 && (await this.firstAnswer(job));
    if (earlier) return earlier;

    let result: Result;
    try {
      const subject = await command.load(input, tx);
      tx.authorise(subject.scope);
      result = command.result.parse(await command.decide(input, subject, tx));
      await tx.followThrough(this.options.consequences);
    } catch (error) {
      // A twin of this command may have committed meanwhile, and be the very cause of the refusal.
      const twin = error instanceof Refused && (await this.firstAnswer(job));
      if (twin) return twin;
      throw error;
    }
    answers.record(CommandAnswered, { command: command.name, inputDigest, result });
    const position = job.dryRun ? await journal.log.head() : await journal.append(tx.changes());
    return { accepted: true, result, position, repeated: false };
  }

  private async firstAnswer({ answers, inputDigest }: Job): Promise<Accepted<Result> | undefined> {
    const { journal } = this.options;
    const logged = await journal.log.readLast(answers.name);
    const [event] = logged ? await journal.decode([logged]) : [];
    if (!logged || !event || !is(event, CommandAnswered)) return undefined;
    if (event.data.inputDigest !== inputDigest) {
      const message = 'This command id was already used for a different command.';
      refuse('DUPLICATE', 'COMMAND_ID_REUSED', message, 'commandId');
    }
    return { accepted: true, result: event.data.result, position: logged.position, repeated: true };
  }
}

/** The accepted outcome, for callers to whom a refusal is an error. */
export function mustAccept<Value>(outcome: Outcome<Value>): Accepted<Value> {
  if (!outcome.accepted) throw new Refused(outcome.refusal);
  return outcome;
}

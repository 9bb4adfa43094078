import type { z } from 'zod';
import type { Command, Subject, Transaction } from './command';
import type { Instant } from './time';

/** One command that the worker is to send. */
export interface Task<Input = Record<string, unknown>> {
  /** Tells it from the timer's other tasks on the stream. A key is acted on once, ever. */
  readonly key: string;
  /** Absent for a reaction, which is due as soon as its cause is in the log. */
  readonly at?: Instant;
  readonly input: Input;
}

/**
 * Work that the court does without being asked. It is worked out from what a stream says now and
 * not from events as they pass, so downtime loses none, and a replay repeats none.
 */
export interface Timer<Input = Record<string, unknown>> {
  /** Part of each command's id, so it must never change. */
  readonly name: string;
  /** The kind of stream that it watches, such as `case`. */
  readonly streamKind: string;
  /** The profile's tables that its tasks depend on. A change to one has every stream looked at again. */
  readonly tables?: readonly string[];
  readonly command: Command;
  /** What is still to be done, now or later. The command must take its own task off this list. */
  tasks(id: string, tx: Transaction): Promise<readonly Task<Input>[]>;
  /**
   * For a task that needs more than a command, such as a file stored first. `send` is false if the
   * command was refused or had been done already, and throws if the log's answer is not known.
   */
  perform?(input: Input, send: (input: Record<string, unknown>) => Promise<boolean>): Promise<void>;
}

export function defineTimer<
  Input extends z.ZodObject,
  Result extends z.ZodObject,
  Loaded extends Subject,
>(timer: {
  name: string;
  streamKind: string;
  tables?: readonly string[];
  command: Command<Input, Result, Loaded>;
  tasks(id: string, tx: Transaction): Promise<readonly Task<NoInfer<z.input<Input>>>[]>;
}): Timer {
  return timer;
}

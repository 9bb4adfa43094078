import type { z } from 'zod';
import type { Actor, Permission, Scope } from './actor';
import type { DataOf, EventType, RecordedEvent } from './event';
import type { Reader, Stream, StreamRef } from './stream';
import type { Instant } from './time';
import type { Timer } from './timer';

/**
 * Everything a decision may know or do. It has no other source of time, ids or state, and nothing
 * it records is written until it returns, so it can be run again after a conflict.
 */
export interface Transaction extends Reader {
  readonly actor: Actor;
  readonly now: Instant;
  read(ref: StreamRef): Promise<Stream>;
  newId(): string;
  /** Takes a value that must be unique. False if it was ever taken before. */
  claim(kind: string, court: string, value: string): Promise<boolean>;
  /** A keyed digest, for naming a stream after something that may be personal. */
  digest(...parts: readonly string[]): string;
  sees(scope: Scope): boolean;
  /** Whether the actor may see a record that has no scope of its own, as a party has none. */
  knowsOf(ref: StreamRef): Promise<boolean>;
  may(permission: Permission, scope: Scope): boolean;
  /** Refuses unless the actor has the command's permission, or the one named, in this scope too. */
  authorise(scope: Scope, permission?: Permission): void;
  /** Says that the command narrows who may see something. Lagging read models stop being served. */
  restrict(): Promise<void>;
}

/** What a command acts on. The pipeline checks the actor's permission in its scope. */
export interface Subject {
  readonly scope: Scope;
}

export interface Command<
  Input extends z.ZodObject = z.ZodObject,
  Result extends z.ZodObject = z.ZodObject,
  Loaded extends Subject = Subject,
> {
  /** Also the name of its GraphQL mutation. */
  readonly name: string;
  readonly description: string;
  readonly permission: Permission;
  /** Run by the service itself, and so given no mutation. */
  readonly internal?: true;
  readonly input: Input;
  /** Input that the service makes anew for each sending, in which a repeat may therefore differ. */
  readonly incidental?: readonly string[];
  /** Stored unencrypted to answer repeats, so it holds only ids and numbers. */
  readonly result: Result;
  load(input: z.output<Input>, tx: Transaction): Promise<Loaded>;
  decide(
    input: z.output<Input>,
    subject: Loaded,
    tx: Transaction,
  ): z.output<Result> | Promise<z.output<Result>>;
}

export function defineCommand<
  Input extends z.ZodObject,
  Result extends z.ZodObject,
  Loaded extends Subject,
>(command: Command<Input, Result, Loaded>): Command<Input, Result, Loaded> {
  return command;
}

/**
 * A rule that follows from another library's events, applied inside the command that recorded
 * them. It lets a higher library add to, or refuse, what a lower one does, in the same commit.
 * It runs after the decision, so the state it reads includes all that the decision recorded.
 */
export interface Consequence {
  readonly of: readonly EventType[];
  follow(event: RecordedEvent, tx: Transaction): Promise<void>;
}

export function defineConsequence<const Types extends readonly EventType[]>(
  of: Types,
  follow: (event: RecordedEvent<DataOf<Types[number]>>, tx: Transaction) => Promise<void>,
): Consequence {
  return { of, follow };
}

/** What one domain library adds to the service. */
export interface Domain {
  readonly events: readonly EventType[];
  readonly commands: readonly Command[];
  readonly consequences: readonly Consequence[];
  readonly timers: readonly Timer[];
}

/** Collects what modules export, so that nothing is listed by hand. */
export function domainOf(...modules: readonly object[]): Domain {
  const exported = [
    ...new Set(modules.flatMap((module): unknown[] => Object.values(module))),
  ].filter((value) => typeof value === 'object' && value !== null);
  return {
    events: exported.filter((value): value is EventType => 'upcasters' in value),
    commands: exported.filter((value): value is Command => 'decide' in value),
    consequences: exported.filter((value): value is Consequence => 'follow' in value),
    timers: exported.filter((value): value is Timer => 'tasks' in value),
  };
}

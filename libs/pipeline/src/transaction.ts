import { randomUUID } from 'node:crypto';
import { audienceOf, permits, sees } from '@courtroll/access';
import { NO_STREAM } from '@courtroll/event-store';
import type { Journal, LoadedStream, Snapshot, StreamChange } from '@courtroll/journal';
import {
  PERMISSIONS,
  refuse,
  type Actor,
  type Consequence,
  type EventType,
  type Instant,
  type Permission,
  type RecordedEvent,
  type RecordOptions,
  type Scope,
  type Slice,
  type Stream,
  type StreamRef,
  type Transaction,
} from '@courtroll/kernel';
import { AccessNarrowed, RESTRICTIONS, ValueClaimed } from './events';

const MAX_EVENTS = 10_000;

/** Answers for records whose visibility follows from other records, as a party's does from cases. */
export type Directory = (actor: Actor, ref: StreamRef) => Promise<boolean>;

export interface Attempt {
  readonly journal: Journal;
  readonly directory: Directory;
  readonly actor: Actor;
  readonly now: Instant;
  readonly commandId: string;
  readonly permission: Permission;
}

export function refuseAsForbidden(permission: Permission): never {
  const needed = PERMISSIONS[permission].replace(/^./, (initial) => initial.toLowerCase());
  return refuse('FORBIDDEN', 'NOT_PERMITTED', `Your roles do not let you do this here: ${needed}`);
}

class WorkingStream implements Stream {
  next: Snapshot;

  constructor(
    readonly loaded: LoadedStream,
    private readonly tx: CommandTransaction,
  ) {
    this.next = loaded.snapshot;
  }

  get revision(): number {
    return this.next.revision;
  }

  state<State>(slice: Slice<State>): State {
    return this.next.state(slice);
  }

  eventsAfter(revision: number): readonly RecordedEvent[] {
    return this.next.eventsAfter(revision);
  }

  record<Data>(type: EventType<Data>, data: Data, options?: RecordOptions): void {
    const place = { stream: this.loaded.ref.name, revision: this.revision + 1 };
    // Through JSON, so that a state folded now equals one folded from the log later.
    const checked: unknown = JSON.parse(JSON.stringify(type.schema.parse(data)));
    const event = this.tx.stamp(this, { ...place, type: type.type, data: checked }, options);
    this.next = this.next.followedBy([event]);
  }
}

/** One attempt at one command: what it has read, and what it would append. */
export class CommandTransaction implements Transaction {
  readonly actor: Actor;
  readonly now: Instant;
  private readonly streams = new Map<string, Promise<WorkingStream>>();
  private readonly changed = new Set<WorkingStream>();
  private readonly recorded: RecordedEvent[] = [];
  /** Set by the first authorisation. Until then nothing can be recorded. */
  private court: string | undefined;

  constructor(private readonly attempt: Attempt) {
    this.actor = attempt.actor;
    this.now = attempt.now;
  }

  read(ref: StreamRef): Promise<Stream> {
    const stream =
      this.streams.get(ref.name) ??
      this.attempt.journal.load(ref).then((loaded) => new WorkingStream(loaded, this));
    this.streams.set(ref.name, stream);
    return stream;
  }

  newId(): string {
    return randomUUID();
  }

  digest(...parts: readonly string[]): string {
    return this.attempt.journal.vault.digest(...parts);
  }

  async claim(kind: string, court: string, value: string): Promise<boolean> {
    const name = `claim-${this.digest(kind, court, value)}`;
    const stream = await this.read({ name, lastEventOnly: true });
    if (stream.revision !== NO_STREAM) return false;
    stream.record(ValueClaimed, { kind });
    return true;
  }

  sees(scope: Scope): boolean {
    return sees(this.actor, audienceOf(scope));
  }

  async knowsOf(ref: StreamRef): Promise<boolean> {
    const { loaded } = (await this.read(ref)) as WorkingStream;
    const isMadeHere = loaded.snapshot.revision === NO_STREAM;
    return isMadeHere || (this.actor.isOperator ?? this.attempt.directory(this.actor, ref));
  }

  may(permission: Permission, scope: Scope): boolean {
    return permits(this.actor, permission, scope);
  }

  authorise(scope: Scope, permission = this.attempt.permission): void {
    if (!this.may(permission, scope)) refuseAsForbidden(permission);
    this.court ??= scope.court;
  }

  async restrict(): Promise<void> {
    (await this.read(RESTRICTIONS)).record(AccessNarrowed, {});
  }

  stamp(
    stream: WorkingStream,
    fact: Pick<RecordedEvent, 'type' | 'stream' | 'revision' | 'data'>,
    options: RecordOptions | undefined,
  ): RecordedEvent {
    if (!this.court) throw new Error('A command recorded an event before it was authorised.');
    this.changed.add(stream);
    const event: RecordedEvent = {
      ...fact,
      id: randomUUID(),
      court: options?.court ?? this.court,
      actorId: this.actor.id,
      commandId: this.attempt.commandId,
      recordedAt: this.now,
      effectiveOn: options?.effectiveOn,
    };
    if (this.recorded.push(event) > MAX_EVENTS) {
      const limit = MAX_EVENTS.toLocaleString('en-US');
      refuse(
        'INVALID',
        'TOO_MUCH_AT_ONCE',
        `One action can record at most ${limit} facts. Split it.`,
      );
    }
    return event;
  }

  /** The list grows while it is walked, so consequences have their own consequences in turn. */
  async followThrough(consequences: readonly Consequence[]): Promise<void> {
    for (const event of this.recorded) {
      for (const consequence of consequences) {
        if (consequence.of.some(({ type }) => type === event.type))
          await consequence.follow(event, this);
      }
    }
  }

  /** In the order in which the streams were first written to. */
  changes(): StreamChange[] {
    return [...this.changed].map(({ loaded, next }) => ({ loaded, next }));
  }
}

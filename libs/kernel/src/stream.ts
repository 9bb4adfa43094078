import type { EventType, RecordedEvent } from './event';
import { refuse } from './refusal';
import type { Slice } from './slice';
import type { CourtDay } from './time';

/** Names a stream. The name must hold no personal data: it can never be erased. */
export interface StreamRef {
  readonly name: string;
  /** Set where the last event says everything, as in a counter, so that only it is read. */
  readonly lastEventOnly?: boolean;
}

/** Whatever can give a slice's state: a stream in a command, or a document in a read model. */
export interface Folded {
  state<State>(slice: Slice<State>): State;
}

export interface ReadStream extends Folded {
  /** The revision of the last event, or -1 if there is none. */
  readonly revision: number;
  eventsAfter(revision: number): readonly RecordedEvent[];
}

/** A stream inside a command. Its state includes what the command has recorded so far. */
export interface Stream extends ReadStream {
  record<Data>(type: EventType<Data>, data: NoInfer<Data>, options?: RecordOptions): void;
}

export interface RecordOptions {
  /** The day the fact takes legal effect, which may be before it is recorded. */
  readonly effectiveOn?: CourtDay;
  /** Where the stream belongs to a court other than the one the command acts in. */
  readonly court?: string;
}

export interface Reader {
  read(ref: StreamRef): Promise<ReadStream>;
}

/** The id in the name of the stream `kind-id`, if the stream is of that kind. */
export function idIn(stream: string, kind: string): string | undefined {
  return stream.startsWith(`${kind}-`) ? stream.slice(kind.length + 1) : undefined;
}

/** Refuses a form if `what` it edits has changed. Other work on the same record is no conflict. */
export function refuseIfStale(
  stream: ReadStream,
  seenRevision: number | undefined,
  what: string,
  changesIt: (event: RecordedEvent) => boolean,
  message = `Someone changed ${what} after you opened this form. Look at the change, then try again.`,
): void {
  if (seenRevision === undefined) return;
  if (seenRevision > stream.revision) {
    refuse('INVALID', 'UNKNOWN_REVISION', 'The record has no such revision.', 'seenRevision');
  }
  if (stream.eventsAfter(seenRevision).some(changesIt)) {
    refuse('STALE', 'CHANGED_SINCE_SHOWN', message);
  }
}

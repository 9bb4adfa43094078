import { NO_STREAM } from '@courtroll/event-store';
import type { ReadStream, RecordedEvent, Slice } from '@courtroll/kernel';

interface Folded {
  readonly state: unknown;
  readonly count: number;
}

/** A stream up to one revision. It remembers its folds, so a longer one folds only what is new. */
export class Snapshot implements ReadStream {
  static empty(): Snapshot {
    return new Snapshot([], new Map());
  }

  private constructor(
    private readonly events: readonly RecordedEvent[],
    private readonly folds: Map<Slice<unknown>, Folded>,
  ) {}

  get revision(): number {
    return this.events.at(-1)?.revision ?? NO_STREAM;
  }

  get length(): number {
    return this.events.length;
  }

  followedBy(events: readonly RecordedEvent[]): Snapshot {
    return new Snapshot(this.events.concat(events), new Map(this.folds));
  }

  state<State>(slice: Slice<State>): State {
    const known = this.folds.get(slice) ?? { state: slice.initial, count: 0 };
    const state = this.events
      .slice(known.count)
      .reduce((folded, event) => slice.evolve(folded, event), known.state as State);
    this.folds.set(slice, { state, count: this.events.length });
    return state;
  }

  eventsAfter(revision: number): readonly RecordedEvent[] {
    return this.events.slice(Math.max(0, this.events.length - (this.revision - revision)));
  }
}

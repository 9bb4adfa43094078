import type { EventType, RecordedEvent } from './event';

/**
 * One library's view of a stream, as a pure fold. Decisions and read models use the same slices,
 * so they cannot disagree about what the events mean.
 */
export interface Slice<State> {
  readonly initial: State;
  evolve(state: State, event: RecordedEvent): State;
}

type Step<State, Data> = (state: State, data: Data, event: RecordedEvent<Data>) => State;
type On<State> = <Data>(type: EventType<Data>, step: Step<State, Data>) => void;

export function defineSlice<State>(initial: State, declare: (on: On<State>) => void): Slice<State> {
  const steps = new Map<string, Step<State, unknown>>();
  declare(({ type }, step) => steps.set(type, step as Step<State, unknown>));
  return {
    initial,
    evolve(state, event) {
      const step = steps.get(event.type);
      return step ? step(state, event.data, event) : state;
    },
  };
}

/** A step for a slice that is empty until its first event, and that ignores nothing after it. */
export function amend<State, Data>(
  change: (state: State, data: Data, event: RecordedEvent<Data>) => Partial<State>,
): Step<State | undefined, Data> {
  return (state, data, event) => {
    if (!state) throw new Error(`${event.type} comes before the start of ${event.stream}.`);
    return { ...state, ...change(state, data, event) };
  };
}

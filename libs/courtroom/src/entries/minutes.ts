import { defineSlice, updated, type DataOf, type Folded, type Instant } from '@courtroll/kernel';
import {
  BenchEntryPosted,
  BenchEntryProposed,
  BenchEntryReturned,
  MinutesFinalised,
  MinutesRevised,
} from './events';

interface Keyed {
  readonly at: Instant;
  readonly actorId: string;
}

export interface ProposedEntry extends DataOf<typeof BenchEntryProposed>, Keyed {
  /** Of the case, when it was keyed. */
  readonly revision: number;
  readonly returned?: string;
}

export interface Minutes extends DataOf<typeof BenchEntryPosted>, Keyed {
  readonly approverId?: string;
  /** Their place in the register, once they are final. */
  readonly entry?: number;
}

interface State {
  readonly posted: readonly Minutes[];
  /** Those that await a judge, and any that was returned and has not been keyed again. */
  readonly proposed: readonly ProposedEntry[];
}

function unanswered({ proposed }: State, by: { participantId?: string }): ProposedEntry[] {
  return proposed.filter((one) => !one.returned || one.participantId !== by.participantId);
}

function withMinutes(state: State, entryId: string, change: Partial<Minutes>): State {
  return { ...state, posted: updated(state.posted, (one) => one.entryId === entryId, change) };
}

export const minutesSlice = defineSlice<State>({ posted: [], proposed: [] }, (on) => {
  on(BenchEntryProposed, (state, entry, { recordedAt: at, actorId, revision }) => ({
    ...state,
    proposed: [...unanswered(state, entry), { ...entry, at, actorId, revision }],
  }));
  on(BenchEntryReturned, (state, { entryId, reason }) => ({
    ...state,
    proposed: updated(state.proposed, (one) => one.entryId === entryId, { returned: reason }),
  }));
  on(BenchEntryPosted, (state, entry, { recordedAt: at, actorId }) => {
    const keyed = state.proposed.find(({ entryId }) => entryId === entry.entryId);
    const by = keyed ? { actorId: keyed.actorId, approverId: actorId } : { actorId };
    return {
      posted: [...state.posted, { ...entry, ...by, at }],
      proposed: unanswered(state, entry).filter((one) => one !== keyed),
    };
  });
  on(MinutesRevised, (state, { entryId, notes }) => withMinutes(state, entryId, { notes }));
  on(MinutesFinalised, (state, { entryId, entry }) => withMinutes(state, entryId, { entry }));
});

export function awaitingEntries(file: Folded): ProposedEntry[] {
  return file.state(minutesSlice).proposed.filter(({ returned }) => !returned);
}

import { CaseStatusChanged } from '@courtroll/cases';
import {
  defineSlice,
  updated,
  type CourtDay,
  type DataOf,
  type Folded,
  type Instant,
} from '@courtroll/kernel';
import {
  InactiveOnWarrant,
  WarrantIssued,
  WarrantStatusChanged,
  type WarrantStatus,
} from './events';

export interface WarrantStep {
  readonly status: WarrantStatus;
  readonly on: CourtDay;
  readonly reason: string;
  readonly recordedAt: Instant;
  readonly actorId: string;
}

export interface Warrant extends DataOf<typeof WarrantIssued> {
  readonly status: WarrantStatus;
  readonly statusSince: CourtDay;
  /** Oldest first, beginning with its issue. */
  readonly history: readonly WarrantStep[];
}

export interface Warrants {
  readonly all: readonly Warrant[];
  readonly isWhyInactive?: boolean;
}

export const warrantsSlice = defineSlice<Warrants>({ all: [] }, (on) => {
  on(WarrantIssued, (state, issued, { recordedAt, actorId }) => {
    const { on: day, reason } = issued;
    const history = [{ status: 'ACTIVE', on: day, reason, recordedAt, actorId }] as const;
    const warrant: Warrant = { ...issued, status: 'ACTIVE', statusSince: day, history };
    return { ...state, all: [...state.all, warrant] };
  });
  on(WarrantStatusChanged, (state, { number, ...step }, { recordedAt, actorId }) => ({
    ...state,
    all: updated(
      state.all,
      (warrant) => warrant.number === number,
      ({ history }) => ({
        status: step.status,
        statusSince: step.on,
        history: [...history, { ...step, recordedAt, actorId }],
      }),
    ),
  }));
  on(InactiveOnWarrant, (state) => ({ ...state, isWhyInactive: true }));
  on(CaseStatusChanged, (state) => (state.isWhyInactive ? { all: state.all } : state));
});

/** A held warrant can come back into force, so it is not over. */
export function isOutstanding({ status }: Pick<Warrant, 'status'>): boolean {
  return status === 'ACTIVE' || status === 'HELD';
}

export function outstandingWarrants(file: Folded): Warrant[] {
  return file.state(warrantsSlice).all.filter(isOutstanding);
}

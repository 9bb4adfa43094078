import { EntryDocketed } from '@courtroll/cases';
import {
  defineSlice,
  updated,
  type CourtDay,
  type DataOf,
  type Folded,
  type Instant,
  type RecordedEvent,
} from '@courtroll/kernel';
import type { z } from 'zod';
import {
  DeadlineMissed,
  DeadlineMoved,
  DeadlineSet,
  DeadlineStatusChanged,
  type DeadlineStatus,
  type moveCause,
} from './events';
import type { Due } from './reckoning';

export interface DeadlineStep {
  /** As the step left them. */
  readonly status: DeadlineStatus;
  readonly due: Due;
  readonly cause?: z.output<typeof moveCause>;
  readonly reason?: string;
  readonly at: Instant;
  readonly actorId: string;
  readonly revision: number;
}

export interface Deadline extends Omit<DataOf<typeof DeadlineSet>, 'deadlineId'> {
  readonly id: string;
  readonly status: DeadlineStatus;
  readonly endedOn?: CourtDay;
  /** What a person has ended, no rule opens again. */
  readonly isEndedByHand?: boolean;
  /** Whether its present day has been seen to pass. */
  readonly isMissed: boolean;
  /** Oldest first, beginning with its setting. */
  readonly history: readonly DeadlineStep[];
}

function stampOf({
  recordedAt,
  actorId,
  revision,
}: RecordedEvent): Pick<DeadlineStep, 'at' | 'actorId' | 'revision'> {
  return { at: recordedAt, actorId, revision };
}

function stepped(
  all: readonly Deadline[],
  event: RecordedEvent<{ deadlineId: string; reason: string; cause?: DeadlineStep['cause'] }>,
  change: Partial<Deadline>,
): Deadline[] {
  const { deadlineId, reason, cause } = event.data;
  return updated(
    all,
    ({ id }) => id === deadlineId,
    (was) => {
      const { status, due } = { ...was, ...change };
      return {
        ...change,
        history: [...was.history, { status, due, reason, cause, ...stampOf(event) }],
      };
    },
  );
}

export const deadlinesSlice = defineSlice<readonly Deadline[]>([], (on) => {
  on(DeadlineSet, (all, { deadlineId: id, ...set }, event) => {
    const history = [{ status: 'OPEN', due: set.due, ...stampOf(event) }] as const;
    return [...all, { ...set, id, status: 'OPEN', isMissed: false, history }];
  });
  on(DeadlineMoved, (all, { due, trigger }, event) =>
    stepped(all, event, { due, isMissed: false, ...(trigger && { trigger }) }),
  );
  on(DeadlineMissed, (all, { deadlineId }) =>
    updated(all, ({ id }) => id === deadlineId, { isMissed: true }),
  );
  on(DeadlineStatusChanged, (all, { status, on: day, byHand }, event) => {
    const isEnded = status !== 'OPEN';
    const ending = { endedOn: isEnded ? day : undefined, isEndedByHand: isEnded && byHand };
    return stepped(all, event, { status, ...ending });
  });
  on(EntryDocketed, (all, { code, number, filedOn, filerId }) => {
    const awaits = ({ metByEntries }: Deadline): boolean => metByEntries.includes(code);
    if (!all.some(awaits)) return all;
    return updated(all, awaits, ({ filed }) => ({
      filed: [...filed, { code, entry: number, on: filedOn, filerId }],
    }));
  });
});

export function openDeadlines(file: Folded): Deadline[] {
  return file.state(deadlinesSlice).filter(({ status }) => status === 'OPEN');
}

/** By the clock, so that it is right even while the worker is stopped. */
export function isOverdue({ status, due }: Deadline, now: Instant): boolean {
  return status === 'OPEN' && due.expiresAt <= now;
}

/** A paper docketed after the day but stamped before it was in time. */
export function wasMetLate({ status, endedOn, due, history }: Deadline): boolean {
  if (status !== 'MET' || !endedOn) return false;
  return endedOn === due.on && due.time
    ? (history.at(-1)?.at ?? '') > due.expiresAt
    : endedOn > due.on;
}

import type { CaseFile } from '@courtroll/cases';
import { refuse, type CourtDay, type DataOf } from '@courtroll/kernel';
import { deadlinesSlice, type Deadline } from './deadline';
import { DeadlineSet, DeadlineStatusChanged, type DeadlineStatus } from './events';
import type { Due } from './reckoning';

/** Every command on a case reads them all. */
export const MAX_DEADLINES = 2000;

type Terms = Omit<DataOf<typeof DeadlineSet>, 'deadlineId'>;

export function addDeadline(
  file: CaseFile,
  terms: Pick<Terms, 'name' | 'due'> & Partial<Terms>,
): string {
  if (file.state(deadlinesSlice).length >= MAX_DEADLINES) {
    refuse('BLOCKED', 'TOO_MANY_DEADLINES', `A case can have at most ${MAX_DEADLINES} deadlines.`);
  }
  const deadlineId = file.tx.newId();
  file.record(DeadlineSet, {
    ...{ warnDays: 0, metByEntries: [], needsEveryEntry: false, metByHearings: [], filed: [] },
    ...terms,
    deadlineId,
  });
  return deadlineId;
}

export interface Standing {
  readonly status: DeadlineStatus;
  readonly reason: string;
  readonly on?: CourtDay;
}

/** Records where the rest of the case leaves a deadline, if that is not where it stands. */
export function settleDeadline(file: CaseFile, deadline: Deadline, standing: Standing): void {
  if (deadline.isEndedByHand || deadline.status === standing.status) return;
  const { on = file.profile.today } = standing;
  file.record(DeadlineStatusChanged, { ...standing, on, deadlineId: deadline.id, byHand: false });
}

export function dueInWords({ on, time }: Due): string {
  return time ? `${on} at ${time}` : on;
}

import { isAllDecided } from '@courtroll/caseflow';
import { changeStatus, type CaseFile, type CaseStatus } from '@courtroll/cases';
import { chargesSlice, standingDispositions } from '@courtroll/charges';
import { refuse, type CourtDay } from '@courtroll/kernel';
import type { LegacyCase } from './legacy-case';
import { UNDATED, type Oddities } from './oddities';

/** What the source says, or else what its dates imply. */
function statusOf(legacy: LegacyCase): NonNullable<LegacyCase['status']> {
  const { status, closedOn, reopenedOn } = legacy;
  if (status) return status === 'PENDING' && closedOn ? 'REOPENED' : status;
  if (!closedOn) return 'PENDING';
  return reopenedOn && reopenedOn >= closedOn ? 'REOPENED' : 'CLOSED';
}

/** A case was disposed of by the day it closed, whatever dates its counts carry. */
function dayDisposed(file: CaseFile, { disposedOn, closedOn }: LegacyCase): CourtDay {
  const day =
    disposedOn ??
    standingDispositions(file.state(chargesSlice))
      .map(({ on }) => on)
      .reduce((a, b) => (a > b ? a : b), file.case.filedOn);
  return closedOn && closedOn < day ? closedOn : day;
}

/** Takes a new case through the statuses that the source tells of, to the one it has now. */
export function convertHistory(file: CaseFile, legacy: LegacyCase, oddities: Oddities): void {
  const { closedOn, reopenedOn } = legacy;
  const status = statusOf(legacy);
  const enter = (next: CaseStatus, stated?: CourtDay, closureReason?: string): void => {
    const { statusSince } = file.case;
    if (!stated) oddities.note('STATUS_UNDATED');
    else if (stated < statusSince) oddities.note('STATUS_OUT_OF_ORDER', stated);
    const reason = stated ? undefined : UNDATED;
    changeStatus(file, { status: next, on: stated ?? statusSince, reason, closureReason });
  };
  if (!closedOn && (status === 'CLOSED' || status === 'REOPENED')) {
    const message = `A ${status.toLowerCase()} case needs the day on which it closed.`;
    refuse('INVALID', 'DATE_REQUIRED', message, 'closedOn');
  }
  if (isAllDecided(file)) enter('DISPOSED', dayDisposed(file, legacy));
  if (closedOn) {
    const closureReason =
      legacy.closureReason &&
      file.code('closureReasons', legacy.closureReason, 'closureReason', closedOn).code;
    enter('CLOSED', closedOn, closureReason);
  }
  if (closedOn && status !== 'CLOSED') enter('PENDING', reopenedOn);
  else if (reopenedOn) oddities.note('REOPENING_UNPLACED', reopenedOn);
  if (status === 'INACTIVE' && file.case.status === 'PENDING') enter('INACTIVE');
}

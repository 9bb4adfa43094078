import { isClosed, isWithinReach, participantsSlice, type CaseFile } from '@courtroll/cases';
import { chargesSlice, dispositionOf, liveCharges, standingDispositions } from '@courtroll/charges';
import type { Trigger } from '@courtroll/deadlines';
import { isPresent, latest, type CourtDay } from '@courtroll/kernel';
import { hearingsSlice, type Hearing } from '@courtroll/scheduling';
import { whyFallen } from './triggers';

export interface Ending {
  readonly reason: string;
  readonly on?: CourtDay;
}

/** What deadlines and clocks have in common. */
interface Counted {
  readonly rule?: string;
  readonly trigger?: Trigger;
  readonly participantId?: string;
  readonly metByHearings: readonly string[];
}

/** Why it should never have run, or is no longer this case's to keep. */
export function groundless(
  file: CaseFile,
  table: 'deadlineRules' | 'timeLimits',
  { rule, trigger, participantId }: Counted,
): Ending | undefined {
  const row = rule && file.profile.find(table, rule, trigger?.on);
  const hasLeft = file
    .state(participantsSlice)
    .some(({ id, removed }) => id === participantId && removed);
  const reason =
    (trigger && whyFallen(file, trigger)) ||
    (row &&
      !isWithinReach(file, row) &&
      'Its rule is not for the case’s present type, track or flags.') ||
    (hasLeft && 'Its party has left the case.');
  return reason ? { reason } : undefined;
}

export function heldFor(
  file: CaseFile,
  { trigger, metByHearings }: Counted,
  since: string,
  attendedBy?: string,
): Hearing | undefined {
  const held = file
    .state(hearingsSlice)
    .filter(
      ({ type, status, attendees }) =>
        status === 'HELD' &&
        metByHearings.includes(type) &&
        (!attendedBy || attendees.some(({ key }) => key === attendedBy)),
    )
    .toSorted((a, b) => a.setting.startsAt.localeCompare(b.setting.startsAt));
  // What a hearing starts is met only by a later one, even on the same day.
  const own = held.findIndex(
    ({ id }) => trigger?.kind === 'HEARING_HELD' && id === trigger.hearingId,
  );
  return held.slice(own + 1).find(({ setting }) => setting.day >= since);
}

/** The end of the case, or of all that is alleged against one party. */
export function disposal(file: CaseFile, participantId: string | undefined): Ending | undefined {
  const state = file.state(chargesSlice);
  const theirs = liveCharges(state).filter((charge) => charge.participantId === participantId);
  const asToThem = standingDispositions(state).filter(
    (one) =>
      participantId && one.participantId === participantId && !one.chargeId && !one.isPartial,
  );
  const decisions = theirs.length > 0 ? theirs.map(({ id }) => dispositionOf(state, id)) : asToThem;
  const [first, ...others] = decisions.every(isPresent) ? decisions.map(({ on }) => on) : [];
  if (first)
    return { reason: 'The case against them is disposed of.', on: latest(first, ...others) };
  const { status, statusSince } = file.case;
  return status === 'DISPOSED' || isClosed(file.case)
    ? { reason: 'The case is disposed of.', on: statusSince }
    : undefined;
}

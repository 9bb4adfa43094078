import {
  caseOf,
  CaseOpened,
  CaseTracked,
  participantsSlice,
  trackingSlice,
  type CaseFile,
} from '@courtroll/cases';
import { severedFrom } from '@courtroll/caseflow';
import {
  ClockEnded,
  clocksSlice,
  ClockStarted,
  TimeExcluded,
  type CaseClock,
} from '@courtroll/deadlines';
import { defineConsequence } from '@courtroll/kernel';

function carry(from: CaseFile, to: CaseFile, clock: CaseClock): void {
  const holder = from.state(participantsSlice).find(({ id }) => id === clock.participantId);
  const participantId = to.participants.find(
    ({ partyId, standing }) => standing === 'RESPONDENT' && partyId === holder?.partyId,
  )?.id;
  if (holder && !participantId) return;
  const [clockId, { kind, on }] = [to.tx.newId(), clock.trigger];
  const startedBy = `${clock.startedBy}, in ${from.case.number}`;
  to.record(ClockStarted, { ...clock, clockId, participantId, startedBy, trigger: { kind, on } });
  for (const period of clock.exclusions) {
    // Only an order can be ended from the new case. Its warrants and status are its own.
    const until = period.to ?? (period.cause === 'ORDER' ? undefined : to.profile.today);
    to.record(TimeExcluded, { ...period, clockId, exclusionId: to.tx.newId(), to: until });
  }
  if (clock.endedOn) {
    const reason = `Waived in ${from.case.number}.`;
    to.record(ClockEnded, { clockId, on: clock.endedOn, byHand: true, reason });
  }
}

/** Severing gives the prosecution no more time. The track and flags come too, as they choose the limits. */
export const clocksFollowSeverance = defineConsequence([CaseOpened], async (event, tx) => {
  const file = await caseOf(tx, event);
  const from = await severedFrom(file);
  if (!from) return;
  const tracking = from.state(trackingSlice);
  if (tracking.track ?? tracking.designations.length > 0)
    file.record(CaseTracked, { ...tracking, on: file.case.filedOn });
  for (const clock of from.state(clocksSlice)) {
    if (!clock.endedOn || clock.isEndedByHand) carry(from, file, clock);
  }
});

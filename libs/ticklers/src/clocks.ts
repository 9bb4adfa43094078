import { caseOf, EntryDocketed, EntryRestored, EntryStruck, type CaseFile } from '@courtroll/cases';
import { DispositionVacated } from '@courtroll/charges';
import {
  ClockEnded,
  ClockRevived,
  clocksSlice,
  ClockStarted,
  HearingSetOutOfTime,
  limitsBrokenBy,
  TimeExcluded,
  type CaseClock,
  type Exclusion,
} from '@courtroll/deadlines';
import {
  defineConsequence,
  is,
  latest,
  type CourtDay,
  type RecordedEvent,
} from '@courtroll/kernel';
import { HearingContinued, HearingRestored, HearingSet } from '@courtroll/scheduling';
import { isOutstanding, warrantsSlice } from '@courtroll/warrants';
import { disposal, groundless, heldFor, type Ending } from './needless';
import { hearingIn } from './triggers';

/** One exclusion for each warrant, so that recalling one of two does not restart the clock. */
function onWarrant(file: CaseFile, { participantId }: CaseClock): Exclusion[] {
  const defendants = file.participants.filter(({ standing }) => standing === 'RESPONDENT');
  const whose = participantId ? [participantId] : defendants.map(({ id }) => id);
  return file
    .state(warrantsSlice)
    .all.filter((warrant) => whose.includes(warrant.participantId))
    .map((warrant) => ({
      ...{ exclusionId: `warrant/${warrant.number}`, cause: 'WARRANT', from: warrant.on },
      to: isOutstanding(warrant) ? undefined : warrant.statusSince,
      reason: `Warrant ${warrant.number}.`,
    }));
}

function whileInactive({ case: { statusHistory } }: CaseFile): Exclusion[] {
  return statusHistory.flatMap(({ status, on: from, reason = 'The case was inactive.' }, at) =>
    status === 'INACTIVE'
      ? {
          exclusionId: `inactive/${at}`,
          cause: 'INACTIVE',
          from,
          to: statusHistory[at + 1]?.on,
          reason,
        }
      : [],
  );
}

function endOf(file: CaseFile, clock: CaseClock): Ending | undefined {
  const held = heldFor(file, clock, clock.trigger.on, clock.participantId);
  const heard = held && { reason: `${held.typeName} was held.`, on: held.setting.day };
  return heard ?? disposal(file, clock.participantId) ?? groundless(file, 'timeLimits', clock);
}

/** Nobody could be tried while a disposition stood. One that is struck never did, so its time counts. */
function revive(
  file: CaseFile,
  clockId: string,
  from: CourtDay,
  { commandId }: RecordedEvent,
): void {
  file.record(ClockRevived, { clockId, reason: 'What had ended it no longer stands.' });
  const vacating = file.stream
    .eventsAfter(-1)
    .filter((one) => is(one, DispositionVacated))
    .find((one) => one.commandId === commandId);
  if (!vacating) return;
  file.record(TimeExcluded, {
    ...{ clockId, exclusionId: file.tx.newId(), from, to: latest(from, vacating.data.on) },
    cause: 'DISPOSED',
    reason: 'A disposition stood until it was vacated.',
  });
}

function review(file: CaseFile, clock: CaseClock, event: RecordedEvent): void {
  const { id: clockId, endedOn, exclusions } = clock;
  const ending = endOf(file, clock);
  if (ending && endedOn) return;
  if (endedOn) revive(file, clockId, endedOn, event);
  const excluded = [
    ...(clock.stopsOnWarrant ? onWarrant(file, clock) : []),
    ...(clock.stopsWhileInactive ? whileInactive(file) : []),
  ];
  for (const period of excluded) {
    const known = exclusions.find(({ exclusionId }) => exclusionId === period.exclusionId);
    if (!known || known.to !== period.to) file.record(TimeExcluded, { ...period, clockId });
  }
  if (ending)
    file.record(ClockEnded, {
      clockId,
      ...ending,
      on: ending.on ?? file.profile.today,
      byHand: false,
    });
}

export const clocksFollowTheRecord = defineConsequence(
  [EntryDocketed, EntryStruck, EntryRestored, ClockStarted],
  async (event, tx) => {
    const clocks = (await tx.read({ name: event.stream })).state(clocksSlice);
    for (const clock of clocks.filter(({ isEndedByHand }) => !isEndedByHand)) {
      review(await caseOf(tx, event), clock, event);
    }
  },
);

/** However it came to be set, even with its whole sitting. */
export const settingsKeepWithinLimits = defineConsequence(
  [HearingSet, HearingContinued, HearingRestored],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    const hearing = hearingIn(file, event.data.hearingId);
    if (hearing?.status !== 'SET') return;
    const { id: hearingId, type, typeName, setting } = hearing;
    const broken = limitsBrokenBy(file, type, setting.day);
    for (const { id: limitId, name: limitName, lastDay } of broken) {
      file.record(HearingSetOutOfTime, {
        hearingId,
        type,
        typeName,
        day: setting.day,
        limitId,
        limitName,
        lastDay,
      });
    }
  },
);

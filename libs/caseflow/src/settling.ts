import {
  caseOf,
  CaseStatusChanged,
  changeStatus,
  EntryDocketed,
  EntryRestored,
  EntryStruck,
  isClosed,
  ParticipantAdded,
  ParticipantRemoved,
  type CaseFile,
} from '@courtroll/cases';
import {
  ChargeFiled,
  ChargeMoved,
  chargesSlice,
  DispositionEntered,
  DispositionVacated,
  SentencePassed,
  standingDispositions,
} from '@courtroll/charges';
import {
  defineConsequence,
  is,
  isAnyOf,
  type CourtDay,
  type RecordedEvent,
} from '@courtroll/kernel';
import { closingBlockers, completionBlockers, isAllDecided } from './closing';

function closeByRule(file: CaseFile, on: CourtDay): void {
  const closureReason = file.profile.find('caseTypes', file.case.caseType)?.closesAs;
  if (closureReason && file.case.status === 'DISPOSED' && closingBlockers(file).length === 0) {
    changeStatus(file, { status: 'CLOSED', on, closureReason });
  }
}

const isCorrection = isAnyOf(EntryStruck, EntryRestored);

/** A reopened case stays pending on its old dispositions until something in it is decided anew. */
function isNewlyDecided(file: CaseFile, event: RecordedEvent): boolean {
  const previous = file.case.statusHistory.at(-2);
  const wasReopened =
    previous !== undefined && isClosed(previous) && !file.case.statusHistory.at(-1)?.isCorrection;
  return isAllDecided(file) && (!wasReopened || is(event, DispositionEntered));
}

function settle(file: CaseFile, event: RecordedEvent): void {
  const { status } = file.case;
  const on = event.effectiveOn ?? file.profile.today;
  const correction = isCorrection(event) || undefined;
  if (status === 'PENDING' || status === 'INACTIVE') {
    if (!isNewlyDecided(file, event)) return;
    const days = standingDispositions(file.state(chargesSlice)).map(
      (disposition) => disposition.on,
    );
    changeStatus(file, {
      status: 'DISPOSED',
      on: days.reduce((a, b) => (a > b ? a : b), on),
      isCorrection: correction,
    });
  } else if (
    !isAllDecided(file) &&
    (status === 'DISPOSED' || correction || is(event, DispositionVacated))
  ) {
    const reason = correction
      ? 'A docket entry was struck or restored.'
      : 'Not everything in it is decided now.';
    changeStatus(file, { status: 'PENDING', on, reason, isCorrection: correction });
  } else if (status === 'COMPLETED' && correction && completionBlockers(file).length > 0) {
    changeStatus(file, {
      status: 'CLOSED',
      on,
      reason: 'Something is owing again.',
      isCorrection: true,
    });
  }
}

/**
 * The one place where dispositions move a case's status, so that no command can forget to. The
 * status is recorded and not derived: every view, live or rebuilt, then reads the same fact.
 */
export const statusFollowsDispositions = defineConsequence(
  [
    ChargeFiled,
    ChargeMoved,
    DispositionEntered,
    DispositionVacated,
    EntryStruck,
    EntryRestored,
    ParticipantAdded,
    ParticipantRemoved,
  ],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    // A status set later in the same command already took this event into account.
    if (file.stream.eventsAfter(event.revision).some(isAnyOf(CaseStatusChanged))) return;
    settle(file, event);
  },
);

export const decidedCasesClose = defineConsequence(
  [CaseStatusChanged, SentencePassed, EntryDocketed],
  async (event, tx) => {
    const { effectiveOn } = event;
    if (is(event, EntryDocketed) && event.data.kind !== 'RULING') return;
    const file = await caseOf(tx, event);
    closeByRule(file, effectiveOn ?? file.profile.today);
  },
);

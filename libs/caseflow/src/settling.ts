import {
  balanceOf,
  DebtAdjusted,
  DebtAssessed,
  DebtJoined,
  debtsOf,
  undoesPayment,
} from '@courtroll/accounts';
import {
  AppealFiled,
  caseOf,
  caseOnRecord,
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
  lacksSentence,
  liveCharges,
  SentencePassed,
  standingDispositions,
} from '@courtroll/charges';
import { TermReported, unmetConditions } from '@courtroll/compliance';
import {
  defineConsequence,
  idIn,
  is,
  isAnyOf,
  type CourtDay,
  type DataOf,
  type RecordedEvent,
} from '@courtroll/kernel';
import { MoneyMoved } from '@courtroll/ledger';
import { WarrantStatusChanged } from '@courtroll/warrants';
import { closingBlockers, completionBlockers, isAllDecided } from './closing';
import { TransferEnded } from './transfers/events';

function closeByRule(file: CaseFile, on: CourtDay): void {
  const closureReason = file.profile.find('caseTypes', file.case.caseType)?.closesAs;
  if (closureReason && file.case.status === 'DISPOSED' && closingBlockers(file).length === 0) {
    changeStatus(file, { status: 'CLOSED', on, closureReason });
  }
}

const isCorrection = isAnyOf(EntryStruck, EntryRestored);

/** A reopened case stays pending on its old dispositions until something in it is decided anew. */
function isNewlyDecided(file: CaseFile, event: RecordedEvent): boolean {
  const history = file.case.statusHistory;
  const lastEnd = history.findLastIndex(
    (change) => change.status === 'DISPOSED' || isClosed(change),
  );
  const wasReopened =
    isClosed(history[lastEnd] ?? file.case) && !history[lastEnd + 1]?.isCorrection;
  return isAllDecided(file) && (!wasReopened || is(event, DispositionEntered));
}

function awaitsSentence(file: CaseFile): boolean {
  const state = file.state(chargesSlice);
  return liveCharges(state).some((charge) => lacksSentence(state, charge));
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
  } else if (isClosed(file.case) && correction && awaitsSentence(file)) {
    const reason = 'A count is left with no sentence.';
    changeStatus(file, { status: 'DISPOSED', on, reason, isCorrection: true });
  } else if (isClosed(file.case) && correction && unmetConditions(file).length > 0) {
    const reason = 'A condition is left uncompleted.';
    changeStatus(file, { status: 'DISPOSED', on, reason, isCorrection: true });
  } else if (status === 'COMPLETED' && completionBlockers(file).length > 0) {
    const reason = completionBlockers(file).join(' ');
    changeStatus(file, { status: 'CLOSED', on, reason, isCorrection: correction });
  }
}

/**
 * The one place where dispositions move a case's status, so that no command can forget to. The
 * status is recorded and not derived: every view, live or rebuilt, then reads the same fact.
 */
export const statusFollowsDispositions = defineConsequence(
  [
    AppealFiled,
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
  [
    CaseStatusChanged,
    SentencePassed,
    EntryDocketed,
    EntryStruck,
    EntryRestored,
    TermReported,
    TransferEnded,
    WarrantStatusChanged,
  ],
  async (event, tx) => {
    const { effectiveOn } = event;
    if (is(event, EntryDocketed) && event.data.kind !== 'RULING') return;
    const file = await caseOf(tx, event);
    closeByRule(file, effectiveOn ?? file.profile.today);
  },
);

/** The case, and those of the co-debtors on any debt that this money had paid. */
async function casesPaidBy(
  file: CaseFile,
  { taken }: DataOf<typeof MoneyMoved>,
): Promise<CaseFile[]> {
  const coDebts = debtsOf(file)
    .filter(({ id }) => taken.some(({ obligationId }) => obligationId === id))
    .flatMap((debt) => debt.coDebts ?? []);
  return [file, ...(await Promise.all(coDebts.map(({ caseId }) => caseOnRecord(file.tx, caseId))))];
}

function reopenIfOwing(file: CaseFile): void {
  if (!isClosed(file.case) || balanceOf(file) === 0) return;
  changeStatus(file, {
    status: isAllDecided(file) ? 'DISPOSED' : 'PENDING',
    on: file.profile.today,
    reason: 'A payment was reversed, so money is owing again.',
    isCorrection: true,
  });
}

/** Paying the last of it lets a case close by rule, and a payment that is undone opens it again. */
export const statusFollowsMoney = defineConsequence(
  [MoneyMoved, DebtAssessed, DebtAdjusted, DebtJoined],
  async (event, tx) => {
    if (!idIn(event.stream, 'case')) return;
    const file = await caseOf(tx, event);
    const on = file.profile.today;
    if (is(event, MoneyMoved) && undoesPayment(event.data)) {
      (await casesPaidBy(file, event.data)).forEach(reopenIfOwing);
    }
    const blockers = file.case.status === 'COMPLETED' ? completionBlockers(file) : [];
    if (blockers.length > 0)
      changeStatus(file, { status: 'CLOSED', on, reason: blockers.join(' ') });
    closeByRule(file, on);
  },
);

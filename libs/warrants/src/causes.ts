import { balanceOf, debtsOf, OPENING_BALANCE } from '@courtroll/accounts';
import type { CaseFile } from '@courtroll/cases';
import {
  chargesSlice,
  currentVersion,
  dispositionOf,
  inForce,
  lacksSentence,
  liveCharges,
  standingDispositions,
  type Charge,
} from '@courtroll/charges';
import type { Outcome } from '@courtroll/courts';
import type { Warrant } from './warrant';

const LEAVES_NOTHING: readonly (Outcome | undefined)[] = ['DISMISSED', 'ACQUITTED', 'SETTLED'];

export function countsAgainst(file: CaseFile, participantId: string): Charge[] {
  return liveCharges(file.state(chargesSlice)).filter((one) => one.participantId === participantId);
}

/** Their counts that still want a disposition or a sentence. */
export function unfinishedCounts(file: CaseFile, participantId: string): Charge[] {
  const state = file.state(chargesSlice);
  return countsAgainst(file, participantId).filter(
    (charge) => !dispositionOf(state, charge.id) || lacksSentence(state, charge),
  );
}

/** A defendant is wanted on their own counts, and anyone else on the case as a whole. */
export function isDismissed(file: CaseFile, participantId: string): boolean {
  const state = file.state(chargesSlice);
  const all = liveCharges(state);
  if (all.length === 0) {
    const isLetGo = (id: string): boolean =>
      standingDispositions(state).some(
        (one) =>
          !one.isPartial &&
          (one.participantId ?? id) === id &&
          LEAVES_NOTHING.includes(one.outcome),
      );
    const respondents = file.participants.filter(({ standing }) => standing === 'RESPONDENT');
    return (
      isLetGo(participantId) ||
      (respondents.length > 0 && respondents.every(({ id }) => isLetGo(id)))
    );
  }
  const theirs = countsAgainst(file, participantId);
  return (theirs.length > 0 ? theirs : all).every(({ id }) =>
    LEAVES_NOTHING.includes(dispositionOf(state, id)?.outcome),
  );
}

/** With no amount to pay, even a payable count can only be answered in person. */
function canBePaid(file: CaseFile, charge: Charge): boolean {
  return (
    currentVersion(charge).appearance === 'PAYABLE' &&
    debtsOf(file).some(
      ({ chargeId, source, orderedCents }) =>
        orderedCents > 0 && (chargeId === charge.id || source === OPENING_BALANCE),
    )
  );
}

function isSentencedToCustody(file: CaseFile, participantId: string): boolean {
  return file
    .state(chargesSlice)
    .sentences.filter((sentence) => sentence.participantId === participantId)
    .flatMap((sentence) => inForce(sentence)?.terms ?? [])
    .some(({ kind, suspended }) => kind === 'CUSTODY' && !suspended);
}

/** A warrant for a debt falls with the debt. One to bring them in outlasts it, until that is needless. */
export function isPaidOff(file: CaseFile, { participantId, isForDebt }: Warrant): boolean {
  const mustAppear =
    unfinishedCounts(file, participantId).some((charge) => !canBePaid(file, charge)) ||
    isSentencedToCustody(file, participantId);
  return balanceOf(file, participantId) === 0 && (isForDebt || !mustAppear);
}

/** Whether the case as it now stands gives the warrant no more cause, so that it is to be recalled. */
export function hasNoCause(file: CaseFile, warrant: Warrant): boolean {
  const isPaid = warrant.recalledOnPayment && isPaidOff(file, warrant);
  return isPaid || isDismissed(file, warrant.participantId);
}

/** Whether the case seems to want nothing more of them, as when they paid a moment ago. */
export function isDoneWith(file: CaseFile, participantId: string): boolean {
  const isDecided =
    countsAgainst(file, participantId).length > 0 &&
    unfinishedCounts(file, participantId).length === 0;
  return isDismissed(file, participantId) || (isDecided && balanceOf(file, participantId) === 0);
}

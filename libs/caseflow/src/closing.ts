import { balanceOf, undeterminedRestitution } from '@courtroll/accounts';
import {
  appealsSlice,
  changeStatus,
  dayOfStatusChange,
  defineCaseCommand,
  isUndecided,
  participantsSlice,
  registerSlice,
  requireStatus,
  statusChange,
  undecidedMotions,
} from '@courtroll/cases';
import {
  chargesSlice,
  dispositionOf,
  lacksSentence,
  liveCharges,
  standingDispositions,
} from '@courtroll/charges';
import { unmetConditions } from '@courtroll/compliance';
import { judgmentsSlice, outstandingCents, standingJudgments } from '@courtroll/judgments';
import { plainCode, reason, refuse, type Folded } from '@courtroll/kernel';
import { isHeld, isPayable, parcelsSlice } from '@courtroll/ledger';
import { outstandingWarrants } from '@courtroll/warrants';
import { z } from 'zod';
import { awaitedTransfer } from './transfers/transfers';

/** Whether every count is decided or, in a case with no counts, everything against everyone. */
export function isAllDecided(file: Folded): boolean {
  const state = file.state(chargesSlice);
  const charges = liveCharges(state);
  if (charges.length > 0) return charges.every((charge) => dispositionOf(state, charge.id));
  const decided = standingDispositions(state).filter(
    ({ isPartial, chargeId }) => !isPartial && !chargeId,
  );
  const respondents = file
    .state(participantsSlice)
    .filter(({ standing, removed }) => standing === 'RESPONDENT' && !removed);
  return (
    decided.some(({ participantId }) => !participantId) ||
    (respondents.length > 0 &&
      respondents.every(({ id }) => decided.some(({ participantId }) => participantId === id)))
  );
}

export const MONEY_OWING = 'Money is owing.';

/** Why the case cannot be closed yet. */
export function closingBlockers(file: Folded): string[] {
  const state = file.state(chargesSlice);
  const charges = liveCharges(state);
  const ofCharges = charges.flatMap((charge) => {
    if (!dispositionOf(state, charge.id)) return `Count ${charge.count} has no disposition.`;
    return lacksSentence(state, charge) ? `Count ${charge.count} has no sentence.` : [];
  });
  const motions = undecidedMotions(file.state(registerSlice));
  return [
    ...ofCharges,
    ...(charges.length === 0 && !isAllDecided(file) ? ['The case has no disposition.'] : []),
    ...unmetConditions(file).map((name) => `Not completed: ${name}.`),
    ...motions.map(({ number, title }) => `Entry ${number} (${title}) has no ruling.`),
    ...(balanceOf(file) > 0 ? [MONEY_OWING] : []),
    ...(undeterminedRestitution(file).length > 0 ? ['Restitution has no amount yet.'] : []),
    ...outstandingWarrants(file).map(({ number }) => `Warrant ${number} is outstanding.`),
    ...(awaitedTransfer(file) ? ['A transfer is waiting for the other court.'] : []),
  ];
}

/** Why a closed case cannot be marked as having nothing left owing. */
export function completionBlockers(file: Folded): string[] {
  const holdsMoney = file.state(parcelsSlice).some((parcel) => isHeld(parcel) || isPayable(parcel));
  const unsatisfied = standingJudgments(file.state(judgmentsSlice)).filter(
    (one) => outstandingCents(one) > 0,
  );
  return [
    ...(holdsMoney ? ['The court still holds money in this case.'] : []),
    ...(balanceOf(file) > 0 ? [MONEY_OWING] : []),
    ...unsatisfied.map(({ number }) => `Judgment ${number} is not satisfied.`),
    ...(file.state(appealsSlice).some(isUndecided) ? ['An appeal is undecided.'] : []),
  ];
}

function refuseIfBlocked(blockers: readonly string[], code: string, message: string): void {
  if (blockers.length > 0)
    refuse(
      'BLOCKED',
      code,
      message,
      blockers.map((blocker) => ({ message: blocker })),
    );
}

export const closeCase = defineCaseCommand({
  name: 'closeCase',
  description: 'Closes a case. If anything stands in the way, the refusal lists all of it.',
  permission: 'EDIT_CASES',
  input: {
    closureReason: plainCode.describe('A code from the court’s closure reasons.'),
    reason: reason.optional().describe('Anything more for the register.'),
    leaveOwing: z
      .boolean()
      .default(false)
      .describe(
        'Close it although money is owing, as when the debt has passed to a lien. It can still be paid.',
      ),
    ...statusChange,
  },
  decide(input, file) {
    const on = dayOfStatusChange(file, input);
    const { code: closureReason } = file.code(
      'closureReasons',
      input.closureReason,
      'closureReason',
      on,
    );
    const blockers = closingBlockers(file).filter(
      (blocker) => !input.leaveOwing || blocker !== MONEY_OWING,
    );
    refuseIfBlocked(blockers, 'CANNOT_CLOSE', 'The case cannot be closed yet.');
    changeStatus(file, { status: 'CLOSED', on, closureReason, reason: input.reason });
  },
});

export const completeCase = defineCaseCommand({
  name: 'completeCase',
  description: 'Marks a closed case as having nothing left owing.',
  permission: 'EDIT_CASES',
  evenIfClosed: true,
  input: statusChange,
  decide(input, file) {
    const on = dayOfStatusChange(file, input);
    requireStatus(file, 'CLOSED');
    refuseIfBlocked(
      completionBlockers(file),
      'CANNOT_COMPLETE',
      'The case cannot be completed yet.',
    );
    changeStatus(file, { status: 'COMPLETED', on });
  },
});

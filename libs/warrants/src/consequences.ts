import { DebtAdjusted, DebtJoined } from '@courtroll/accounts';
import { caseOf, changeStatus, ParticipantIdentified, ParticipantRemoved } from '@courtroll/cases';
import { DispositionEntered } from '@courtroll/charges';
import { defineConsequence, idIn, refuse } from '@courtroll/kernel';
import { MoneyMoved } from '@courtroll/ledger';
import { advance } from './advancing';
import { isDismissed, isPaidOff } from './causes';
import { WarrantStatusChanged } from './events';
import { outstandingWarrants, warrantsSlice } from './warrant';

/** Nobody may be arrested on a case that is over, so no clerk has to remember the recall. */
export const warrantsEndWithTheirCause = defineConsequence(
  [DispositionEntered, MoneyMoved, DebtAdjusted, DebtJoined],
  async (event, tx) => {
    if (!idIn(event.stream, 'case')) return;
    const file = await caseOf(tx, event);
    for (const warrant of outstandingWarrants(file)) {
      const reason =
        (event.type === DispositionEntered.type &&
          isDismissed(file, warrant.participantId) &&
          'Nothing remains against them in this case.') ||
        (warrant.recalledOnPayment &&
          isPaidOff(file, warrant.participantId) &&
          'Nothing is owing.');
      if (reason)
        await advance(file, warrant, { status: 'RECALLED', on: file.profile.today, reason });
    }
  },
);

/** It runs after any disposition that ended the warrant, so a case that is over is not revived. */
export const casesResume = defineConsequence([WarrantStatusChanged], async (event, tx) => {
  const file = await caseOf(tx, event);
  const isStillStopped = outstandingWarrants(file).some(({ makesInactive }) => makesInactive);
  if (isStillStopped || !file.state(warrantsSlice).isWhyInactive) return;
  const { status, on } = event.data;
  changeStatus(file, { status: 'PENDING', on, reason: `The warrant was ${status.toLowerCase()}.` });
});

/** A warrant names one person. It must neither be left behind by them nor pass to another. */
export const theWantedStay = defineConsequence(
  [ParticipantRemoved, ParticipantIdentified],
  async (event, tx) => {
    const { data } = event;
    const warrant = outstandingWarrants(await caseOf(tx, event)).find(
      ({ participantId, partyId }) =>
        participantId === data.participantId && !('partyId' in data && data.partyId === partyId),
    );
    if (!warrant) return;
    const message = `Warrant ${warrant.number} is outstanding for them. Recall it first.`;
    refuse('BLOCKED', 'WARRANT_IS_OUTSTANDING', message);
  },
);

import { balanceOf, DebtAdjusted, DebtJoined } from '@courtroll/accounts';
import {
  caseOf,
  changeStatus,
  ParticipantIdentified,
  ParticipantRemoved,
  type CaseFile,
} from '@courtroll/cases';
import {
  chargesSlice,
  currentVersion,
  DispositionEntered,
  dispositionOf,
  liveCharges,
  openCharges,
  standingDispositions,
} from '@courtroll/charges';
import type { Outcome } from '@courtroll/courts';
import { defineConsequence, idIn, refuse } from '@courtroll/kernel';
import { MoneyMoved } from '@courtroll/ledger';
import { advance } from './advancing';
import { WarrantStatusChanged } from './events';
import { outstandingWarrants, warrantsSlice, type Warrant } from './warrant';

const LEAVES_NOTHING: readonly (Outcome | undefined)[] = ['DISMISSED', 'ACQUITTED', 'SETTLED'];

/** A defendant is wanted on their own counts, and anyone else on the case as a whole. */
function isDismissed(file: CaseFile, { participantId }: Warrant): boolean {
  const state = file.state(chargesSlice);
  const all = liveCharges(state);
  if (all.length === 0) {
    return standingDispositions(state).some(
      (one) =>
        !one.isPartial &&
        (one.participantId ?? participantId) === participantId &&
        LEAVES_NOTHING.includes(one.outcome),
    );
  }
  const theirs = all.filter((charge) => charge.participantId === participantId);
  return (theirs.length > 0 ? theirs : all).every(({ id }) =>
    LEAVES_NOTHING.includes(dispositionOf(state, id)?.outcome),
  );
}

function isPaidOff(file: CaseFile, { participantId, recalledOnPayment }: Warrant): boolean {
  const mustAppear = openCharges(file).some(
    (charge) =>
      charge.participantId === participantId && currentVersion(charge).appearance !== 'PAYABLE',
  );
  return recalledOnPayment && !mustAppear && balanceOf(file, participantId) === 0;
}

/** Nobody may be arrested on a case that is over, so no clerk has to remember the recall. */
export const warrantsEndWithTheirCause = defineConsequence(
  [DispositionEntered, MoneyMoved, DebtAdjusted, DebtJoined],
  async (event, tx) => {
    if (!idIn(event.stream, 'case')) return;
    const file = await caseOf(tx, event);
    for (const warrant of outstandingWarrants(file)) {
      const reason =
        (event.type === DispositionEntered.type &&
          isDismissed(file, warrant) &&
          'Nothing remains against them in this case.') ||
        (isPaidOff(file, warrant) && 'Nothing is owing.');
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

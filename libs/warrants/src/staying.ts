import {
  caseOf,
  EntryStruck,
  ParticipantIdentified,
  ParticipantRemoved,
  type CaseFile,
} from '@courtroll/cases';
import { ChargeMoved, chargesSlice, DispositionEntered, openCharges } from '@courtroll/charges';
import { defineConsequence, refuse } from '@courtroll/kernel';
import { countsAgainst } from './causes';
import { outstandingWarrants, type Warrant } from './warrant';

/*
 * A warrant never moves. Left behind by its subject or their counts, it would miss the dismissal or
 * payment that should end it, and only the court can say whether they are still wanted elsewhere.
 */

export function refuseWhileWanted(
  file: CaseFile,
  isLeftBehind: (warrant: Warrant) => boolean = () => true,
  advice = 'Recall it first.',
): void {
  const warrant = outstandingWarrants(file).find(isLeftBehind);
  if (!warrant) return;
  const message = `Warrant ${warrant.number} is outstanding. ${advice}`;
  refuse('BLOCKED', 'WARRANT_IS_OUTSTANDING', message);
}

export const theWantedStay = defineConsequence(
  [ParticipantRemoved, ParticipantIdentified],
  async (event, tx) => {
    const { data } = event;
    refuseWhileWanted(
      await caseOf(tx, event),
      ({ participantId, partyId }) =>
        participantId === data.participantId && !('partyId' in data && data.partyId === partyId),
    );
  },
);

export const theirCountsAreNotSevered = defineConsequence([ChargeMoved], async (event, tx) => {
  const file = await caseOf(tx, event);
  const moved = file.state(chargesSlice).charges.find(({ id }) => id === event.data.chargeId);
  refuseWhileWanted(file, ({ participantId }) => participantId === moved?.participantId);
});

export const theirCaseGoesOnHere = defineConsequence([DispositionEntered], async (event, tx) => {
  const { outcome, isPartial, chargeId, participantId: whose } = event.data;
  if (isPartial || (outcome !== 'TRANSFERRED' && outcome !== 'CONSOLIDATED')) return;
  const file = await caseOf(tx, event);
  const isAllGone = chargeId ? openCharges(file).length === 0 : !whose;
  refuseWhileWanted(
    file,
    ({ participantId }) =>
      participantId === whose || (isAllGone && countsAgainst(file, participantId).length === 0),
  );
});

/** The count may only have been miskeyed, and a recall cannot be undone. */
export const theirLastCountStands = defineConsequence([EntryStruck], async (event, tx) => {
  const file = await caseOf(tx, event);
  const struck = file.state(chargesSlice).charges.find(({ entry }) => entry === event.data.number);
  if (!struck || countsAgainst(file, struck.participantId).length > 0) return;
  const advice = 'This is their only count, so add the right one or recall the warrant first.';
  refuseWhileWanted(file, ({ participantId }) => participantId === struck.participantId, advice);
});

import {
  caseOf,
  EntryRestored,
  EntryStruck,
  ParticipantRemoved,
  strikeAlong,
  unstruck,
  type CaseFile,
  type Docketed,
} from '@courtroll/cases';
import { defineConsequence, refuse, unique } from '@courtroll/kernel';
import {
  chargesSlice,
  inForce,
  liveCharges,
  sentencesInForce,
  standingDispositions,
  type Charges,
} from './charges';
import { groundsFor } from './sentencing';

/** Facts that are on the record although what they rest on is not. */
function unsupported(state: Charges): Docketed[] {
  const ofStruckCharges = state.charges
    .filter(({ struck }) => struck)
    .flatMap(({ id, versions, pleas, verdicts }) => [
      ...versions,
      ...pleas,
      ...verdicts,
      ...state.dispositions.filter(({ chargeId }) => chargeId === id),
    ]);
  const ofSentences = state.sentences
    .filter(
      (one) =>
        one.versions[0]?.struck === true || (inForce(one) && groundsFor(state, one).length === 0),
    )
    .flatMap(({ versions }) => versions);
  return unstruck([...ofStruckCharges, ...ofSentences]);
}

/** Those whom a count or sentence is against, or to whom restitution is owed. */
function indispensable(state: Charges): string[] {
  const victims = sentencesInForce(state).flatMap(
    (one) => inForce(one)?.terms.flatMap(({ victimId }) => victimId ?? []) ?? [],
  );
  const accused = [...liveCharges(state), ...sentencesInForce(state)];
  return [...accused.map(({ participantId }) => participantId), ...victims];
}

function contradiction(file: CaseFile): string | undefined {
  const state = file.state(chargesSlice);
  const repeats = (keys: string[]): boolean => unique(keys).length < keys.length;
  const decided = standingDispositions(state).filter(({ isPartial }) => !isPartial);
  if (repeats(decided.map(({ participantId, chargeId }) => `${participantId}/${chargeId}`))) {
    return 'it has been disposed of again since';
  }
  if (
    repeats(
      sentencesInForce(state).map(({ participantId, chargeId }) => `${participantId}/${chargeId}`),
    )
  ) {
    return 'another sentence has been imposed since';
  }
  const severed = state.charges.filter(({ moved }) => moved).map(({ id }) => id);
  if (decided.some(({ chargeId = '' }) => severed.includes(chargeId))) {
    return 'its count has been severed since';
  }
  const present = new Set(file.participants.map(({ id }) => id));
  return indispensable(state).every((id) => present.has(id))
    ? undefined
    : 'a party it names has left the case';
}

export const strikeTakesDependants = defineConsequence([EntryStruck], async (event, tx) => {
  const file = await caseOf(tx, event);
  const entries = unsupported(file.state(chargesSlice)).map(({ entry }) => entry);
  strikeAlong(file, event.data.number, entries);
  // Striking a version of a sentence puts the one before it back in force.
  const cause = contradiction(file);
  if (cause) {
    const message = `Entry ${event.data.number} cannot be struck. That would revive an earlier sentence, and ${cause}.`;
    refuse('BLOCKED', 'CANNOT_BE_STRUCK', message);
  }
});

export const restoringContradictsNothing = defineConsequence([EntryRestored], async (event, tx) => {
  const file = await caseOf(tx, event);
  const cause =
    unsupported(file.state(chargesSlice)).length > 0
      ? 'what it rested on no longer stands'
      : contradiction(file);
  if (cause)
    refuse(
      'BLOCKED',
      'CANNOT_BE_RESTORED',
      `Entry ${event.data.number} cannot be restored: ${cause}.`,
    );
});

export const defendantsAndVictimsStay = defineConsequence(
  [ParticipantRemoved],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    if (indispensable(file.state(chargesSlice)).includes(event.data.participantId)) {
      const message =
        'A defendant with a count, or a victim awarded restitution, cannot be removed from the case.';
      refuse('BLOCKED', 'PARTICIPANT_IS_NEEDED', message);
    }
  },
);

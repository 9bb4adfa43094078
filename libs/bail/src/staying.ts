import {
  caseOf,
  ParticipantIdentified,
  ParticipantRemoved,
  participantsSlice,
} from '@courtroll/cases';
import { defineConsequence, refuse } from '@courtroll/kernel';
import { bondsOf } from './bond-file';
import { personOf } from './covering';
import { bondsCovering, isInForce } from './standing';

export const theBondedStay = defineConsequence([ParticipantRemoved], async (event, tx) => {
  const leaving = event.data.participantId;
  const cover = (await bondsCovering(tx, await caseOf(tx, event))).find(
    ({ bond, participantId }) =>
      isInForce(bond) && [participantId, bond.suretyId].includes(leaving),
  );
  if (!cover) return;
  refuse(
    'BLOCKED',
    'BOND_IS_IN_FORCE',
    `Bond ${cover.bond.number} is in force. Exonerate it first.`,
  );
});

/** Otherwise one person's cash would pay another's fine, or be forfeited for another's absence. */
export const aBondIsForOnePerson = defineConsequence([ParticipantIdentified], async (event, tx) => {
  for (const { bond, covered } of await bondsOf(
    await caseOf(tx, event),
    event.data.participantId,
  )) {
    if (!isInForce(bond) && bond.money.heldCents === 0) continue;
    const people = new Set<string | undefined>();
    for (const { file, participantId } of covered) {
      const subject = file.state(participantsSlice).find(({ id }) => id === participantId);
      if (subject) people.add(await personOf(file, subject));
    }
    const message = `Bond ${bond.number} covers other cases of theirs too. Exonerate it, and refund any cash, first.`;
    if (people.size > 1) refuse('BLOCKED', 'BOND_IS_IN_FORCE', message);
  }
});

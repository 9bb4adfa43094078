import { caseOf, ParticipantRemoved } from '@courtroll/cases';
import { defineConsequence, refuse } from '@courtroll/kernel';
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

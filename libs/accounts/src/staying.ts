import { caseOf, ParticipantRemoved } from '@courtroll/cases';
import { defineConsequence, refuse } from '@courtroll/kernel';
import { debtsOf } from './balances';

/** What counts and sentences order needs no guard here: they keep their own people in the case. */
export const debtorsAndPayeesStay = defineConsequence([ParticipantRemoved], async (event, tx) => {
  const file = await caseOf(tx, event);
  const partyIds = file.participants.map(({ partyId }) => partyId);
  const owing = debtsOf(file).filter(({ liableCents }) => liableCents > 0);
  const owes = owing.some(
    ({ source, debtorId }) => !source.startsWith('count/') && debtorId === event.data.participantId,
  );
  const isOwed = owing.some(
    ({ source, payee }) =>
      source.startsWith('entry/') && payee?.partyId && !partyIds.includes(payee.partyId),
  );
  if (owes || isOwed) {
    const message = 'They owe or are owed money in this case. Settle or waive that first.';
    refuse('BLOCKED', 'PARTICIPANT_IS_NEEDED', message);
  }
});

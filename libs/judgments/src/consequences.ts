import {
  caseOf,
  EntryRestored,
  EntryStruck,
  ParticipantRemoved,
  strikeAlong,
  unstruck,
  type CaseFile,
} from '@courtroll/cases';
import { DispositionVacated } from '@courtroll/charges';
import { defineConsequence, refuse } from '@courtroll/kernel';
import { setAside } from './commands';
import { currentDecree, judgmentsSlice, standingJudgments } from './judgments';

function entriesOfStruckJudgments(file: CaseFile): number[] {
  return file
    .state(judgmentsSlice)
    .filter(({ struck }) => struck)
    .flatMap(({ amendments, satisfactions }) => unstruck([...amendments, ...satisfactions]))
    .map(({ entry }) => entry);
}

function namesAnAbsentParty(file: CaseFile): boolean {
  const present = new Set(file.participants.map(({ id }) => id));
  return standingJudgments(file.state(judgmentsSlice))
    .map(currentDecree)
    .some(({ creditorIds, debtorIds }) =>
      [...creditorIds, ...debtorIds].some((id) => !present.has(id)),
    );
}

export const strikeTakesAmendments = defineConsequence([EntryStruck], async (event, tx) => {
  const file = await caseOf(tx, event);
  strikeAlong(file, event.data.number, entriesOfStruckJudgments(file));
});

export const restoringNeedsTheJudgment = defineConsequence([EntryRestored], async (event, tx) => {
  const file = await caseOf(tx, event);
  if (entriesOfStruckJudgments(file).length > 0 || namesAnAbsentParty(file)) {
    const message = `Entry ${event.data.number} cannot be restored: its judgment is struck, or a party it names has left the case.`;
    refuse('BLOCKED', 'CANNOT_BE_RESTORED', message);
  }
});

export const creditorsAndDebtorsStay = defineConsequence(
  [ParticipantRemoved],
  async (event, tx) => {
    if (namesAnAbsentParty(await caseOf(tx, event))) {
      refuse(
        'BLOCKED',
        'PARTICIPANT_IS_NEEDED',
        'A judgment creditor or debtor cannot be removed from the case.',
      );
    }
  },
);

/** A judgment left enforceable after the decision behind it was vacated would be a wrongful one. */
export const judgmentFallsWithItsDisposition = defineConsequence(
  [DispositionVacated],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    const { dispositionId, on, reason } = event.data;
    const judgment = standingJudgments(file.state(judgmentsSlice)).find(
      (one) => one.dispositionId === dispositionId,
    );
    if (judgment) setAside(file, judgment, on, reason);
  },
);

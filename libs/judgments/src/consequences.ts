import {
  caseOf,
  corrects,
  EntryRestored,
  EntryStruck,
  ParticipantRemoved,
  strikeAlong,
  unstruck,
  type CaseFile,
} from '@courtroll/cases';
import { DispositionVacated } from '@courtroll/charges';
import { defineConsequence, is, refuse } from '@courtroll/kernel';
import { setAside } from './commands';
import { currentDecree, isOversatisfied, judgmentsSlice, standingJudgments } from './judgments';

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
  if (namesAnAbsentParty(file)) {
    const message = `Entry ${event.data.number} cannot be struck. That would revive a judgment that names a party who has left the case.`;
    refuse('BLOCKED', 'CANNOT_BE_STRUCK', message);
  }
});

export const restoringNeedsTheJudgment = defineConsequence([EntryRestored], async (event, tx) => {
  const file = await caseOf(tx, event);
  if (entriesOfStruckJudgments(file).length > 0 || namesAnAbsentParty(file)) {
    const message = `Entry ${event.data.number} cannot be restored: its judgment is struck, or a party it names has left the case.`;
    refuse('BLOCKED', 'CANNOT_BE_RESTORED', message);
  }
});

/** The same payment may have been keyed again since its satisfaction was struck. */
export const restoringOversatisfiesNothing = defineConsequence(
  [EntryRestored],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    const judgment = file
      .state(judgmentsSlice)
      .find(({ satisfactions }) => corrects(event, satisfactions));
    const strike = file.stream
      .eventsAfter(-1)
      .filter((earlier) => is(earlier, EntryStruck))
      .findLast(({ data }) => data.number === event.data.number);
    if (judgment && !strike?.data.along && isOversatisfied(judgment)) {
      const message = `Entry ${event.data.number} cannot be restored: more would be satisfied than was awarded.`;
      refuse('BLOCKED', 'CANNOT_BE_RESTORED', message);
    }
  },
);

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

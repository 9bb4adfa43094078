import { caseOf, EntryRestored, EntryStruck, type CaseFile } from '@courtroll/cases';
import { defineConsequence, refuse } from '@courtroll/kernel';
import { chargesSlice, type Charges } from './charges';

/** Struck or not, so that the guard below still knows an outcome that has just been struck. */
function isPosted({ dispositions }: Charges, chargeId: string | undefined): boolean {
  return dispositions.some((one) => one.isPosted && !one.vacated && one.chargeId === chargeId);
}

/** What was posted from the courtroom is changed only by an amendment that two people make. */
export function refuseIfPosted(file: CaseFile, chargeId: string | undefined): void {
  if (!isPosted(file.state(chargesSlice), chargeId)) return;
  const message =
    'This outcome was posted from the courtroom. Ask for an amendment under Minutes, which a second person approves.';
  refuse('BLOCKED', 'NEEDS_SECOND_PERSON', message);
}

export const postedOutcomesAreNotStruck = defineConsequence(
  [EntryStruck, EntryRestored],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    const { charges, dispositions, sentences } = file.state(chargesSlice);
    for (const { id, versions, pleas, verdicts } of charges) {
      const facts = [
        ...[...versions, ...pleas, ...verdicts],
        ...dispositions.filter(({ chargeId }) => chargeId === id),
        ...sentences.filter(({ chargeId }) => chargeId === id).flatMap((one) => one.versions),
      ];
      if (facts.some(({ entry }) => entry === event.data.number)) refuseIfPosted(file, id);
    }
  },
);

import { countsOf, debtsOf, reorder } from '@courtroll/accounts';
import { changeStatus, isClosed, type CaseFile } from '@courtroll/cases';
import {
  chargeIn,
  chargesSlice,
  checkTerms,
  currentPlea,
  currentVersion,
  dispositionOf,
  inForce,
  passSentence,
  sentencesInForce,
  vacate,
  withdrawPlea,
  type Disposition,
} from '@courtroll/charges';
import { refuse, within } from '@courtroll/kernel';
import { sentence as asSentence } from '@courtroll/scheduling';
import type { CountOutcome } from '../entries/entry';
import { recordOutcome } from '../entries/outcomes';
import { effectOf, type Effect } from '../rehearsal';
import { carryOut } from '../steps';
import type { Amendment } from './amendments';

type Asked = Pick<Amendment, 'participantId' | 'counts' | 'reason' | 'sentenceAction'>;

export function postedOutcomeOf(file: CaseFile, chargeId: string): Disposition {
  const { count } = chargeIn(file, chargeId, 'chargeId');
  const standing = dispositionOf(file.state(chargesSlice), chargeId);
  if (standing?.isPosted) return standing;
  const message = `Count ${count} has no outcome that was posted from the courtroom.`;
  return refuse('BLOCKED', 'NOT_POSTED', message, 'chargeId');
}

/** The conviction keeps its date, and the first sentence stays on view as an earlier version. */
async function resentence(file: CaseFile, outcome: CountOutcome, asked: Asked): Promise<void> {
  const { chargeId, sentence: terms = [] } = outcome;
  const on = file.profile.today;
  const was = sentencesInForce(file.state(chargesSlice)).find((one) => one.chargeId === chargeId);
  checkTerms(file, terms, 'sentence');
  if (!was) return recordOutcome(file, { chargeId, sentence: outcome.sentence }, on);
  if (JSON.stringify(terms) === JSON.stringify(inForce(was)?.terms)) return undefined;
  const action = terms.length > 0 ? asked.sentenceAction : 'VACATED';
  return passSentence(file, was, { action, terms, on, reason: asSentence(asked.reason) });
}

async function replace(file: CaseFile, outcome: CountOutcome, asked: Asked): Promise<void> {
  const { chargeId, disposition, plea, amendedTo } = outcome;
  const standing = postedOutcomeOf(file, chargeId);
  const pleaded = currentPlea(chargeIn(file, chargeId, 'chargeId'))?.plea;
  if (disposition === standing.disposition && (plea ?? pleaded) === pleaded && !amendedTo)
    return resentence(file, outcome, asked);
  const [on, reason] = [file.profile.today, asSentence(asked.reason)];
  vacate(file, standing, on, reason);
  if (pleaded && !plea && !disposition) await carryOut(file, withdrawPlea, { chargeId, reason });
  return recordOutcome(file, outcome, on);
}

/**
 * A ticket goes back to its scheduled amount, and keeps its late fees. Someone accused of a crime,
 * and no longer found guilty of anything, owes nothing: so the fees added on the way go too.
 */
async function clearFees(file: CaseFile, defendantId: string): Promise<void> {
  const isUndone = countsOf(file, defendantId).every(
    (charge) =>
      currentVersion(charge).appearance !== 'PAYABLE' &&
      [undefined, 'DISMISSED', 'ACQUITTED'].includes(
        dispositionOf(file.state(chargesSlice), charge.id)?.outcome,
      ),
  );
  for (const { id, debtorId, source, liableCents } of isUndone ? debtsOf(file) : []) {
    if (debtorId === defendantId && source.startsWith('entry/') && liableCents > 0)
      await reorder(file, id, 0, 'The outcome was undone.');
  }
}

export async function replaceOutcomes(file: CaseFile, asked: Asked): Promise<Effect> {
  if (isClosed(file.case)) {
    const reopening = { on: file.profile.today, reason: 'An outcome is amended.' };
    changeStatus(file, { ...reopening, status: 'DISPOSED', isCorrection: true });
  }
  const effect = await effectOf(file, asked.participantId, async () => {
    for (const [at, outcome] of asked.counts.entries())
      await within(`counts.${at}`, () => replace(file, outcome, asked));
    if (asked.counts.some(({ disposition }) => !disposition))
      await clearFees(file, asked.participantId);
  });
  if (effect.lines.length === 0)
    refuse('INVALID', 'NOTHING_CHANGED', 'This is the outcome as it already stands.');
  return effect;
}

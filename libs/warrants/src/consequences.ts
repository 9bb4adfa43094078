import { DebtAdjusted, DebtJoined } from '@courtroll/accounts';
import {
  caseOf,
  CaseStatusChanged,
  changeStatus,
  EntryRestored,
  EntryStruck,
  type CaseFile,
} from '@courtroll/cases';
import { chargesSlice, DispositionEntered, SentencePassed } from '@courtroll/charges';
import { defineConsequence, idIn, is, type RecordedEvent } from '@courtroll/kernel';
import { MoneyMoved } from '@courtroll/ledger';
import { isDismissed, isPaidOff } from './causes';
import { WarrantStatusChanged } from './events';
import { stopCase } from './issuing';
import { recall } from './steps';
import { outstandingWarrants, warrantsSlice } from './warrant';

/** Only these can be a dismissal. Any other event leaves be a warrant that was issued after one. */
function changesOutcome(file: CaseFile, event: RecordedEvent): boolean {
  if (!is(event, EntryStruck) && !is(event, EntryRestored)) return is(event, DispositionEntered);
  const { charges, dispositions } = file.state(chargesSlice);
  return [...charges, ...dispositions].some(({ entry }) => entry === event.data.number);
}

/** Nobody may be arrested on a case that is over, so no clerk has to remember the recall. */
export const warrantsEndWithTheirCause = defineConsequence(
  [
    DispositionEntered,
    SentencePassed,
    EntryStruck,
    EntryRestored,
    MoneyMoved,
    DebtAdjusted,
    DebtJoined,
  ],
  async (event, tx) => {
    if (!idIn(event.stream, 'case')) return;
    const file = await caseOf(tx, event);
    for (const warrant of outstandingWarrants(file)) {
      const reason =
        (changesOutcome(file, event) &&
          isDismissed(file, warrant.participantId) &&
          'Nothing remains against them in this case.') ||
        (warrant.recalledOnPayment && isPaidOff(file, warrant) && 'Nothing is owing.');
      if (reason) await recall(file, warrant.number, reason);
    }
  },
);

const isStopped = (file: CaseFile): boolean =>
  outstandingWarrants(file).some(({ makesInactive }) => makesInactive);

/** It runs after any disposition that ended the warrant, so a case that is over is not revived. */
export const casesResume = defineConsequence([WarrantStatusChanged], async (event, tx) => {
  const file = await caseOf(tx, event);
  if (isStopped(file) || !file.state(warrantsSlice).isWhyInactive) return;
  const { status, on } = event.data;
  changeStatus(file, { status: 'PENDING', on, reason: `The warrant was ${status.toLowerCase()}.` });
});

/** Undoing a disposition does not bring the defendant back. Reactivating by hand is a choice. */
export const revivedCasesStop = defineConsequence([CaseStatusChanged], async (event, tx) => {
  const file = await caseOf(tx, event);
  const was = file.case.statusHistory.at(-2)?.status;
  if (was !== 'INACTIVE' && isStopped(file)) stopCase(file, event.data.on);
});

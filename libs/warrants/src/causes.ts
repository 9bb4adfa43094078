import { balanceOf } from '@courtroll/accounts';
import type { CaseFile } from '@courtroll/cases';
import {
  chargesSlice,
  currentVersion,
  dispositionOf,
  liveCharges,
  openCharges,
  standingDispositions,
} from '@courtroll/charges';
import type { Outcome } from '@courtroll/courts';

const LEAVES_NOTHING: readonly (Outcome | undefined)[] = ['DISMISSED', 'ACQUITTED', 'SETTLED'];

/** A defendant is wanted on their own counts, and anyone else on the case as a whole. */
export function isDismissed(file: CaseFile, participantId: string): boolean {
  const state = file.state(chargesSlice);
  const all = liveCharges(state);
  if (all.length === 0) {
    return standingDispositions(state).some(
      (one) =>
        !one.isPartial &&
        (one.participantId ?? participantId) === participantId &&
        LEAVES_NOTHING.includes(one.outcome),
    );
  }
  const theirs = all.filter((charge) => charge.participantId === participantId);
  return (theirs.length > 0 ? theirs : all).every(({ id }) =>
    LEAVES_NOTHING.includes(dispositionOf(state, id)?.outcome),
  );
}

/** They owe nothing, and have no count on which they must appear. */
export function isPaidOff(file: CaseFile, participantId: string): boolean {
  const mustAppear = openCharges(file).some(
    (charge) =>
      charge.participantId === participantId && currentVersion(charge).appearance !== 'PAYABLE',
  );
  return !mustAppear && balanceOf(file, participantId) === 0;
}

/** Whether the case seems to want nothing more of them, as when they paid a moment ago. */
export function isDoneWith(file: CaseFile, participantId: string): boolean {
  const isTheirs = (charge: { participantId: string }): boolean =>
    charge.participantId === participantId;
  const isDecided =
    liveCharges(file.state(chargesSlice)).some(isTheirs) && !openCharges(file).some(isTheirs);
  return isDismissed(file, participantId) || (isDecided && isPaidOff(file, participantId));
}

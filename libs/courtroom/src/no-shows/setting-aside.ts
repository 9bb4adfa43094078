import { reorder } from '@courtroll/accounts';
import { stopForfeitures } from '@courtroll/bail';
import { defineCaseCommand, mention, openTo, type CaseFile } from '@courtroll/cases';
import { openCharges, recordDisposition } from '@courtroll/charges';
import { id, reason, refuse } from '@courtroll/kernel';
import {
  CopyWithdrawn,
  papersSlice,
  serviceSlice,
  unsentCopies,
  withdrawOrders,
} from '@courtroll/papers';
import { sentence } from '@courtroll/scheduling';
import { recall } from '@courtroll/warrants';
import { z } from 'zod';
import { AttendanceMarked } from '../attendance/attendance';
import { DefaultSetAside, defaultsSlice } from './defaults';
import { FAILURE_TO_APPEAR } from './warrants';

const WHY = 'The failure to appear was set aside.';

function dismissAddedCharge(file: CaseFile, chargeId: string | undefined): void {
  const charge = openCharges(file).find((one) => one.id === chargeId);
  if (!charge) return;
  const dismissal =
    file.profile
      .rowsFor('dispositions', file.case.caseType)
      .find(({ outcome }) => outcome === 'DISMISSED') ??
    refuse('BLOCKED', 'NO_DISMISSAL', 'The court has no disposition that dismisses a charge.');
  recordDisposition(file, { charge }, dismissal, file.profile.today);
}

/** It threatens a warrant and demands the fee, so it must not leave the tray. */
function withdrawLetter(file: CaseFile, letterId: string | undefined): void {
  const letter = file.state(papersSlice).find(({ paperId }) => paperId === letterId);
  for (const { id: copyId } of letter ? unsentCopies(letter, file.state(serviceSlice)) : [])
    file.record(CopyWithdrawn, { copyId, reason: WHY });
}

export const setAsideDefault = defineCaseCommand({
  name: 'setAsideDefault',
  description:
    'Excuses a failure to appear. Its fee comes off, its charge is dismissed, its warrant is recalled or withdrawn, and any bond is reinstated.',
  permission: 'RECORD_OUTCOMES',
  evenIfClosed: true,
  input: {
    defaultId: id.describe('The failure to appear.'),
    reason,
    isPresent: z.boolean().default(false).describe('They have come late: check them in.'),
  },
  async decide({ defaultId, isPresent, ...input }, file) {
    const missed =
      file.state(defaultsSlice).find((one) => one.defaultId === defaultId && !one.setAside) ??
      refuse('NOT_FOUND', 'UNKNOWN_DEFAULT', 'No such failure to appear stands.', 'defaultId');
    const { hearingId, on: day, warrantNumber } = missed;
    const defendant = openTo(file, missed.participantId);
    const on = file.profile.today;
    if (isPresent && day !== on)
      refuse('INVALID', 'NOT_TODAY', `That hearing was on ${day}.`, 'isPresent');
    file.record(DefaultSetAside, { ...input, defaultId, on }, on);
    file.docket({
      ...{ code: 'DEFAULT_SET_ASIDE', title: 'Failure to appear set aside' },
      text: `${mention(defendant)}, on ${day}. ${sentence(input.reason)}`,
      concerns: [defendant.id],
    });
    withdrawOrders(file, { kind: FAILURE_TO_APPEAR, reference: defaultId }, WHY);
    withdrawLetter(file, missed.letterId);
    if (warrantNumber && (await recall(file, warrantNumber, WHY)))
      file.tx.authorise(file.scope, 'UPDATE_WARRANTS');
    for (const fee of missed.fees) await reorder(file, fee.id, 0, WHY);
    dismissAddedCharge(file, missed.chargeId);
    await stopForfeitures(file, missed.bonds, WHY);
    if (isPresent) file.record(AttendanceMarked, { hearingId, day, key: defendant.id, isPresent });
  },
});

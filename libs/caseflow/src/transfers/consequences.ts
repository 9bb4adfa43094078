import { caseOf } from '@courtroll/cases';
import { defineConsequence, refuse } from '@courtroll/kernel';
import { refuseWhileWanted, WarrantIssued } from '@courtroll/warrants';
import { TransferSent } from './events';
import { awaitedTransfer } from './transfers';

/* A warrant left here would outlive a dismissal there. After an appeal, this court keeps its case. */

export const transfersLeaveNoWarrant = defineConsequence([TransferSent], async (event, tx) => {
  if (event.data.kind !== 'APPEAL') refuseWhileWanted(await caseOf(tx, event));
});

export const leavingCasesTakeNoWarrant = defineConsequence([WarrantIssued], async (event, tx) => {
  const transfer = awaitedTransfer(await caseOf(tx, event));
  if (!transfer || transfer.kind === 'APPEAL') return;
  const message = 'The case is on its way to another court. Withdraw the transfer first.';
  refuse('BLOCKED', 'TRANSFER_IS_WAITING', message);
});

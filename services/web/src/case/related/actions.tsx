import type { Action } from '../../ui/actions';
import { isLive, isUndecided } from '../charges/query';
import { defendantsIn } from '../participants/query';
import { isOpen, type CaseRecord } from '../record';
import { DisposeCasesDialog } from '../status/disposing';
import {
  CHOSEN_KINDS,
  ConsolidateDialog,
  LINK_NAMES,
  LinkDialog,
  SeverDialog,
  UndoConsolidationDialog,
  UnlinkDialog,
} from './linking';
import { isWaiting, type RelatedCase } from './query';
import { TransferDialog, WithdrawTransferDialog } from './transfers';

const needs = 'CORRECT_CASES';

export function linkActions(record: CaseRecord): Action[] {
  const isChild = record.links.some(({ kind }) => kind === 'PARENT');
  const hasSeveralCounts =
    record.charges.filter(isLive).length > 1 && record.charges.some(isUndecided);
  return [
    { label: 'Link cases', needs: 'EDIT_CASES', dialog: <LinkDialog /> },
    {
      label: 'Consolidate',
      needs,
      when: isOpen(record) && !isChild,
      dialog: <ConsolidateDialog />,
    },
    {
      label: 'Sever into a new case',
      needs,
      when: isOpen(record) && (defendantsIn(record).length > 1 || hasSeveralCounts),
      dialog: <SeverDialog />,
    },
  ];
}

export function transferActions({ transfers, otherCourts }: CaseRecord): Action[] {
  const waits = transfers.some(isWaiting);
  return [
    {
      label: 'Send to another court',
      needs,
      when: otherCourts.length > 0 && !waits,
      dialog: <TransferDialog />,
    },
    { label: 'Withdraw the transfer', needs, when: waits, dialog: <WithdrawTransferDialog /> },
  ];
}

export function disposeGroupAction(record: CaseRecord): Action {
  return {
    label: 'Dispose together',
    needs: 'RECORD_OUTCOMES',
    when: isOpen(record) && record.links.length > 0,
    dialog: <DisposeCasesDialog />,
  };
}

export function relatedCaseActions(record: CaseRecord, other: RelatedCase): Action[] {
  const { kinds } = other;
  return [
    ...CHOSEN_KINDS.filter((kind) => kinds.includes(kind)).map((kind): Action => ({
      label: `End the link: ${LINK_NAMES[kind].toLowerCase()}`,
      needs: 'EDIT_CASES',
      dialog: <UnlinkDialog other={other} kind={kind} />,
    })),
    {
      label: 'Undo consolidation',
      needs,
      when: kinds.includes('PARENT') || kinds.includes('CHILD'),
      dialog: <UndoConsolidationDialog child={kinds.includes('CHILD') ? other : record} />,
    },
  ];
}

import type { Action } from '../../ui/actions';
import { isOpen, type CaseRecord } from '../record';
import { CloseDialog, CompleteDialog, StatusDialog } from './dialogs';
import { DisposeCaseDialog } from './disposing';

export function disposeCaseAction(record: CaseRecord): Action {
  return {
    label: 'Dispose of the case',
    needs: 'RECORD_OUTCOMES',
    when: isOpen(record),
    dialog: <DisposeCaseDialog />,
  };
}

export function statusActions(record: CaseRecord): Action[] {
  const { status } = record;
  const needs = 'EDIT_CASES';
  return [
    disposeCaseAction(record),
    {
      label: 'Place inactive',
      needs,
      when: status === 'PENDING',
      dialog: <StatusDialog command="placeCaseInactive" />,
    },
    {
      label: 'Reactivate',
      needs,
      when: status === 'INACTIVE',
      dialog: <StatusDialog command="reactivateCase" />,
    },
    { label: 'Close the case', needs, when: isOpen(record), dialog: <CloseDialog /> },
    { label: 'Mark completed', needs, when: status === 'CLOSED', dialog: <CompleteDialog /> },
    {
      label: 'Reopen',
      needs,
      when: !isOpen(record),
      dialog: <StatusDialog command="reopenCase" />,
    },
  ];
}

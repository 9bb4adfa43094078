import type { Action } from '../../ui/actions';
import type { CaseRecord } from '../record';
import {
  AddIdentifierDialog,
  CaptionDialog,
  ReclassifyDialog,
  RemoveIdentifierDialog,
  RenumberDialog,
  type Identifier,
} from './dialogs';
import { judgeActions } from './judges';

export const CORRECTIONS: readonly Action[] = [
  { label: 'Edit caption', needs: 'EDIT_CASES', dialog: <CaptionDialog /> },
  { label: 'Change type or location', needs: 'CORRECT_CASES', dialog: <ReclassifyDialog /> },
  { label: 'Correct number', needs: 'CORRECT_CASES', dialog: <RenumberDialog /> },
];

export const addIdentifierAction: Action = {
  label: 'Add outside number',
  needs: 'EDIT_CASES',
  dialog: <AddIdentifierDialog />,
};

export function identifierActions(identifier: Identifier): Action[] {
  return [
    {
      label: 'Remove',
      needs: 'CORRECT_CASES',
      dialog: <RemoveIdentifierDialog identifier={identifier} />,
    },
  ];
}

export function detailActions(record: CaseRecord): Action[] {
  return [...judgeActions(record), addIdentifierAction, ...CORRECTIONS];
}

import type { Action } from '../../ui/actions';
import {
  AdvanceAppealDialog,
  FileAppealDialog,
  OrderTranscriptDialog,
  ReceiveTranscriptDialog,
} from './dialogs';
import type { Appeal, Transcript } from './query';

const needs = 'EDIT_CASES';

export const fileAppealAction: Action = {
  label: 'Record an appeal',
  needs,
  dialog: <FileAppealDialog />,
};

export function appealActions(appeal: Appeal): Action[] {
  return [
    { label: 'Update the appeal', needs, dialog: <AdvanceAppealDialog appeal={appeal} /> },
    {
      label: 'Order transcript',
      needs,
      when: appeal.isUndecided,
      dialog: <OrderTranscriptDialog appeal={appeal} />,
    },
  ];
}

export function receiveTranscriptAction(appeal: Appeal, transcript: Transcript): Action {
  return {
    label: 'File transcript',
    needs,
    when: !transcript.receivedOn,
    dialog: <ReceiveTranscriptDialog appeal={appeal} transcript={transcript} />,
  };
}

import type { Action } from '../../ui/actions';
import { isOpen, type CaseRecord } from '../record';
import { AppearanceDialog, EndRepresentationDialog } from './counsel';
import {
  AddParticipantDialog,
  DiscloseDialog,
  IdentifyParticipantDialog,
  RemoveParticipantDialog,
  VictimDetailsDialog,
} from './dialogs';
import { counselFor, isWithheld, type Participant, type Representation } from './query';

export function addParticipantAction(record: CaseRecord): Action {
  return {
    label: 'Add participant',
    needs: 'EDIT_CASES',
    when: isOpen(record),
    dialog: <AddParticipantDialog />,
  };
}

export function appearanceAction(client?: Participant): Action {
  return {
    label: 'Enter appearance',
    needs: 'EDIT_CASES',
    dialog: <AppearanceDialog client={client} />,
  };
}

export function endRepresentationAction(representation: Representation): Action {
  const { attorneyName, ended } = representation;
  return {
    label: attorneyName ? `End representation by ${attorneyName}` : 'End self-representation',
    needs: 'EDIT_CASES',
    when: !ended,
    dialog: <EndRepresentationDialog representation={representation} />,
  };
}

export function victimDetailsAction(participant: Participant): Action {
  return {
    label: 'Edit victim details',
    needs: 'EDIT_CASES',
    when: participant.victim && !participant.removed,
    dialog: <VictimDetailsDialog participant={participant} />,
  };
}

export function participantActions(record: CaseRecord, participant: Participant): Action[] {
  if (participant.removed || isWithheld(participant)) return [];
  return [
    { ...appearanceAction(participant), when: participant.standing !== 'VEHICLE' },
    ...counselFor(record, participant.id).map(endRepresentationAction),
    victimDetailsAction(participant),
    {
      label: 'Correct who this is',
      needs: 'CORRECT_CASES',
      dialog: <IdentifyParticipantDialog participant={participant} />,
    },
    {
      label: 'Stop withholding',
      needs: 'CORRECT_CASES',
      when: participant.confidential && participant.standing !== 'VICTIM',
      dialog: <DiscloseDialog participant={participant} />,
    },
    {
      label: 'Remove from the case',
      needs: 'EDIT_CASES',
      when: isOpen(record),
      dialog: <RemoveParticipantDialog participant={participant} />,
    },
  ];
}

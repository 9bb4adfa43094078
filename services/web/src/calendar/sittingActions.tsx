import type { ReactNode } from 'react';
import { Preamble, ReasonField } from '../case/fields';
import { counted } from '../format/words';
import { CommandDialog } from '../forms/CommandForm';
import { FieldRow, TextField } from '../forms/fields';
import type { Action } from '../ui/actions';
import type { Sitting } from './query';
import { OverrideField, VenueFields } from './SettingFields';

interface Shown {
  readonly court: string;
  readonly sitting: Sitting;
}

function seen({ court, sitting }: Shown): object {
  return { court, sittingId: sitting.id, seenVersion: sitting.version };
}

function MoveDialog(shown: Shown): ReactNode {
  const { day, time, minutes, judge, room } = shown.sitting;
  return (
    <CommandDialog
      command="moveSitting"
      title="Move the sitting"
      fixed={seen(shown)}
      initial={{ day, time, minutes, judge: judge.code, room: room.code, requestedBy: 'The court' }}
      done={({ hearings }) => `Sitting moved, with ${counted(hearings, 'hearing')}.`}
    >
      <Preamble>Every hearing in it moves too, and each case’s register says so.</Preamble>
      <VenueFields />
      <FieldRow>
        <TextField path="requestedBy" label="Requested by" required w={180} />
        <ReasonField />
      </FieldRow>
      <OverrideField />
    </CommandDialog>
  );
}

function CancelDialog(shown: Shown): ReactNode {
  return (
    <CommandDialog
      command="cancelSitting"
      title="Cancel the sitting"
      fixed={seen(shown)}
      done={({ hearings }) => `Sitting canceled, and ${counted(hearings, 'hearing')} vacated.`}
    >
      <Preamble>
        Every hearing in it is vacated. This can be undone. To keep the cases together on another
        day, move the sitting instead.
      </Preamble>
      <ReasonField />
    </CommandDialog>
  );
}

function RestoreDialog(shown: Shown): ReactNode {
  return (
    <CommandDialog
      command="restoreSitting"
      title="Restore the sitting"
      fixed={seen(shown)}
      done={({ hearings }) => `Sitting restored, with ${counted(hearings, 'hearing')}.`}
    >
      <Preamble>Its hearings come back, less any that have ended or been set again since.</Preamble>
      <ReasonField />
      <OverrideField />
    </CommandDialog>
  );
}

export function sittingActions(shown: Shown): Action[] {
  const needs = 'MANAGE_CALENDAR';
  if (shown.sitting.isCancelled) {
    return [{ label: 'Restore sitting', needs, dialog: <RestoreDialog {...shown} /> }];
  }
  return [
    { label: 'Move sitting', needs, dialog: <MoveDialog {...shown} /> },
    { label: 'Cancel sitting', needs, dialog: <CancelDialog {...shown} /> },
  ];
}

import type { ReactNode } from 'react';
import { Preamble, ReasonField } from '../case/fields';
import { addDays } from '../format/days';
import { counted, joined } from '../format/words';
import { CodeField } from '../forms/CodeField';
import { CommandDialog } from '../forms/CommandForm';
import { FieldRow, ProseField, TextField } from '../forms/fields';
import type { Action } from '../ui/actions';
import type { Hearing } from './query';
import { onlyChosenWay, SettingFields } from './SettingFields';
import { when, where } from './words';

interface Shown {
  readonly hearing: Hearing;
  readonly within: { readonly id: string; readonly revision: number; readonly number: string };
}

function seen({ hearing, within }: Shown): object {
  return { caseId: within.id, seenRevision: within.revision, hearingId: hearing.id };
}

function Which({ hearing: { type, setting, continuances }, within }: Shown): ReactNode {
  const before = continuances > 0 && `continued ${counted(continuances, 'time')} before`;
  return (
    <Preamble>{joined([within.number, type.name, when(setting), where(setting), before])}</Preamble>
  );
}

function ContinueDialog(shown: Shown): ReactNode {
  const { type, setting, attendees } = shown.hearing;
  const { day, time, judge, room } = setting;
  const initial = {
    _way: 'FREE',
    _from: addDays(day, 1),
    time,
    judge: judge.code,
    room: room.code,
  };
  return (
    <CommandDialog
      command="continueHearing"
      title="Continue the hearing"
      size="xl"
      fixed={seen(shown)}
      initial={initial}
      prepare={onlyChosenWay}
      done="Hearing continued."
    >
      <Which {...shown} />
      <FieldRow>
        <TextField path="requestedBy" label="Requested by" required w={220} />
        <ReasonField />
      </FieldRow>
      <SettingFields
        caseId={shown.within.id}
        type={type.code}
        needsOfficer={attendees.some(({ kind }) => kind === 'OFFICER')}
      />
    </CommandDialog>
  );
}

function VacateDialog(shown: Shown): ReactNode {
  return (
    <CommandDialog
      command="vacateHearing"
      title="Vacate the hearing"
      fixed={seen(shown)}
      done="Hearing vacated."
    >
      <Which {...shown} />
      <ReasonField />
    </CommandDialog>
  );
}

function HeldDialog(shown: Shown): ReactNode {
  const { judge, day } = shown.hearing.setting;
  return (
    <CommandDialog
      command="markHearingHeld"
      title="Mark the hearing held"
      submitLabel="Mark held"
      fixed={seen(shown)}
      initial={{ presidedBy: judge.code }}
      done="Hearing marked held."
    >
      <Which {...shown} />
      <CodeField path="presidedBy" label="Who presided" table="judges" on={day} required />
      <ProseField path="note" label="Note for the register" />
    </CommandDialog>
  );
}

export function hearingActions(shown: Shown, today: string): Action[] {
  const { status, setting } = shown.hearing;
  if (status !== 'SET') return [];
  const needs = 'SET_HEARINGS';
  return [
    { label: 'Mark held', needs, when: setting.day <= today, dialog: <HeldDialog {...shown} /> },
    { label: 'Continue', needs, dialog: <ContinueDialog {...shown} /> },
    { label: 'Vacate', needs, dialog: <VacateDialog {...shown} /> },
  ];
}

import type { ReactNode } from 'react';
import { CaseCodeField, Preamble, ReasonAndDay, ReasonField } from '../case/fields';
import { participantChoices, present } from '../case/participants/query';
import { useCase } from '../case/record';
import { CommandDialog } from '../forms/CommandForm';
import {
  ChoiceField,
  DayField,
  FieldRow,
  NumberField,
  TextField,
  TimeField,
} from '../forms/fields';
import type { Action } from '../ui/actions';
import { dueInWords } from './marks';
import type { Deadline, Seen } from './query';

function DueFields(): ReactNode {
  return (
    <>
      <DayField path="dueOn" label="Due" direction="future" required />
      <TimeField path="dueTime" label="Time" placeholder="Midnight" />
    </>
  );
}

export function SetDeadlineDialog(): ReactNode {
  const record = useCase();
  return (
    <CommandDialog
      command="setDeadline"
      title="Add a deadline"
      fixed={{ caseId: record.id }}
      done="The deadline is set."
    >
      <FieldRow>
        <TextField path="name" label="What is due" required flex="1 1 auto" />
        <DueFields />
      </FieldRow>
      <FieldRow>
        <ChoiceField
          path="participantId"
          label="From"
          blank="Nobody in particular"
          choices={participantChoices(present(record))}
          flex="1 1 200px"
        />
        <CaseCodeField path="metByEntry" label="Met by filing" table="entryCodes" />
      </FieldRow>
      <FieldRow>
        <CaseCodeField path="staffRole" label="In the queue of" table="roles" />
        <NumberField path="warnDays" label="Days of warning" w={130} />
      </FieldRow>
    </CommandDialog>
  );
}

export function deadlineActions(seen: Seen, deadline: Deadline): Action[] {
  const fixed = { caseId: seen.id, seenRevision: seen.revision, deadlineId: deadline.id };
  const isOpen = deadline.status === 'OPEN';
  const about = (
    <Preamble>
      {deadline.name}, due {dueInWords(deadline)}.
    </Preamble>
  );
  const closing = (label: string, isMet: boolean): Action => ({
    label,
    needs: 'CHANGE_DEADLINES',
    when: isOpen && !deadline.followsDuty,
    dialog: (
      <CommandDialog
        command="closeDeadline"
        title={label}
        fixed={{ ...fixed, isMet }}
        done="The deadline is closed."
      >
        {about}
        <ReasonAndDay />
      </CommandDialog>
    ),
  });
  return [
    {
      label: 'Extend or shorten',
      needs: 'CHANGE_DEADLINES',
      when: isOpen,
      dialog: (
        <CommandDialog
          command="extendDeadline"
          title="Change the day"
          fixed={fixed}
          done="The new day is docketed."
        >
          {about}
          <FieldRow>
            <DueFields />
            <ReasonField />
          </FieldRow>
        </CommandDialog>
      ),
    },
    closing('Mark as met', true),
    closing('Mark as no longer needed', false),
    {
      label: 'Reopen',
      needs: 'CHANGE_DEADLINES',
      when: deadline.isEndedByHand,
      dialog: (
        <CommandDialog
          command="reopenDeadline"
          title="Reopen the deadline"
          fixed={fixed}
          done="The deadline is open."
        >
          {about}
          <ReasonField />
        </CommandDialog>
      ),
    },
  ];
}

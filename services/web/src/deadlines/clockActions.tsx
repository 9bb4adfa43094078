import { OnField, Preamble, ReasonAndDay, ReasonField } from '../case/fields';
import { formatDay } from '../format/days';
import { CommandDialog } from '../forms/CommandForm';
import { DayField, FieldRow, NumberField } from '../forms/fields';
import type { Action } from '../ui/actions';
import type { CaseDeadlines, Clock, Seen } from './query';

const needs = 'CHANGE_DEADLINES';

const onClock = (seen: Seen, { id: clockId }: Clock) => ({
  caseId: seen.id,
  seenRevision: seen.revision,
  clockId,
});

export function clockActions(seen: Seen, clock: Clock): Action[] {
  const [fixed, when] = [onClock(seen, clock), !clock.endedOn];
  return [
    {
      ...{ needs, when, label: 'Stop the clock' },
      dialog: (
        <CommandDialog
          command="stopClock"
          title="Stop the clock"
          fixed={fixed}
          done="The time is excluded."
        >
          <FieldRow>
            <OnField label="Last day counted" />
            <DayField
              path="through"
              label="Excluded through"
              direction="future"
              placeholder="Until resumed"
            />
            <ReasonField />
          </FieldRow>
        </CommandDialog>
      ),
    },
    {
      ...{ needs, when, label: 'Change the limit' },
      dialog: (
        <CommandDialog
          command="changeClockLimit"
          title="Change the limit"
          fixed={fixed}
          initial={{ limitDays: clock.limitDays }}
          done="The limit is changed."
        >
          <FieldRow>
            <NumberField path="limitDays" label="Days in all" required />
            <ReasonField />
          </FieldRow>
        </CommandDialog>
      ),
    },
    {
      ...{ needs, when, label: 'Record a waiver' },
      dialog: (
        <CommandDialog
          command="waiveClock"
          title="Record a waiver"
          fixed={fixed}
          done="The limit is waived."
        >
          <ReasonAndDay />
        </CommandDialog>
      ),
    },
    {
      ...{ needs, when: clock.isWaived, label: 'Withdraw the waiver' },
      dialog: (
        <CommandDialog
          command="withdrawClockWaiver"
          title="Withdraw the waiver"
          fixed={fixed}
          done="The clock is running."
        >
          <Preamble>The time since the waiver will count, unless you then exclude it.</Preamble>
          <ReasonField />
        </CommandDialog>
      ),
    },
  ];
}

export function resumeAction(
  seen: Seen,
  clock: Clock,
  exclusion: CaseDeadlines['clocks'][number]['exclusions'][number],
): Action {
  const label = exclusion.through ? 'Change the end' : 'Resume';
  return {
    ...{ needs, label, when: !clock.endedOn && exclusion.cause === 'ORDER' },
    dialog: (
      <CommandDialog
        command="resumeClock"
        title={label}
        fixed={{ ...onClock(seen, clock), exclusionId: exclusion.id }}
        done="The clock is recounted."
      >
        <Preamble>To undo the stop altogether, give {formatDay(exclusion.after)}.</Preamble>
        <FieldRow>
          <OnField label="Last day excluded" />
          <ReasonField />
        </FieldRow>
      </CommandDialog>
    ),
  };
}

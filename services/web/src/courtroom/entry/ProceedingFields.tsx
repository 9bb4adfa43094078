import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { Schema } from '../../api/graphql';
import { SettingFields } from '../../calendar/SettingFields';
import { useCalendarTables } from '../../calendar/tables';
import {
  CheckField,
  ChoiceField,
  DayField,
  FieldRow,
  ProseField,
  TextField,
  TimeField,
} from '../../forms/fields';
import { useMay } from '../../session/session';
import type { Heard } from './heard';

/** In place of a type of hearing. */
export const CONTINUE = '_CONTINUE';

export const RECORDINGS: Record<Schema<'Recording'>, string> = {
  AUDIO: 'Audio recording',
  VIDEO: 'Video recording',
  REPORTER: 'Court reporter',
  NONE: 'Not recorded',
};

export function NextDateFields({
  all: [first, ...others],
}: {
  all: readonly [Heard, ...Heard[]];
}): ReactNode {
  const { hearingTypes } = useCalendarTables(first.record.caseType.code);
  const type = useWatch({ name: 'next.type' }) as string | null | undefined;
  const isContinued = type === CONTINUE;
  const continuance = first.hearing ? [{ value: CONTINUE, label: 'Continue this hearing' }] : [];
  return (
    <>
      <FieldRow>
        <ChoiceField
          path="next.type"
          label="Next date"
          blank="None"
          choices={[...continuance, ...hearingTypes]}
          w={200}
        />
        {type && (
          <TextField
            path="next.reason"
            label={isContinued ? 'Reason' : 'Purpose'}
            required={isContinued}
            flex={1}
          />
        )}
        {isContinued && (
          <TextField path="next.requestedBy" label="Requested by" placeholder="The court" w={150} />
        )}
      </FieldRow>
      {type && (
        <SettingFields
          within="next"
          caseId={first.record.id}
          type={isContinued ? first.hearing?.type.code : type}
        />
      )}
      {type && others.length > 0 && (
        <Group>
          {[first, ...others].map(({ record }, at) => (
            <CheckField
              key={record.id}
              path={`cases.${at}.skipsNextDate`}
              label={`Not for ${record.number}`}
            />
          ))}
        </Group>
      )}
    </>
  );
}

export function MinutesFields({
  hasHearing,
  takesFocus,
}: {
  hasHearing: boolean;
  takesFocus: boolean;
}): ReactNode {
  const { judges } = useCalendarTables();
  const may = useMay();
  const recordings = Object.entries(RECORDINGS).map(([value, label]) => ({ value, label }));
  return (
    <>
      <ProseField path="notes" label="Minutes" autoFocus={takesFocus} />
      <FieldRow>
        <ChoiceField
          path="presidedBy"
          label="Presiding"
          blank="As assigned"
          choices={judges}
          flex="2 1 140px"
        />
        <ChoiceField path="recording" label="Record" choices={recordings} flex="1 1 130px" />
        <TextField path="recordingReference" label="Reporter or counter" flex="1 1 130px" />
        {!hasHearing && <DayField path="on" label="Day" placeholder="Today" w={110} />}
        <TimeField
          path="startedAt"
          label="Began"
          placeholder={hasHearing ? 'Call' : 'HH:MM'}
          w={72}
        />
        <TimeField path="endedAt" label="Ended" placeholder={hasHearing ? 'Now' : 'HH:MM'} w={72} />
      </FieldRow>
      <Group>
        <CheckField path="isFinal" label="The minutes are final" />
        {!may('SIGN_ORDERS') && (
          <CheckField path="awaitApproval" label="Hold for the judge’s approval" />
        )}
      </Group>
    </>
  );
}

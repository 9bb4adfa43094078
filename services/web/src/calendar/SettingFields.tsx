import { Group, Radio } from '@mantine/core';
import { createContext, use, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { graphql } from '../api/graphql';
import { isDay } from '../format/days';
import { CodeField } from '../forms/CodeField';
import { useField } from '../forms/field';
import {
  ChoiceField,
  DayField,
  FieldRow,
  NumberField,
  TextField,
  TimeField,
} from '../forms/fields';
import { useMay } from '../session/session';
import { SITTING } from './query';
import { SittingChoice } from './SittingChoice';
import { useCalendarTables } from './tables';

const FREE_SITTINGS = graphql(
  `
    query FreeSittings(
      $caseId: ID!
      $type: String!
      $from: Day
      $judge: String
      $needsOfficer: Boolean
    ) {
      case(id: $caseId) {
        freeSittings(type: $type, from: $from, judge: $judge, needsOfficer: $needsOfficer) {
          ...SittingFields
        }
      }
    }
  `,
  [SITTING],
);

const SITTINGS_OF_DAY = graphql(
  `
    query SittingsOfDay($caseId: ID!, $type: String!, $day: Day!) {
      case(id: $caseId) {
        court {
          calendar(from: $day, to: $day, type: $type) {
            sittings {
              ...SittingFields
            }
          }
        }
      }
    }
  `,
  [SITTING],
);

type Way = 'FREE' | 'DAY' | 'OWN';

const WAYS: Record<Way, string> = {
  FREE: 'Next free dates',
  DAY: 'Any sitting on a day',
  OWN: 'Outside a sitting',
};

const VENUE = ['day', 'time', 'minutes', 'judge', 'room'];
const UNUSED: Record<Way, string[]> = {
  FREE: [...VENUE, 'overrideReason'],
  DAY: VENUE,
  OWN: ['sittingId'],
};

/** Where in the form these fields are, if not at its top. */
const Within = createContext('');

function usePath(): (name: string) => string {
  const within = use(Within);
  return (name) => (within ? `${within}.${name}` : name);
}

interface Wanted {
  readonly caseId: string;
  readonly type: string | undefined;
  readonly needsOfficer?: boolean;
}

/** For a form's `prepare`: what was typed under one way of choosing is not sent with another. */
export function onlyChosenWay<Values extends object>(values: Values): Values {
  const unused = UNUSED[(values as { _way?: Way })._way ?? 'FREE'];
  return { ...values, ...Object.fromEntries(unused.map((key) => [key, null])) };
}

function useTypedDay(name: string): string | undefined {
  const typed = useWatch({ name: usePath()(name) }) as string | null | undefined;
  return typed && isDay(typed) ? typed : undefined;
}

function FreeDates({ type = '', ...wanted }: Wanted): ReactNode {
  const at = usePath();
  const { judges } = useCalendarTables();
  const from = useTypedDay('_from');
  const judge = (useWatch({ name: at('_judge') }) as string | null) ?? undefined;
  return (
    <>
      <FieldRow>
        <DayField path={at('_from')} label="Not before" direction="future" placeholder="Today" />
        <ChoiceField
          path={at('_judge')}
          label="Judge"
          blank="Any judge"
          choices={judges}
          flex={1}
        />
      </FieldRow>
      <SittingChoice
        path={at('sittingId')}
        query={FREE_SITTINGS}
        variables={type ? { ...wanted, type, from, judge } : undefined}
        sittingsIn={(data) => data.case?.freeSittings}
        none={
          type
            ? 'No sitting in the next six months is free for this. Set it outside a sitting.'
            : 'Choose a type of hearing to see its dates.'
        }
      />
    </>
  );
}

function SittingsOfDay({ caseId, type = '' }: Wanted): ReactNode {
  const at = usePath();
  const day = useTypedDay('_day') ?? '';
  const pause = !type || !day;
  return (
    <>
      <DayField path={at('_day')} label="Day" direction="future" required />
      <SittingChoice
        path={at('sittingId')}
        query={SITTINGS_OF_DAY}
        variables={pause ? undefined : { caseId, type, day }}
        sittingsIn={(data) => data.case?.court.calendar[0]?.sittings}
        none={
          pause
            ? 'Choose a type of hearing and a day.'
            : 'No sitting on that day takes this type of hearing.'
        }
      />
    </>
  );
}

export function VenueFields(): ReactNode {
  const at = usePath();
  return (
    <>
      <FieldRow>
        <DayField path={at('day')} label="Day" direction="future" required />
        <TimeField path={at('time')} label="Time" required />
        <NumberField path={at('minutes')} label="Minutes" placeholder="As usual" />
      </FieldRow>
      <FieldRow>
        <CodeField path={at('judge')} label="Judge" table="judges" required flex={1} />
        <CodeField path={at('room')} label="Room" table="rooms" required flex={1} />
      </FieldRow>
    </>
  );
}

export function OverrideField(): ReactNode {
  const at = usePath();
  const may = useMay();
  if (!may('OVERRIDE_CALENDAR')) return null;
  return (
    <TextField
      path={at('overrideReason')}
      label="Reason to override"
      description="Only if the time is not free. It is recorded with your name."
    />
  );
}

function Ways(wanted: Wanted): ReactNode {
  const {
    value: way = 'FREE',
    set,
    props,
  } = useField<string>({ path: usePath()('_way'), label: 'When' });
  return (
    <>
      <Radio.Group {...props} value={way} onChange={set}>
        <Group mt={4}>
          {Object.entries(WAYS).map(([value, label]) => (
            <Radio key={value} value={value} label={label} />
          ))}
        </Group>
      </Radio.Group>
      {way === 'FREE' && <FreeDates {...wanted} />}
      {way === 'DAY' && <SittingsOfDay {...wanted} />}
      {way === 'OWN' && <VenueFields />}
      {way !== 'FREE' && <OverrideField />}
    </>
  );
}

/** When and where a hearing is to be. */
export function SettingFields({ within = '', ...wanted }: Wanted & { within?: string }): ReactNode {
  return (
    <Within value={within}>
      <Ways {...wanted} />
    </Within>
  );
}

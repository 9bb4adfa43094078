import { caseTypes, type ColumnDesign, type TableDesign } from '../design';

const minutes: ColumnDesign = { key: 'minutes', label: 'Minutes', type: 'number', required: true };

export const CALENDAR_TABLES = {
  rooms: {
    title: 'Rooms',
    noun: 'room',
    about: 'Courtrooms, and video links that serve as them.',
    command: 'setRoom',
    columns: [
      { key: 'directions', label: 'Where it is, or how to join', type: 'text', listed: true },
      { key: 'isVideo', label: 'By video', type: 'flag', listed: true },
    ],
  },
  hearingTypes: {
    title: 'Hearing types',
    noun: 'hearing type',
    about: 'What a case can be set for, and what takes it off the calendar again.',
    command: 'setHearingType',
    columns: [
      { ...minutes, listed: true },
      {
        key: 'neededUntil',
        label: 'Needed until',
        type: 'choice',
        enumeration: 'NeededUntil',
        listed: true,
      },
      { key: 'needsOfficer', label: 'Citing officer attends', type: 'flag', listed: true },
      { key: 'vacatedBy', label: 'Vacated by filing', type: 'codes', table: 'entryCodes' },
      caseTypes,
    ],
  },
  recurringSittings: {
    title: 'Recurring sittings',
    noun: 'recurring sitting',
    about: 'A day that is already booked keeps its time, judge and room: move it on the calendar.',
    command: 'setRecurringSitting',
    columns: [
      { key: 'judge', label: 'Judge', type: 'code', table: 'judges', required: true, listed: true },
      { key: 'room', label: 'Room', type: 'code', table: 'rooms', required: true, listed: true },
      { key: 'time', label: 'Begins at', type: 'time', required: true, listed: true },
      minutes,
      { key: 'cap', label: 'Cap', type: 'number', required: true, listed: true },
      { key: 'cutOffDays', label: 'Days of notice to book', type: 'number' },
      { key: 'weekdays', label: 'Days', type: 'choices', enumeration: 'Weekday', listed: true },
      {
        key: 'weeks',
        label: 'Weeks of the month',
        help: 'Tick none for every week.',
        type: 'choices',
        enumeration: 'WeekOfMonth',
        listed: true,
      },
      {
        key: 'hearingTypes',
        label: 'Hears',
        help: 'Tick none for all.',
        type: 'codes',
        table: 'hearingTypes',
      },
    ],
  },
  closedDays: {
    title: 'Closed days',
    noun: 'closed day',
    about: 'Give one date. For every year, give a month with a day, or with a week and weekday.',
    command: 'setClosedDay',
    columns: [
      {
        key: 'kind',
        label: 'Kind',
        type: 'choice',
        enumeration: 'ClosedDayKind',
        required: true,
        listed: true,
      },
      { key: 'day', label: 'One date', type: 'day', listed: true },
      { key: 'month', label: 'Month', help: '1 to 12.', type: 'number', listed: true },
      { key: 'dayOfMonth', label: 'Day of the month', type: 'number', listed: true },
      { key: 'week', label: 'Week', type: 'choice', enumeration: 'WeekOfMonth', listed: true },
      { key: 'weekday', label: 'Weekday', type: 'choice', enumeration: 'Weekday', listed: true },
      { key: 'isObserved', label: 'At a weekend, also closes the nearest weekday', type: 'flag' },
    ],
  },
} satisfies Record<string, TableDesign>;

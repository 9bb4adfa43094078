import type { TableName } from '../../../forms/CodeField';
import { caseTypes, type ColumnDesign, type TableDesign } from '../design';

const codes = (key: string, label: string, table: TableName, help?: string): ColumnDesign => ({
  key,
  label,
  table,
  help,
  type: 'codes',
});

export const reach: ColumnDesign[] = [
  caseTypes,
  codes('tracks', 'Tracks', 'tracks', 'Tick none for any.'),
  codes('designations', 'Flags', 'designations', 'Tick none for any.'),
];

const starting: ColumnDesign[] = [
  {
    key: 'startsWith',
    label: 'Counted from',
    type: 'choice',
    enumeration: 'DeadlineTrigger',
    required: true,
    listed: true,
  },
  { ...codes('entryCodes', 'Started by', 'entryCodes'), only: ['startsWith', 'ENTRY', 'SERVICE'] },
  {
    ...codes('hearingTypes', 'Started by hearings', 'hearingTypes', 'Tick none for all.'),
    only: ['startsWith', 'HEARING_SET', 'HEARING_HELD'],
  },
  { key: 'warnDays', label: 'Days of warning', type: 'number' },
  { key: 'ignoresClosedDays', label: 'Can end on a weekend or holiday', type: 'flag' },
];

export const DEADLINE_TABLES = {
  deadlineRules: {
    title: 'Deadline rules',
    noun: 'deadline rule',
    about: 'A deadline keeps the terms that its rule had when it was set.',
    command: 'setDeadlineRule',
    columns: [
      { key: 'length', label: 'Length', type: 'number', required: true, listed: true },
      { key: 'unit', label: 'Unit', type: 'choice', enumeration: 'PeriodUnit', listed: true },
      ...starting,
      {
        key: 'isBefore',
        label: 'Counted back from the hearing',
        type: 'flag',
        only: ['startsWith', 'HEARING_SET'],
      },
      {
        key: 'mailDays',
        label: 'Days added for mail',
        type: 'number',
        only: ['startsWith', 'SERVICE'],
      },
      codes('metByEntries', 'Met by filing', 'entryCodes'),
      { key: 'needsEveryEntry', label: 'Takes every one of those', type: 'flag' },
      codes('metByHearings', 'Met by holding', 'hearingTypes'),
      { key: 'neededUntil', label: 'Needed until', type: 'choice', enumeration: 'NeededUntil' },
      { key: 'repeats', label: 'Starts again once met', type: 'flag' },
      { key: 'staffRole', label: 'In the queue of', type: 'code', table: 'roles' },
      { key: 'sendsReminder', label: 'If missed, send the parties a notice', type: 'flag' },
      { key: 'hearingType', label: 'If missed, set', type: 'code', table: 'hearingTypes' },
      { key: 'noticeDays', label: 'Days of notice of that', type: 'number' },
      ...reach,
    ],
  },
  timeLimits: {
    title: 'Time limits',
    noun: 'time limit',
    about: 'Speedy trial and other limits whose clock can be stopped.',
    command: 'setTimeLimit',
    columns: [
      { key: 'days', label: 'Days', type: 'number', required: true, listed: true },
      ...starting,
      { key: 'isPerDefendant', label: 'A clock for each defendant', type: 'flag' },
      { key: 'stopsOnWarrant', label: 'Stops on a warrant', type: 'flag', listed: true },
      { key: 'stopsWhileInactive', label: 'Stops while inactive', type: 'flag' },
      codes('metByHearings', 'Must be held within it', 'hearingTypes'),
      { key: 'isHardStop', label: 'A later setting is refused', type: 'flag', listed: true },
      ...reach,
    ],
  },
  caseWatches: {
    title: 'Case watches',
    noun: 'case watch',
    about: 'When a pending case is listed under Deadlines as needing attention.',
    command: 'setCaseWatch',
    columns: [
      { key: 'idleDays', label: 'Days with no entry', type: 'number', listed: true },
      { key: 'continuanceLimit', label: 'Continuance limit', type: 'number', listed: true },
      { key: 'needsNextEvent', label: 'Needs a next event', type: 'flag', listed: true },
      caseTypes,
    ],
  },
  tracks: {
    title: 'Tracks',
    noun: 'track',
    about: 'A case’s track chooses the rules for its deadlines and its judge.',
    command: 'setTrack',
    columns: [caseTypes],
  },
  designations: {
    title: 'Case flags',
    noun: 'case flag',
    about: 'A flag shows at the top of a case, and can choose its track, deadlines and judge.',
    command: 'setDesignation',
    columns: [
      { key: 'track', label: 'Usual track', type: 'code', table: 'tracks', listed: true },
      { key: 'isUrgent', label: 'Shown as a warning', type: 'flag', listed: true },
      caseTypes,
    ],
  },
} satisfies Record<string, TableDesign>;

import type { CommandName } from '../../api/graphql';
import type { TableName } from '../../forms/CodeField';

export type Control =
  | { readonly type: 'text' | 'number' | 'money' | 'flag' | 'masks' }
  | { readonly type: 'choice' | 'choices'; readonly enumeration: string }
  | { readonly type: 'code' | 'codes'; readonly table: TableName };

export type ColumnDesign = Control & {
  readonly key: string;
  readonly label: string;
  readonly help?: string;
  readonly required?: true;
  /** Shown in the list as well as the form. */
  readonly listed?: true;
  /** Takes a whole row of the form. */
  readonly wide?: true;
};

export interface TableDesign {
  readonly title: string;
  readonly noun: string;
  readonly about: string;
  readonly command: CommandName;
  readonly columns: readonly ColumnDesign[];
}

const caseTypes: ColumnDesign = {
  key: 'caseTypes',
  label: 'Case types',
  help: 'Tick none for all.',
  type: 'codes',
  table: 'caseTypes',
  listed: true,
};
const masks: ColumnDesign = {
  key: 'masks',
  label: 'Formats',
  help: '# is a digit, @ a letter, ? either. Separate several with commas. Leave empty to allow any.',
  type: 'masks',
  listed: true,
};

export const TABLES: Record<TableName, TableDesign> = {
  caseTypes: {
    title: 'Case types',
    noun: 'case type',
    about:
      'Changes apply to cases filed from the first day of the version. Numbers already given never change.',
    command: 'setCaseType',
    columns: [
      {
        key: 'kind',
        label: 'Kind',
        type: 'choice',
        enumeration: 'CaseKind',
        required: true,
        listed: true,
      },
      {
        key: 'level',
        label: 'Access',
        help: 'Cannot be changed later.',
        type: 'choice',
        enumeration: 'AccessLevel',
        required: true,
        listed: true,
      },
      {
        key: 'numberFormat',
        label: 'Number format',
        help: 'Such as {year}-CR-{seq:6}.',
        type: 'text',
        required: true,
        listed: true,
      },
      {
        key: 'unit',
        label: 'One case for each',
        type: 'choice',
        enumeration: 'CaseUnit',
        required: true,
      },
      {
        key: 'captionPattern',
        label: 'Caption',
        help: 'Role codes in braces: State v. {DEFENDANT}, or In re {CHILD:initials}.',
        type: 'text',
        required: true,
        listed: true,
        wide: true,
      },
      {
        key: 'closesAs',
        label: 'Closes by itself as',
        help: 'Once disposed with nothing in the way. Leave empty to close by hand.',
        type: 'code',
        table: 'closureReasons',
        wide: true,
      },
      { key: 'requiresCharge', label: 'A complete case has a charge', type: 'flag' },
      { key: 'requiredRoles', label: 'A complete case has', type: 'codes', table: 'partyRoles' },
      {
        key: 'requiredFields',
        label: 'Needed at filing',
        type: 'choices',
        enumeration: 'CaseField',
      },
    ],
  },
  categories: {
    title: 'Categories',
    noun: 'category',
    about: 'Subdivisions of case types.',
    command: 'setCaseCategory',
    columns: [caseTypes],
  },
  closureReasons: {
    title: 'Closure reasons',
    noun: 'closure reason',
    about: 'Offered when a case is closed.',
    command: 'setClosureReason',
    columns: [caseTypes],
  },
  caseIdentifiers: {
    title: 'Outside case numbers',
    noun: 'kind of number',
    about: 'Numbers that other bodies give a case. Each can be searched.',
    command: 'setCaseIdentifierType',
    columns: [{ key: 'unique', label: 'Unique in the court', type: 'flag', listed: true }, masks],
  },
  entryCodes: {
    title: 'Entry codes',
    noun: 'entry code',
    about: 'What can be filed in the register of actions.',
    command: 'setEntryCode',
    columns: [
      {
        key: 'kind',
        label: 'Kind',
        type: 'choice',
        enumeration: 'EntryKind',
        required: true,
        listed: true,
      },
      { key: 'follows', label: 'Must follow', type: 'code', table: 'entryCodes', listed: true },
      { key: 'requiresFiler', label: 'Needs a filer', type: 'flag', listed: true },
      { key: 'financial', label: 'Concerns money', type: 'flag' },
      { key: 'mayPrecedeCase', label: 'May be dated before the case was filed', type: 'flag' },
      caseTypes,
    ],
  },
  entryGroups: {
    title: 'Group codes',
    noun: 'group code',
    about: 'One code that writes several entries.',
    command: 'setEntryGroup',
    columns: [
      {
        key: 'entryCodes',
        label: 'Entries',
        help: 'Written in the order in which you tick them.',
        type: 'codes',
        table: 'entryCodes',
        required: true,
        listed: true,
      },
      caseTypes,
    ],
  },
  offences: {
    title: 'Offenses',
    noun: 'offense',
    about: 'A charge takes the version in force on the day of the offense, and keeps it.',
    command: 'setOffence',
    columns: [
      {
        key: 'severity',
        label: 'Class',
        type: 'code',
        table: 'severities',
        required: true,
        listed: true,
      },
      {
        key: 'appearance',
        label: 'Handling',
        type: 'choice',
        enumeration: 'Appearance',
        required: true,
        listed: true,
      },
      { key: 'statute', label: 'Statute', help: 'If it differs from the code.', type: 'text' },
      { key: 'defaultCaseType', label: 'A citation opens as', type: 'code', table: 'caseTypes' },
      { key: 'bailCents', label: 'Bail', type: 'money', listed: true },
      { key: 'stateCode', label: 'State code', type: 'text' },
      { key: 'driverViolationCode', label: 'Driver violation code', type: 'text' },
      { key: 'ncicCode', label: 'NCIC code', type: 'text' },
      { key: 'nibrsCode', label: 'NIBRS code', type: 'text' },
      { key: 'isOrdinance', label: 'Local ordinance', type: 'flag' },
      { key: 'proofRequired', label: 'The defendant must show proof', type: 'flag' },
      { ...caseTypes, listed: undefined },
    ],
  },
  severities: {
    title: 'Offense classes',
    noun: 'class',
    about: 'The count with the highest rank is the lead charge.',
    command: 'setSeverity',
    columns: [
      {
        key: 'rank',
        label: 'Rank',
        help: 'Higher is graver.',
        type: 'number',
        required: true,
        listed: true,
      },
    ],
  },
  pleas: {
    title: 'Pleas',
    noun: 'plea',
    about: 'Pleas that can be entered.',
    command: 'setPleaType',
    columns: [caseTypes],
  },
  dispositions: {
    title: 'Dispositions',
    noun: 'disposition',
    about: 'How a count or a case can end.',
    command: 'setDispositionType',
    columns: [
      {
        key: 'outcome',
        label: 'Outcome',
        type: 'choice',
        enumeration: 'Outcome',
        required: true,
        listed: true,
      },
      {
        key: 'manner',
        label: 'Reached by',
        type: 'choice',
        enumeration: 'Manner',
        required: true,
        listed: true,
      },
      { key: 'requiresSentence', label: 'Needs a sentence', type: 'flag', listed: true },
      caseTypes,
    ],
  },
  partyRoles: {
    title: 'Party roles',
    noun: 'party role',
    about: 'The parts that people play in a case. Victims are always confidential.',
    command: 'setPartyRole',
    columns: [
      {
        key: 'standing',
        label: 'Standing',
        type: 'choice',
        enumeration: 'Standing',
        required: true,
        listed: true,
      },
      {
        key: 'label',
        label: 'Label',
        help: 'D gives D-1, D-2 and so on.',
        type: 'text',
        required: true,
        listed: true,
      },
      { key: 'confidential', label: 'Confidential', type: 'flag', listed: true },
      caseTypes,
    ],
  },
  relationships: {
    title: 'Relationships',
    noun: 'relationship',
    about: 'Family and other links between parties.',
    command: 'setRelationshipType',
    columns: [
      {
        key: 'inverse',
        label: 'Seen from the other side',
        type: 'text',
        required: true,
        listed: true,
      },
    ],
  },
  partyIdentifiers: {
    title: 'Party identifiers',
    noun: 'identifier',
    about: 'Numbers that identify a party. Sensitive ones are masked for most staff.',
    command: 'setPartyIdentifierType',
    columns: [{ key: 'sensitive', label: 'Sensitive', type: 'flag', listed: true }, masks],
  },
  judges: {
    title: 'Judges',
    noun: 'judge',
    about: 'Give a judge who leaves a last day.',
    command: 'setJudge',
    columns: [],
  },
  locations: {
    title: 'Locations',
    noun: 'location',
    about: 'Courthouses and divisions.',
    command: 'setLocation',
    columns: [{ key: 'fips', label: 'FIPS code', type: 'text', listed: true }, caseTypes],
  },
  agencies: {
    title: 'Agencies',
    noun: 'agency',
    about: 'Bodies that issue citations, and the formats of their citation numbers.',
    command: 'setAgency',
    columns: [{ key: 'ori', label: 'ORI', type: 'text', listed: true }, masks],
  },
  officers: {
    title: 'Officers',
    noun: 'officer',
    about: 'Every citation names one.',
    command: 'setOfficer',
    columns: [
      {
        key: 'agency',
        label: 'Agency',
        type: 'code',
        table: 'agencies',
        required: true,
        listed: true,
      },
      { key: 'badge', label: 'Badge', type: 'text', listed: true },
    ],
  },
  roles: {
    title: 'Staff roles',
    noun: 'staff role',
    about: 'What users may do. A change applies at once to everyone who has the role.',
    command: 'setStaffRole',
    columns: [
      {
        key: 'permissions',
        label: 'Allows',
        type: 'choices',
        enumeration: 'Permission',
        listed: true,
        wide: true,
      },
      caseTypes,
    ],
  },
};

export const TABLE_GROUPS: Record<string, readonly TableName[]> = {
  Cases: [
    'caseTypes',
    'categories',
    'closureReasons',
    'caseIdentifiers',
    'entryCodes',
    'entryGroups',
  ],
  Charges: ['offences', 'severities', 'pleas', 'dispositions'],
  Parties: ['partyRoles', 'relationships', 'partyIdentifiers'],
  'The court': ['judges', 'locations', 'agencies', 'officers', 'roles'],
};

export interface Row {
  readonly code: string;
  readonly name: string;
  readonly effectiveFrom: string | null;
  readonly effectiveTo: string | null;
  readonly [column: string]: string | number | boolean | string[] | null;
}

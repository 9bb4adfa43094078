import { caseTypes, masks, type TableDesign } from '../design';

export const PEOPLE_TABLES = {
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
    columns: [
      { key: 'ori', label: 'ORI', type: 'text', listed: true },
      { key: 'fund', label: 'Its share of fines goes to', type: 'code', table: 'funds' },
      masks,
    ],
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
} satisfies Record<string, TableDesign>;

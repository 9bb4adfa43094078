import {
  accessLevel,
  cents,
  choice,
  code,
  distinct,
  line,
  permission,
  plainCode,
} from '@courtroll/kernel';
import { z } from 'zod';
import { ASSIGNMENT_TABLES } from './assignment-tables';
import { CALENDAR_TABLES } from './calendar-tables';
import { caseTypes, flag, table } from './columns';
import { PAPER_TABLES } from './paper-tables';
import { BAIL_TABLES } from './bail-tables';
import { DEADLINE_TABLES } from './deadline-tables';
import { COMPLIANCE_TABLES } from './compliance-tables';
import { COURTROOM_TABLES } from './courtroom-tables';
import { MONEY_TABLES } from './money-tables';
import { numberFormat } from './number-format';
import {
  appearance,
  caseField,
  caseKind,
  caseUnit,
  entryKind,
  manner,
  outcome,
  standing,
} from './vocabulary';
import { WARRANT_TABLES } from './warrant-tables';

const masks = distinct(line(40), 20)
  .default([])
  .describe('The formats allowed: # is a digit, @ a letter, ? either. Empty allows any.');

export const TABLES = {
  caseTypes: table('CaseType', 'A type of case, with its numbering, caption and filing rules.', {
    kind: caseKind.describe('Its family of law.'),
    numberFormat: numberFormat.describe('For example `{year}-CR-{seq:6}`.'),
    captionPattern: line(200).describe(
      'Roles in braces, as in `State v. {DEFENDANT}`. `{A|B}` falls back to B; `{CHILD:initials}` shortens.',
    ),
    level: accessLevel.default('PUBLIC').describe('Who may see its cases. It cannot be changed.'),
    unit: caseUnit.default('INCIDENT').describe('What gets a number of its own.'),
    requiredRoles: distinct(plainCode, 10).default([]).describe('Roles that a complete case has.'),
    requiresCharge: flag('Whether a complete case has a charge.'),
    requiredFields: distinct(caseField, 10).default([]).describe('Fields needed to open a case.'),
    closesAs: plainCode
      .optional()
      .describe('If set, a disposed case with no blocker closes by itself, with this reason.'),
  }),
  categories: table('CaseCategory', 'A subdivision of case types, such as contract.', {
    caseTypes,
  }),
  locations: table('Location', 'A courthouse or division.', {
    fips: z
      .string()
      .regex(/^\d{2,10}$/, 'must be 2 to 10 digits')
      .optional()
      .describe('Its FIPS code.'),
    caseTypes,
  }),
  judges: table('Judge', 'A judicial officer.', { code: code.describe('The judge’s key.') }),
  partyRoles: table('PartyRole', 'A part that someone plays in a case.', {
    label: plainCode.describe('Begins the label within a case, as D does D-1.'),
    standing: standing.describe('What the role is to the case.'),
    confidential: flag('Whether those in this role are withheld as non-public.'),
    caseTypes,
  }),
  relationships: table('RelationshipType', 'A link between two parties, such as parent.', {
    inverse: line(100).describe('The same link seen from the other side, such as child.'),
  }),
  caseIdentifiers: table('CaseIdentifierType', 'A number that another body gives a case.', {
    unique: flag('Whether a value may be used only once in the court.'),
    masks,
  }),
  partyIdentifiers: table('PartyIdentifierType', 'A number that identifies a party.', {
    sensitive: flag('Whether it is masked for those without the right to see it.'),
    masks,
  }),
  entryCodes: table('EntryCode', 'A kind of entry in the register of actions.', {
    kind: entryKind.describe('What sort of thing it records.'),
    financial: flag('Whether it shows when the register is narrowed to money.'),
    defersFees: flag('For a motion: whether its filer’s fees are not due until it is ruled on.'),
    requiresFiler: flag('Whether the entry must say who filed it.'),
    mayPrecedeCase: flag('Whether it may be dated before the case was filed.'),
    follows: plainCode.optional().describe('An entry code that must be on file by its date.'),
    caseTypes,
  }),
  entryGroups: table('EntryGroup', 'A code that writes several entries at once.', {
    entryCodes: distinct(plainCode, 20).min(1).describe('The entries it writes, in order.'),
    caseTypes,
  }),
  severities: table('Severity', 'A class of offence.', {
    rank: z.int().min(0).max(1000).describe('Higher is graver. It picks the lead charge.'),
  }),
  offences: table('Offence', 'A statute or ordinance that can be charged.', {
    code: code.describe('The key that citations use, often the section number.'),
    statute: line(100).optional().describe('The section, where it differs from the code.'),
    isOrdinance: flag('Whether it is local law.'),
    severity: plainCode.describe('Its class.'),
    appearance: appearance.default('CRIMINAL').describe('What it demands of the defendant.'),
    defaultCaseType: plainCode.optional().describe('The division a citation for it opens in.'),
    proofRequired: flag('Whether the defendant must show proof, as of insurance or repair.'),
    bailCents: cents.optional().describe('The scheduled bail.'),
    stateCode: code.optional().describe('The state’s own code for it.'),
    driverViolationCode: code.optional().describe('The code reported to the licensing agency.'),
    ncicCode: code.optional().describe('Its NCIC code.'),
    nibrsCode: code.optional().describe('Its NIBRS code.'),
    caseTypes,
  }),
  pleas: table('PleaType', 'A plea that can be entered.', { caseTypes }),
  dispositions: table('DispositionType', 'A way that a count or a case can end.', {
    outcome: outcome.describe('What it amounts to.'),
    manner: manner.default('OTHER').describe('How it is reached.'),
    requiresSentence: flag('Whether the case cannot close until a sentence follows it.'),
    caseTypes,
  }),
  closureReasons: table('ClosureReason', 'A reason for closing a case.', { caseTypes }),
  agencies: table('Agency', 'A body that issues citations or makes arrests.', {
    code: code.describe('The agency’s key.'),
    fund: plainCode.optional().describe('The fund that gets the citing agency’s shares.'),
    ori: code.optional().describe('Its originating agency identifier.'),
    masks: masks.describe(
      'The formats of its citation numbers: # is a digit, @ a letter, ? either.',
    ),
  }),
  officers: table('Officer', 'An officer who issues citations.', {
    code: code.describe('The officer’s key, unique in the court.'),
    agency: code.describe('The officer’s agency.'),
    badge: line(30).optional().describe('The badge number.'),
  }),
  ...MONEY_TABLES,
  ...CALENDAR_TABLES,
  ...ASSIGNMENT_TABLES,
  ...WARRANT_TABLES,
  ...PAPER_TABLES,
  ...BAIL_TABLES,
  ...DEADLINE_TABLES,
  ...COMPLIANCE_TABLES,
  ...COURTROOM_TABLES,
  roles: table('StaffRole', 'A set of permissions that a user can be given in this court.', {
    permissions: distinct(permission, 200).default([]).describe('What it allows.'),
    caseTypes,
  }),
};

export type TableName = keyof typeof TABLES;
export type Row<Table extends TableName = TableName> = z.output<(typeof TABLES)[Table]>;
export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

export const tableName = choice(
  'TableName',
  'One of the tables of a court profile.',
  Object.fromEntries(TABLE_NAMES.map((name) => [name, TABLES[name].description])) as Record<
    TableName,
    string
  >,
);

/** Columns that hold codes of another table, wherever they appear. */
export const REFERENCES: Readonly<Record<string, TableName>> = {
  caseTypes: 'caseTypes',
  defaultCaseType: 'caseTypes',
  requiredRoles: 'partyRoles',
  copiedTo: 'partyRoles',
  closesAs: 'closureReasons',
  follows: 'entryCodes',
  entryCodes: 'entryCodes',
  severity: 'severities',
  agency: 'agencies',
  severities: 'severities',
  offences: 'offences',
  noChequesForOffences: 'offences',
  fee: 'fees',
  fund: 'funds',
  paymentDisposesAs: 'dispositions',
  judge: 'judges',
  room: 'rooms',
  hearingTypes: 'hearingTypes',
  vacatedBy: 'entryCodes',
  hearingType: 'hearingTypes',
  disposition: 'dispositions',
  warrantType: 'warrantTypes',
  entryCode: 'entryCodes',
  track: 'tracks',
  tracks: 'tracks',
  designations: 'designations',
  metByEntries: 'entryCodes',
  metByHearings: 'hearingTypes',
  staffRole: 'roles',
  judges: 'judges',
  categories: 'categories',
  location: 'locations',
  locations: 'locations',
  agencies: 'agencies',
  sittings: 'recurringSittings',
  fees: 'fees',
  lateFee: 'fees',
  completesAs: 'dispositions',
  failsAs: 'dispositions',
};

import type { TableName } from '../../../forms/CodeField';
import type { TableDesign } from '../design';
import { ASSIGNMENT_TABLES } from './assignment';
import { CALENDAR_TABLES } from './calendar';
import { CASE_TABLES } from './cases';
import { CHARGE_TABLES } from './charges';
import { PAPER_TABLES } from './papers';
import { BAIL_TABLES } from './bail';
import { DEADLINE_TABLES } from './deadlines';
import { COMPLIANCE_TABLES } from './compliance';
import { COURTROOM_TABLES } from './courtroom';
import { MONEY_TABLES } from './money';
import { PEOPLE_TABLES } from './people';
import { WARRANT_TABLES } from './warrants';

export const TABLES: Record<TableName, TableDesign> = {
  ...CASE_TABLES,
  ...CHARGE_TABLES,
  ...PEOPLE_TABLES,
  ...MONEY_TABLES,
  ...CALENDAR_TABLES,
  ...PAPER_TABLES,
  ...BAIL_TABLES,
  ...DEADLINE_TABLES,
  ...COMPLIANCE_TABLES,
  ...COURTROOM_TABLES,
  ...ASSIGNMENT_TABLES,
  ...WARRANT_TABLES,
};

const namesIn = (tables: Partial<typeof TABLES>): TableName[] => Object.keys(tables) as TableName[];

export const TABLE_GROUPS: Record<string, readonly TableName[]> = {
  Cases: [
    'caseTypes',
    'categories',
    'closureReasons',
    'caseIdentifiers',
    'entryCodes',
    'entryGroups',
  ],
  Charges: [
    'offences',
    'severities',
    'pleas',
    'dispositions',
    'warrantTypes',
    ...namesIn(BAIL_TABLES),
  ],
  Sentencing: namesIn({ ...COURTROOM_TABLES, ...COMPLIANCE_TABLES }),
  Papers: namesIn(PAPER_TABLES),
  Deadlines: namesIn(DEADLINE_TABLES),
  Calendar: [
    'recurringSittings',
    'hearingTypes',
    'rooms',
    'closedDays',
    'judgePools',
    'citationRoutes',
  ],
  Money: ['fees', 'fines', 'funds', 'tenders', 'bankAccounts', 'ledgerAccounts', 'moneyRules'],
  Parties: ['partyRoles', 'relationships', 'partyIdentifiers'],
  'The court': ['judges', 'locations', 'agencies', 'officers', 'roles'],
};

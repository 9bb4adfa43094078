import type { TableName } from '../../../forms/CodeField';
import type { TableDesign } from '../design';
import { CALENDAR_TABLES } from './calendar';
import { CASE_TABLES } from './cases';
import { CHARGE_TABLES } from './charges';
import { MONEY_TABLES } from './money';
import { PEOPLE_TABLES } from './people';
import { WARRANT_TABLES } from './warrants';

export const TABLES: Record<TableName, TableDesign> = {
  ...CASE_TABLES,
  ...CHARGE_TABLES,
  ...PEOPLE_TABLES,
  ...MONEY_TABLES,
  ...CALENDAR_TABLES,
  ...WARRANT_TABLES,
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
  Charges: ['offences', 'severities', 'pleas', 'dispositions', 'warrantTypes'],
  Calendar: ['recurringSittings', 'hearingTypes', 'rooms', 'closedDays'],
  Money: ['fees', 'fines', 'funds', 'tenders', 'bankAccounts', 'ledgerAccounts', 'moneyRules'],
  Parties: ['partyRoles', 'relationships', 'partyIdentifiers'],
  'The court': ['judges', 'locations', 'agencies', 'officers', 'roles'],
};

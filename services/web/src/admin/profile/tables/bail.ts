import { caseTypes, type TableDesign } from '../design';

export const BAIL_TABLES = {
  releaseConditions: {
    title: 'Release conditions',
    noun: 'release condition',
    about: 'An order keeps the words that a condition had when bail was set.',
    command: 'setReleaseCondition',
    columns: [caseTypes],
  },
  bondsmen: {
    title: 'Bondsmen',
    noun: 'bondsman',
    about: 'No bond is taken from a bondsman whose license has expired.',
    command: 'setBondsman',
    columns: [
      { key: 'licenceNumber', label: 'License', type: 'text', required: true, listed: true },
      { key: 'licenceExpiresOn', label: 'Expires', type: 'day', required: true, listed: true },
      { key: 'insurer', label: 'Insurer', type: 'text', listed: true },
      { key: 'street', label: 'Street', type: 'text', required: true },
      { key: 'city', label: 'City', type: 'text' },
      { key: 'region', label: 'State', type: 'text' },
      { key: 'postalCode', label: 'ZIP code', type: 'text' },
      { key: 'phone', label: 'Telephone', type: 'text', listed: true },
    ],
  },
  bailRules: {
    title: 'Bail rules',
    noun: 'set of rules',
    about: 'There is one row, with the code RULES.',
    command: 'setBailRules',
    columns: [
      { key: 'forfeitureDays', label: 'Days to flag a forfeiture', type: 'number', listed: true },
      { key: 'appealDays', label: 'Days to appeal', type: 'number', listed: true },
      { key: 'fee', label: 'Fee for forfeitures', type: 'code', table: 'fees', required: true },
      {
        key: 'suretyRole',
        label: 'Role of a surety',
        type: 'code',
        table: 'partyRoles',
        required: true,
      },
    ],
  },
} satisfies Record<string, TableDesign>;

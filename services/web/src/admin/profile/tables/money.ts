import { joined } from '../../../format/words';
import { caseTypes, type ColumnDesign, type TableDesign } from '../design';

const ledgerNumber: ColumnDesign = {
  key: 'ledgerNumber',
  label: 'Ledger number',
  help: 'As the finance office knows it.',
  type: 'text',
  listed: true,
};

const shares: ColumnDesign = {
  key: 'shares',
  label: 'Who gets it',
  type: 'parts',
  noun: 'fund',
  listed: true,
  only: ['kind', 'FINE', 'SURCHARGE', 'FEE', 'INTEREST'],
  parts: [
    { key: 'fund', label: 'Fund', type: 'code', table: 'funds', listed: true },
    { key: 'fixedCents', label: 'First', type: 'money', listed: true },
    { key: 'percent', label: 'Of the rest', type: 'percent', listed: true },
    { key: 'toCitingAgency', label: 'Citing agency', type: 'flag' },
  ],
};

const ON_A_COUNT = [
  'assessedOn',
  'SENTENCE',
  'WITH_FINE',
  'EACH_CONVICTION',
  'FIRST_CONVICTION',
] as const;
const choice = { type: 'choice', required: true, listed: true } as const;

function formulaOf(cell: (key: string) => string): string {
  return joined([joined([cell('amountCents'), cell('perCents')], ' per '), cell('percent')], ' + ');
}

const FEE: ColumnDesign[] = [
  { key: 'kind', label: 'Kind', ...choice, enumeration: 'FeeKind', listed: undefined },
  { key: 'assessedOn', label: 'Falls due on', ...choice, enumeration: 'FeeTrigger' },
  {
    key: 'entryCodes',
    label: 'Entry codes',
    help: 'Separate several with commas. CASE_OPENED is the opening of a case.',
    type: 'list',
    only: ['assessedOn', 'DOCKET_ENTRY'],
  },
  { key: 'amountCents', label: 'Amount', type: 'money', listed: true, inList: formulaOf },
  {
    key: 'perCents',
    label: 'For each',
    help: 'Of the fine, or part of it.',
    type: 'money',
  },
  {
    key: 'percent',
    label: 'Percentage',
    help: 'Of the fine, or of a card payment.',
    type: 'percent',
  },
  {
    key: 'priority',
    label: 'Priority',
    help: 'The lowest is paid first. Empty is 50.',
    type: 'number',
    listed: true,
  },
  { key: 'minCents', label: 'Minimum', type: 'money' },
  { key: 'maxCents', label: 'Maximum', type: 'money' },
  { key: 'interestPercent', label: 'Yearly interest', type: 'percent' },
  shares,
  { ...caseTypes, listed: undefined },
  {
    key: 'severities',
    label: 'Offense classes',
    help: 'Tick none for all.',
    type: 'codes',
    table: 'severities',
    only: ON_A_COUNT,
  },
  {
    key: 'offences',
    label: 'Offense codes',
    help: 'Separate several with commas. Leave empty for all.',
    type: 'list',
    only: ON_A_COUNT,
  },
];

const FINE: ColumnDesign[] = [
  { key: 'fineCents', label: 'Scheduled fine', type: 'money', listed: true },
  { key: 'measure', label: 'Bands measure', type: 'choice', enumeration: 'Measure' },
  { key: 'minCents', label: 'Minimum', type: 'money', listed: true },
  { key: 'maxCents', label: 'Maximum', type: 'money', listed: true },
  {
    key: 'bands',
    label: 'Bands',
    type: 'parts',
    noun: 'band',
    glue: ' over: ',
    listed: true,
    parts: [
      { key: 'overBy', label: 'From this much over', type: 'number', listed: true },
      { key: 'fineCents', label: 'Fine', type: 'money', listed: true },
      { key: 'perUnitCents', label: 'Plus, for each more', type: 'money' },
    ],
  },
  {
    key: 'fixedFees',
    label: 'Published fees, in place of their formulas',
    type: 'parts',
    noun: 'fee',
    parts: [
      { key: 'fee', label: 'Fee', type: 'code', table: 'fees' },
      { key: 'amountCents', label: 'Amount', type: 'money' },
    ],
  },
];

const RULES: ColumnDesign[] = [
  {
    key: 'largestAmountCents',
    label: 'Largest amount',
    help: 'More is refused as a slip.',
    type: 'money',
    listed: true,
  },
  {
    key: 'payInDays',
    label: 'Days to pay',
    help: 'From a sentence or citation.',
    type: 'number',
    listed: true,
  },
  {
    key: 'paymentDisposesAs',
    label: 'A paid ticket is disposed as',
    type: 'code',
    table: 'dispositions',
  },
  { key: 'largeCashCents', label: 'Cash needs a tax form from', type: 'money' },
  { key: 'jailDayCents', label: 'Credit for a day in jail', type: 'money' },
  { key: 'serviceHourCents', label: 'Credit for an hour of service', type: 'money' },
  { key: 'planMaxMonths', label: 'Longest plan, in months', type: 'number' },
  { key: 'graceDays', label: 'Days of grace after a late notice', type: 'number' },
  { key: 'refuseChequesDays', label: 'Days without checks after one bounces', type: 'number' },
  { key: 'restitutionIdleDays', label: 'Days before held restitution is flagged', type: 'number' },
  { key: 'demandDays', label: 'Days to make a returned payment good', type: 'number' },
  { key: 'unclaimedDays', label: 'Days before money is unclaimed', type: 'number' },
  {
    key: 'secondPersonFor',
    label: 'A second person approves',
    type: 'choices',
    enumeration: 'ReversalKind',
    listed: true,
  },
  { key: 'voidAfterClose', label: 'Receipts can be voided after their till closes', type: 'flag' },
  { key: 'proRata', label: 'Part payments are shared among debts of equal priority', type: 'flag' },
  { key: 'blockMustAppear', label: 'No payment while a must-appear count is open', type: 'flag' },
  { key: 'noChequesForRestitution', label: 'No personal checks toward restitution', type: 'flag' },
  {
    key: 'delinquencyGoesToJudge',
    label: 'A delinquent case is referred to a judge',
    type: 'flag',
  },
  {
    key: 'noChequesForOffences',
    label: 'No personal checks for these offenses',
    help: 'Their codes, separated by commas.',
    type: 'list',
  },
];

export const MONEY_TABLES = {
  fees: {
    title: 'Fees',
    noun: 'fee',
    about: 'A change never alters what has been assessed, or how past payments were split.',
    command: 'setFee',
    columns: FEE,
  },
  fines: {
    title: 'Fine schedule',
    noun: 'fine',
    about: 'A row has the code of its offense. The version in force on the offense date applies.',
    command: 'setFineSchedule',
    columns: FINE,
  },
  funds: {
    title: 'Funds',
    noun: 'fund',
    about: 'Each is paid its share when a month closes.',
    command: 'setFund',
    columns: [
      { key: 'payee', label: 'Paid to', type: 'text', required: true, listed: true },
      {
        key: 'itemisedBy',
        label: 'Each line of its statement is',
        type: 'choice',
        enumeration: 'Itemisation',
      },
      ledgerNumber,
    ],
  },
  tenders: {
    title: 'Tenders',
    noun: 'tender',
    about: 'The forms of payment that the court takes.',
    command: 'setTenderType',
    columns: [
      { key: 'kind', label: 'Kind', ...choice, enumeration: 'TenderKind' },
      { key: 'clearingDays', label: 'Days to clear', type: 'number', listed: true },
    ],
  },
  bankAccounts: {
    title: 'Bank accounts',
    noun: 'bank account',
    about: 'Tills are deposited in these, and checks drawn on them.',
    command: 'setBankAccount',
    columns: [
      { key: 'firstChequeNumber', label: 'First check number', type: 'number', listed: true },
      ledgerNumber,
    ],
  },
  ledgerAccounts: {
    title: 'Chart of accounts',
    noun: 'ledger account',
    about:
      'The finance office’s names and numbers. The code is that of an account in the trial balance, such as TRUST.',
    command: 'setLedgerAccount',
    columns: [ledgerNumber],
  },
  moneyRules: {
    title: 'Money rules',
    noun: 'set of rules',
    about: 'There is one row, with the code RULES. Give it a new version when the rules change.',
    command: 'setMoneyRules',
    columns: RULES,
  },
} satisfies Record<string, TableDesign>;

import { caseTypes, type ColumnDesign, type TableDesign } from '../design';

const offences: ColumnDesign = {
  key: 'offences',
  label: 'Offense codes',
  help: 'Separate several with commas. Leave empty for any.',
  type: 'list',
};

export const COMPLIANCE_TABLES = {
  programmes: {
    title: 'Programs',
    noun: 'program',
    about: 'Driving school, diversion and treatment courts: who may enroll, and what follows.',
    command: 'setProgramme',
    columns: [
      {
        key: 'kind',
        label: 'Kind',
        type: 'choice',
        enumeration: 'ProgrammeKind',
        required: true,
        listed: true,
      },
      { key: 'days', label: 'Days to finish', type: 'number', listed: true },
      { key: 'maxEnrolments', label: 'Enrollments allowed, ever', type: 'number' },
      { key: 'monthsBetween', label: 'Months between them', type: 'number' },
      { key: 'stopsClocks', label: 'Stops speedy-trial and other clocks', type: 'flag' },
      { key: 'barsCommercial', label: 'Not for commercial drivers', type: 'flag' },
      {
        key: 'fees',
        label: 'Fees in place of the fine',
        type: 'codes',
        table: 'fees',
        listed: true,
      },
      {
        key: 'completesAs',
        label: 'On completing',
        type: 'code',
        table: 'dispositions',
        listed: true,
      },
      { key: 'failsAs', label: 'On failing', type: 'code', table: 'dispositions' },
      { key: 'lateFee', label: 'Fee on failing', type: 'code', table: 'fees' },
      {
        key: 'hearingType',
        label: 'If missed, set',
        help: 'Blank: an order goes to the judge.',
        type: 'code',
        table: 'hearingTypes',
      },
      { key: 'noticeDays', label: 'Days of notice of that', type: 'number' },
      offences,
      caseTypes,
    ],
  },
  proofRules: {
    title: 'Proof rules',
    noun: 'proof rule',
    about: 'For offenses marked as needing proof: proof and the fee dismiss the count.',
    command: 'setProofRule',
    columns: [
      { key: 'fee', label: 'Dismissal fee', type: 'code', table: 'fees', listed: true },
      {
        key: 'disposition',
        label: 'Dismissed as',
        type: 'code',
        table: 'dispositions',
        required: true,
        listed: true,
      },
      {
        key: 'days',
        label: 'Days to bring proof after paying',
        type: 'number',
        required: true,
        listed: true,
      },
      { ...offences, listed: true },
    ],
  },
} satisfies Record<string, TableDesign>;

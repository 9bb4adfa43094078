import { choice, code, distinct, plainCode, refuse } from '@courtroll/kernel';
import { z } from 'zod';
import { caseTypes, flag, table } from './columns';
import { noticeDays, periodLength } from './deadline-tables';

export const programmeKind = choice(
  'ProgrammeKind',
  'What sort of alternative to prosecution it is.',
  {
    DRIVING_SCHOOL: 'A course that a driver may elect for a payable violation.',
    DIVERSION: 'A diversion program.',
    TREATMENT_COURT: 'A drug, veterans’ or other treatment court.',
  },
);

const offences = distinct(code, 500)
  .default([])
  .describe('The offences it is for. Empty means any.');

export const COMPLIANCE_TABLES = {
  programmes: table('Programme', 'Driving school, diversion or a treatment court.', {
    kind: programmeKind.describe('What it is.'),
    days: periodLength.optional().describe('Days from enrolling to finish it.'),
    fees: distinct(plainCode, 20)
      .default([])
      .describe('Fees that take the place of the fine and costs.'),
    completesAs: plainCode.optional().describe('The disposition entered on completing it.'),
    failsAs: plainCode
      .optional()
      .describe('The disposition entered on failing it, if it was voluntary.'),
    lateFee: plainCode.optional().describe('A fee added on failing it.'),
    hearingType: plainCode
      .optional()
      .describe('The hearing set if it is missed. Absent: an order goes to the judge.'),
    noticeDays,
    maxEnrolments: z
      .int()
      .min(1)
      .max(99)
      .optional()
      .describe('How often one person may enroll, ever.'),
    monthsBetween: z
      .int()
      .min(1)
      .max(600)
      .optional()
      .describe('Months that must pass after enrolling.'),
    stopsClocks: flag(
      'Whether time enrolled is excluded from the defendant’s clocks, such as speedy trial.',
    ),
    barsCommercial: flag('Whether a commercial license or vehicle rules it out.'),
    offences,
    caseTypes,
  }),
  proofRules: table(
    'ProofRule',
    'How an offence that needs proof is dismissed once it is corrected.',
    {
      fee: plainCode.optional().describe('The dismissal fee. Absent: none.'),
      disposition: plainCode.describe('The disposition entered once proof and fee are in.'),
      days: periodLength.describe('Days that someone who pays without proof has to bring it.'),
      offences,
    },
  ),
};

export function checkProgramme(row: z.output<typeof COMPLIANCE_TABLES.programmes>): void {
  if (row.kind === 'DRIVING_SCHOOL' && !row.days)
    refuse('INVALID', 'DAYS_REQUIRED', 'Say how many days a driver has to finish it.', 'days');
}

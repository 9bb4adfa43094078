import { courtDay, line, plainCode } from '@courtroll/kernel';
import { z } from 'zod';
import { caseTypes, table } from './columns';

const days = (description: string): z.ZodOptional<z.ZodInt> =>
  z.int().min(0).max(3650).optional().describe(description);

export const BAIL_TABLES = {
  releaseConditions: table('ReleaseCondition', 'A term that a court may set for release on bail.', {
    caseTypes,
  }),
  bondsmen: table('Bondsman', 'A bail agent who may write bonds in this court.', {
    licenceNumber: line(60).describe('The number of their licence.'),
    licenceExpiresOn: courtDay.describe('The last day on which they may write a bond.'),
    insurer: line(200).optional().describe('The company that stands behind them.'),
    street: line(200).describe('Where notices go.'),
    city: line(100).optional().describe('The city.'),
    region: line(60).optional().describe('The state or province.'),
    postalCode: line(20).optional().describe('The ZIP or postal code.'),
    phone: line(40).optional().describe('Their telephone number.'),
  }),
  bailRules: table(
    'BailRules',
    'The court’s rules for bail. There is one row, with the code RULES.',
    {
      code: plainCode
        .refine((given) => given === 'RULES', 'must be RULES')
        .describe('Always RULES.'),
      forfeitureDays: days(
        'Days after a non-appearance at which a bond is flagged. Absent: never.',
      ),
      appealDays: days('Days after a case ends before its bond is due back. Absent: none.'),
      fee: plainCode.describe('The fee whose funds get what is forfeited.'),
      suretyRole: plainCode.describe('The party role that a surety takes in a case.'),
    },
  ),
};

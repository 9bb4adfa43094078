import { choice, code, distinct, plainCode } from '@courtroll/kernel';
import { z } from 'zod';
import { flag, table } from './columns';
import { ruleReach } from './deadline-tables';

export const drawMethod = choice('DrawMethod', 'How a judge is picked from a pool.', {
  LOT: 'At random.',
  ROTATION: 'Each in turn, in the order listed.',
  BALANCE: 'At random among those who have drawn the fewest cases.',
});

const any = (item: z.ZodString, what: string): z.ZodDefault<z.ZodArray<z.ZodString>> =>
  distinct(item, 200).default([]).describe(`The ${what} it is for. Empty means any.`);

const order = z
  .int()
  .min(0)
  .max(1000)
  .default(100)
  .describe('Of several that fit, the lowest is used.');

export const ASSIGNMENT_TABLES = {
  judgePools: table('JudgePool', 'The judges among whom a kind of case is assigned.', {
    judges: distinct(code, 200).min(1, 'needs at least one judge').describe('Its judges.'),
    method: drawMethod.default('LOT').describe('How one is picked.'),
    drawsAtFiling: flag('Whether a case filed with no judge draws one at once.'),
    keepsRelatedTogether: flag('Whether a case goes to the judge of an open case linked to it.'),
    order,
    ...ruleReach,
    categories: any(plainCode, 'categories'),
    locations: any(plainCode, 'locations'),
  }),
  citationRoutes: table(
    'CitationRoute',
    'Where a citation is heard, and when it is first called.',
    {
      agencies: any(code, 'agencies'),
      zones: any(plainCode, 'zones'),
      offences: any(code, 'offences'),
      order,
      location: plainCode
        .optional()
        .describe('The courthouse or division, unless the clerk gives one.'),
      hearingType: plainCode.optional().describe('The first hearing. Absent: none is set.'),
      sittings: distinct(plainCode, 50)
        .default([])
        .describe('The recurring sittings to use. Empty means any.'),
      daysAhead: z
        .int()
        .min(1)
        .max(365)
        .default(1)
        .describe('The least number of days from filing to that hearing.'),
      skipsPayable: flag('Whether no hearing is set when every violation can be paid.'),
      groupsWithinMinutes: z
        .int()
        .min(1)
        .max(1440)
        .optional()
        .describe('One person’s citations issued this close together are grouped.'),
    },
  ),
};

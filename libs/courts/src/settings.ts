import { distinct, line, plainCode, timeZone } from '@courtroll/kernel';
import { z } from 'zod';
import { tableName } from './tables';

export const courtCode = plainCode.describe('The code of the court.');

export const editableSettings = {
  name: line(200).describe('The court’s name.'),
  timeZone: timeZone.describe('The zone in which every court day is worked out.'),
  delegatedTables: distinct(tableName, 50)
    .default([])
    .describe('The tables that courts sharing this one’s tables may add to or override.'),
};

export const courtSettings = z.strictObject({
  code: courtCode,
  ...editableSettings,
  currency: z
    .string()
    .toUpperCase()
    .regex(/^[A-Z]{3}$/, 'must be a three-letter currency code such as USD')
    .describe('The ISO 4217 currency of every amount. It cannot be changed.'),
  sharesTablesOf: plainCode
    .optional()
    .describe('The court, often a state’s court office, whose tables apply here too.'),
});
export type CourtSettings = z.output<typeof courtSettings>;

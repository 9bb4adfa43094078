import { courtDay, distinct, line, plainCode } from '@courtroll/kernel';
import { z } from 'zod';

const commonColumns = {
  code: plainCode.describe('The key that commands and files use.'),
  name: line(300).describe('What staff see.'),
  effectiveFrom: courtDay.optional().describe('The first day of this version. Absent: always.'),
  effectiveTo: courtDay
    .optional()
    .describe('The last day of this version. Absent: until replaced.'),
};

export function table<Columns extends z.ZodRawShape>(
  title: string,
  description: string,
  columns: Columns,
): z.ZodObject<Omit<typeof commonColumns, keyof Columns> & Columns, z.core.$strict> {
  return z.strictObject({ ...commonColumns, ...columns }).meta({ title, description }) as never;
}

export const flag = (description: string): z.ZodDefault<z.ZodBoolean> =>
  z.boolean().default(false).describe(description);

export const caseTypes = distinct(plainCode, 100)
  .default([])
  .describe('The case types it applies to. Empty means all.');

import type { CaseFile } from '@courtroll/cases';
import { appearance } from '@courtroll/courts';
import { code, courtDay, line, plainCode, timeOfDay, type CourtDay } from '@courtroll/kernel';
import { z } from 'zod';

/** The offence as the table had it on the offence date. A later table never changes a charge. */
export const chargedOffence = {
  clear: {
    offence: code,
    severity: plainCode,
    rank: z.int(),
    appearance,
    proofRequired: z.boolean(),
  },
  fields: { statute: z.string(), description: z.string(), severityName: z.string() },
};
export type ChargedOffence = z.output<
  z.ZodObject<typeof chargedOffence.clear & typeof chargedOffence.fields>
>;

export function offenceOn(
  file: CaseFile,
  offence: string,
  offenceDay: CourtDay,
  wording?: string,
): ChargedOffence {
  const row = file.code('offences', offence, 'offence', offenceDay);
  const severity = file.profile.require('severities', row.severity, {
    field: 'offence',
    on: offenceDay,
  });
  return {
    offence: row.code,
    statute: row.statute ?? row.code,
    description: wording ?? row.name,
    severity: severity.code,
    severityName: severity.name,
    rank: severity.rank,
    appearance: row.appearance,
    proofRequired: row.proofRequired,
  };
}

const flag = (description: string): z.ZodOptional<z.ZodBoolean> =>
  z.boolean().optional().describe(description);

export const circumstances = z
  .object({
    time: timeOfDay.optional().describe('The time of the offence, as HH:MM.'),
    place: line(300).optional().describe('Where it happened.'),
    incidentNumber: line(60).optional().describe('The police incident or tracking number.'),
    citationNumber: line(60).optional().describe('The citation that charged it.'),
    arrestedOn: courtDay.optional().describe('The day of arrest.'),
    arrestingAgency: line(300).optional().describe('The name of the agency that made the arrest.'),
    domesticViolence: flag('Whether it is a domestic violence offence.'),
    injury: flag('Whether anyone was injured.'),
    bloodAlcohol: z
      .number()
      .min(0)
      .max(1)
      .optional()
      .describe('Blood alcohol, in grams per 100 ml.'),
    speed: z.int().min(1).max(400).optional().describe('The speed alleged.'),
    weight: z.int().min(1).max(2_000_000).optional().describe('The weight alleged.'),
    weightLimit: z
      .int()
      .min(1)
      .max(2_000_000)
      .optional()
      .describe('The weight allowed, in the same unit.'),
    speedLimit: z.int().min(1).max(200).optional().describe('The speed limit.'),
  })
  .meta({
    title: 'Circumstances',
    description: 'The incident behind a count, which every version of it shares.',
  });
export type Circumstances = z.output<typeof circumstances>;

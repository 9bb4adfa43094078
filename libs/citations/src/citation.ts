import {
  code,
  courtDay,
  defineEvent,
  defineSlice,
  line,
  plainCode,
  timeOfDay,
  type DataOf,
} from '@courtroll/kernel';
import { z } from 'zod';

const flag = (description: string): z.ZodDefault<z.ZodBoolean> =>
  z.boolean().default(false).describe(description);

export const scene = {
  offenceTime: timeOfDay.optional().describe('The time of the offence, as HH:MM.'),
  place: line(300).optional().describe('Where it happened.'),
  zone: plainCode.optional().describe('The zone or beat, which may decide where it is heard.'),
  appearOn: courtDay
    .optional()
    .describe('The court date written on it. Absent: as its route has it.'),
  roadConditions: line(200).optional().describe('Road, weather, light and traffic.'),
  accident: flag('Whether there was an accident.'),
  commercialVehicle: flag('Whether the vehicle is a commercial one.'),
  commercialLicence: flag('Whether the driver holds a commercial licence.'),
  hazardousMaterials: flag('Whether the vehicle carried hazardous materials.'),
  policeCaseNumber: line(60).optional().describe('The police case or incident number.'),
};

export const CitationFiled = defineEvent('CitationFiled', {
  description: 'A citation was filed. Its violations are the counts of the case.',
  clear: { agency: code, offenceOn: courtDay, route: plainCode.optional() },
  fields: {
    number: z.string(),
    agencyName: z.string(),
    officer: code,
    officerName: z.string(),
    ...scene,
  },
});

export type Citation = DataOf<typeof CitationFiled>;

export const citationSlice = defineSlice<Citation | undefined>(undefined, (on) =>
  on(CitationFiled, (_, citation) => citation),
);

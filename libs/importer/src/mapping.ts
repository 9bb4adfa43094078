import { courtCode, profileFile, TABLES } from '@courtroll/courts';
import { Refused, unique, validated } from '@courtroll/kernel';
import { DATE_ORDERS, DECIMAL_MARKS, isEncoding, readJsonFile } from '@courtroll/tables';
import { z } from 'zod';
import { leavesOf } from './draft';
import { amountValue, dateValue, numberValue, Value, value } from './values';

const text = value.optional();
const date = dateValue.optional();
const number = numberValue.optional();
const amount = amountValue.optional();
const several = <Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<Item>> =>
  z.array(item).default([]);

const key = z.array(value).min(1, 'needs at least one value');
const notes = z.record(z.string().trim().min(1).max(80), value).default({});

const source = z.strictObject({
  format: z.enum(['csv'], { error: 'must be "csv", the only one this release reads' }).optional(),
  encoding: z.string().refine(isEncoding, 'is not a known encoding').optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  twoDigitYearsFrom: z.int().min(1800).max(2100).optional(),
  decimalMark: z.enum(DECIMAL_MARKS).optional(),
  fillers: several(z.string()),
});

const name = z
  .strictObject({
    full: text,
    first: text,
    middle: text,
    last: text,
    suffix: text,
    organisation: text,
  })
  .refine((one) => one.full ?? one.last ?? one.organisation, 'needs full, last or organisation');
export type NameMapping = z.output<typeof name>;

const party = z
  .strictObject({
    role: value,
    key: key.optional(),
    name: name.optional(),
    vehicle: z
      .strictObject({
        ...{ plate: text, plateState: text, vin: text, year: number },
        ...{ make: text, model: text, style: text, colour: text },
      })
      .optional(),
    birthDate: date,
    description: z
      .strictObject({ sex: text, race: text, height: text, weight: text, eyes: text, hair: text })
      .optional(),
    addresses: several(
      z.strictObject({
        ...{ line1: text, line2: text, city: text },
        ...{ region: text, postalCode: text, country: text },
      }),
    ),
    identifiers: several(z.strictObject({ type: value, value, issuer: text })),
    counsel: z.strictObject({ kind: text, name: name.optional() }).optional(),
  })
  .refine((one) => !one.name !== !one.vehicle, 'needs either a name or a vehicle');
export type PartyMapping = z.output<typeof party>;

const charges = z.strictObject({
  against: z.int().min(0).default(0),
  number,
  offenceOn: dateValue,
  versions: z
    .array(z.strictObject({ stage: text, offence: value, wording: text, on: date }))
    .min(1, 'needs at least one version'),
  disposition: text,
  disposedOn: date,
  circumstances: z
    .strictObject({
      ...{ place: text, incidentNumber: text, citationNumber: text },
      ...{ arrestedOn: date, arrestingAgency: text },
      ...{ bloodAlcohol: number, speed: number, speedLimit: number },
    })
    .optional(),
  notes,
});
export type ChargeMapping = z.output<typeof charges>;

const account = z
  .strictObject({ assessed: amount, paid: amount, balance: amount, fee: text, dueOn: date })
  .refine((one) => one.assessed ?? one.balance, 'needs assessed or balance');

const legacyCase = z.strictObject({
  key: key.optional(),
  number: value,
  caseType: value,
  ...{ category: text, location: text, judge: text },
  filedOn: dateValue,
  ...{ status: text, disposedOn: date, closedOn: date, closureReason: text, reopenedOn: date },
  prosecutor: name.optional(),
  account: account.optional(),
  identifiers: several(z.strictObject({ type: value, value })),
  notes,
});

const mappingFile = z
  .strictObject({
    formatVersion: z.literal(1, { error: 'must be 1, the only mapping format this release reads' }),
    description: z.string().optional(),
    court: courtCode.optional(),
    profile: profileFile.optional(),
    addCodes: z
      .strictObject({
        judges: z.strictObject({}).optional(),
        offences: TABLES.offences.omit({ code: true, name: true, statute: true }).optional(),
      })
      .default({}),
    source: source.default({ fillers: [] }),
    case: legacyCase,
    parties: several(party),
    charges: charges.optional(),
  })
  .refine((one) => !one.court !== !one.profile, {
    path: ['court'],
    error: 'give either the code of a court on record, or a profile',
  })
  .refine((one) => !one.charges || one.charges.against < one.parties.length, {
    path: ['charges', 'against'],
    error: 'must be a place in parties, counted from 0',
  });

export type Mapping = z.output<typeof mappingFile>;

/** Checks a mapping. A refusal names the path of each fault. */
export function parseMapping(json: unknown): Mapping {
  return validated(mappingFile, json);
}

export async function readMapping(path: string): Promise<Mapping> {
  try {
    return parseMapping(await readJsonFile(path));
  } catch (cause) {
    const faults =
      cause instanceof Refused
        ? cause.refusal.problems.map(({ field = 'mapping', message }) => `${field}: ${message}`)
        : [(cause as Error).message];
    throw new Error([`The mapping ${path} cannot be used.`, ...faults].join('\n  '), { cause });
  }
}

export function courtOf({ court, profile }: Mapping): string {
  return profile?.code ?? court ?? '';
}

export function valuesOf(mapping: Mapping): Value[] {
  return leavesOf([mapping.case, mapping.parties, mapping.charges], Value);
}

export function columnsOf(mapping: Mapping): string[] {
  return unique(valuesOf(mapping).flatMap(({ columns }) => columns));
}

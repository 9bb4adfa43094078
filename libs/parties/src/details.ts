import { choice, code, courtDay, id, line, plainCode, prose } from '@courtroll/kernel';
import { z } from 'zod';

const optionalLine = (maxLength: number, description: string): z.ZodOptional<z.ZodString> =>
  line(maxLength).optional().describe(description);

export const partyKind = choice('PartyKind', 'What a party is.', {
  PERSON: 'A person.',
  ORGANISATION: 'A business, agency or other body.',
  VEHICLE: 'A vehicle.',
});
export type PartyKind = z.output<typeof partyKind>;

export const partyName = z
  .object({
    title: optionalLine(20, 'Such as Dr.'),
    first: optionalLine(100, 'The first name.'),
    middle: optionalLine(100, 'Any middle names.'),
    last: optionalLine(150, 'The surname, or the only name of someone who has just one.'),
    suffix: optionalLine(20, 'Such as Jr.'),
    organisation: optionalLine(300, 'The name of an organisation, given in place of the others.'),
  })
  .check(({ value, issues }) => {
    const { organisation, ...personal } = value;
    if (organisation ? Object.values(personal).some(Boolean) : !personal.last) {
      const [field, message] = organisation
        ? ['organisation', 'cannot be given together with a person’s name']
        : ['last', 'is required; a single-word name goes here'];
      issues.push({ code: 'custom', path: [field], message, input: value });
    }
  })
  .meta({
    title: 'Name',
    description: 'The name of a person, in its parts, or of an organisation.',
  });
export type PartyName = z.output<typeof partyName>;

export const vehicle = z
  .object({
    plate: optionalLine(20, 'The licence plate.'),
    plateState: optionalLine(20, 'The state or country that issued the plate.'),
    vin: optionalLine(25, 'The vehicle identification number.'),
    year: z.int().min(1880).max(2199).optional().describe('The model year.'),
    make: optionalLine(40, 'The make.'),
    model: optionalLine(40, 'The model.'),
    style: optionalLine(40, 'The body style.'),
    colour: optionalLine(40, 'The colour.'),
  })
  .refine(({ plate, vin }) => plate ?? vin, {
    path: ['plate'],
    error: 'is required unless there is a VIN',
  })
  .meta({ title: 'Vehicle', description: 'A vehicle, known by its plate or its VIN.' });
export type Vehicle = z.output<typeof vehicle>;

export const description = z
  .object({
    sex: optionalLine(20, 'As the source document gives it.'),
    race: optionalLine(40, 'As the source document gives it.'),
    height: optionalLine(20, 'With its unit.'),
    weight: optionalLine(20, 'With its unit.'),
    eyes: optionalLine(20, 'Eye colour.'),
    hair: optionalLine(20, 'Hair colour.'),
    marks: prose(1000).optional().describe('Scars, marks and tattoos.'),
  })
  .meta({ title: 'PhysicalDescription', description: 'What a person looks like.' });
export type PhysicalDescription = z.output<typeof description>;

export const postalAddress = z
  .object({
    line1: line(200).describe('The street address.'),
    line2: optionalLine(200, 'Apartment, suite or care of.'),
    city: optionalLine(100, 'The city.'),
    region: optionalLine(60, 'The state, province or county.'),
    postalCode: optionalLine(20, 'The ZIP or postal code.'),
    country: optionalLine(60, 'The country, if not the court’s.'),
  })
  .meta({ title: 'PostalAddress', description: 'Where mail goes.' });
export type PostalAddress = z.output<typeof postalAddress>;

const period = {
  from: courtDay.optional().describe('The first day it applied, if known.'),
  to: courtDay.optional().describe('The last day it applied. Absent while it is current.'),
};
const confidential = z.boolean().default(false).describe('Whether it is withheld as non-public.');

export const otherName = z
  .object({
    kind: choice('NameKind', 'Why a party has another name.', {
      ALIAS: 'Also known by it.',
      FORMER: 'Their legal name before a change.',
      TRADE: 'Does business under it.',
    })
      .default('ALIAS')
      .describe('Why they have it.'),
    name: partyName.describe('The name.'),
    ...period,
  })
  .meta({ title: 'OtherName', description: 'An alias, former name or trade name.' });

export const partyIdentifier = z
  .object({
    type: plainCode.describe('A code from the court’s party identifier types.'),
    value: line(60).describe('The number.'),
    issuer: optionalLine(60, 'The state or agency that issued it.'),
    ...period,
  })
  .meta({ title: 'PartyIdentifier', description: 'A licence number or other identifier.' });

export const address = z
  .object({
    ...postalAddress.shape,
    kind: choice('AddressKind', 'What an address is for.', {
      HOME: 'Where they live.',
      MAILING: 'Where they take mail.',
      WORK: 'Their office or place of business.',
    })
      .default('HOME')
      .describe('What it is for.'),
    source: choice('AddressSource', 'Where the court got an address.', {
      FILING: 'The citation, charging document or pleading.',
      PARTY: 'The party told the court.',
      VERIFIED: 'An outside register, such as the licensing agency’s.',
      CONVERSION: 'An earlier record system.',
    })
      .default('FILING')
      .describe('Where the court got it.'),
    role: plainCode.optional().describe('The party role it applies to. Absent: every role.'),
    confidential,
    ...period,
  })
  .meta({ title: 'Address', description: 'An address, with its dates and source.' });

export const contact = z
  .object({
    kind: choice('ContactKind', 'A way to reach a party.', {
      PHONE: 'A telephone number.',
      EMAIL: 'An email address.',
    }).describe('Telephone or email.'),
    value: line(254).describe('The number or address.'),
    confidential,
    ...period,
  })
  .refine(({ kind, value }) => kind !== 'EMAIL' || z.email().safeParse(value).success, {
    path: ['value'],
    error: 'is not an email address',
  })
  .meta({ title: 'Contact', description: 'A telephone number or email address.' });

const several = <Item extends z.ZodType>(
  item: Item,
  what: string,
): z.ZodDefault<z.ZodArray<Item>> => z.array(item).max(20).default([]).describe(what);

/** One person may have several of each, so none of these can be a key. */
export const detailLists = {
  otherNames: several(otherName, 'Aliases, former names and trade names.'),
  birthDates: several(courtDay, 'Birth dates. The first is the one shown.'),
  identifiers: several(partyIdentifier, 'Licence numbers and other identifiers.'),
  addresses: several(address, 'Addresses. Each is added beside those on record, never over them.'),
  contacts: several(contact, 'Telephone numbers and email addresses.'),
};
export type DetailLists = z.output<z.ZodObject<typeof detailLists>>;

export const particulars = {
  vehicle: vehicle.optional().describe('For a vehicle: what it is.'),
  description: description.optional().describe('For a person: what they look like.'),
  contactPerson: optionalLine(200, 'For an organisation: whom to ask for.'),
};

export const newParty = z
  .object({
    name: partyName.optional().describe('For a person or organisation: the legal name.'),
    ...particulars,
    ...detailLists,
  })
  .refine((party) => !party.name !== !party.vehicle, {
    path: ['name'],
    error: 'is required for a person or organization, and cannot be given for a vehicle',
  })
  .meta({
    title: 'NewParty',
    description: 'A person, organisation or vehicle that is not on record yet.',
  });
export type NewParty = z.output<typeof newParty>;

/** Give one of the two. */
export const partyChoice = {
  partyId: id.optional().describe('A party already on record. Give this or `newParty`.'),
  newParty: newParty.optional().describe('A party to put on record. Give this or `partyId`.'),
};
export type PartyChoice = z.output<z.ZodObject<typeof partyChoice>>;

export const admission = z
  .object({
    barNumber: code.optional().describe('The bar number.'),
    barState: optionalLine(40, 'The state or body that issued it.'),
    firm: optionalLine(200, 'The firm or public office.'),
    proHacVice: z.boolean().default(false).describe('Admitted from another state, case by case.'),
    standing: choice('BarStanding', 'Whether an attorney may appear.', {
      ACTIVE: 'May appear.',
      INACTIVE: 'Retired or otherwise not practising.',
      SUSPENDED: 'Suspended or disbarred.',
    })
      .default('ACTIVE')
      .describe('Whether they may appear.'),
  })
  .meta({ title: 'Admission', description: 'An attorney’s entry in the directory.' });
export type Admission = z.output<typeof admission>;

import { CitingAgencyNamed, scheduledFine } from '@courtroll/accounts';
import { acceptFiling, filing, numbersOf, openedCases, type Filing } from '@courtroll/caseflow';
import { attachIdentifier, filingMoment, placement, type CaseFile } from '@courtroll/cases';
import { allegation, circumstances, currentVersion, openCharges } from '@courtroll/charges';
import {
  checkFormat,
  courtCode,
  identifierKey,
  loadProfile,
  type Profile,
  type Standing,
} from '@courtroll/courts';
import { code, courtDay, defineCommand, line, refuse, relocating } from '@courtroll/kernel';
import { partyChoice, postalAddress } from '@courtroll/parties';
import { z } from 'zod';
import { CitationFiled, scene } from './citation';
import { citationNumbered, receiveCitation } from './placeholder';
import { routeFor } from './routing';

const citedParty = z
  .object({
    ...partyChoice,
    addressOnFiling: postalAddress.optional().describe('The address on the citation.'),
  })
  .meta({
    title: 'CitedParty',
    description: 'A person, company or vehicle that a citation names.',
  });

const violation = z
  .object({
    offence: allegation.offence,
    speed: circumstances.shape.speed,
    speedLimit: circumstances.shape.speedLimit,
    weight: circumstances.shape.weight,
    weightLimit: circumstances.shape.weightLimit,
    bloodAlcohol: circumstances.shape.bloodAlcohol,
  })
  .meta({
    title: 'Violation',
    description: 'One violation on a citation. It becomes a count of its own.',
  });

const citation = z.object({
  court: courtCode,
  number: line(60).describe('The number on the citation, in the issuing agency’s format.'),
  officer: code.describe('A code from the court’s officers. The officer’s agency is the issuer.'),
  offenceOn: courtDay.describe('The day of the offence.'),
  ...scene,
  defendant: citedParty
    .optional()
    .describe('The person or company cited. A parking ticket needs none.'),
  vehicle: citedParty.optional().describe('The vehicle.'),
  violations: z
    .array(violation)
    .min(1, 'needs at least one violation')
    .max(50)
    .describe('The violations, in order.'),
  witnesses: z.array(citedParty).max(20).default([]).describe('Any witnesses.'),
  complainant: citedParty.optional().describe('Who complained, if not the officer.'),
  caseType: placement.caseType.optional().describe('Absent: the default of the gravest violation.'),
  location: placement.location,
  judge: filing.shape.judge,
  ...filingMoment,
});
type CitationInput = z.output<typeof citation>;

function caseTypeFor(profile: Profile, input: CitationInput): string {
  const on = input.offenceOn;
  const offences = input.violations.map(({ offence }, at) =>
    profile.require('offences', offence, { field: `violations.${at}.offence`, on }),
  );
  const rankOf = ({ severity }: { severity: string }): number =>
    profile.find('severities', severity, on)?.rank ?? 0;
  const gravest = offences
    .toSorted((a, b) => rankOf(b) - rankOf(a))
    .find(({ defaultCaseType }) => defaultCaseType);
  return (
    input.caseType ??
    gravest?.defaultCaseType ??
    refuse(
      'INVALID',
      'CASE_TYPE_REQUIRED',
      'No violation has a default case type. Pick one.',
      'caseType',
    )
  );
}

/** The citation as a filing, with where in the citation each of its participants came from. */
function asFiling(profile: Profile, input: CitationInput): { filed: Filing; sources: string[] } {
  const caseType = caseTypeFor(profile, input);
  const roleOf = (role: string, standing: Standing): string =>
    profile.roleLike(caseType, role, standing) ?? role;
  const named = [
    { source: 'defendant', role: roleOf('DEFENDANT', 'RESPONDENT'), party: input.defendant },
    { source: 'vehicle', role: roleOf('VEHICLE', 'VEHICLE'), party: input.vehicle },
    { source: 'complainant', role: roleOf('COMPLAINANT', 'NON_PARTY'), party: input.complainant },
    ...input.witnesses.map((party, at) => ({
      source: `witnesses.${at}`,
      role: roleOf('WITNESS', 'NON_PARTY'),
      party,
    })),
  ].filter(({ party }) => party);
  const isParking = profile.find('caseTypes', caseType)?.kind === 'PARKING';
  const needed = isParking ? 'vehicle' : 'defendant';
  if (!input[needed]) refuse('INVALID', 'FILING_INCOMPLETE', `Name the ${needed}.`, needed);
  const incident = {
    time: input.offenceTime,
    place: input.place,
    incidentNumber: input.policeCaseNumber,
    citationNumber: input.number,
  };
  const filed: Filing = {
    ...input,
    caseType,
    origin: 'NEW',
    skeleton: false,
    identifiers: [],
    participants: named.map(({ role, party }) => ({ ...party, role, confidential: false })),
    charges: input.violations.map(({ offence, ...measured }) => ({
      defendant: 0,
      offence,
      offenceOn: input.offenceOn,
      stage: 'FILED',
      circumstances: { ...incident, ...measured },
    })),
  };
  return { filed, sources: named.map(({ source }) => source) };
}

/** Prices each count ahead of its assessment, so that a refusal can name its violation. */
function checkFines(file: CaseFile, { violations }: CitationInput): void {
  for (const charge of openCharges(file)) {
    const at = violations.findIndex(
      ({ offence, speed, weight }) =>
        identifierKey(offence) === identifierKey(currentVersion(charge).offence) &&
        speed === charge.circumstances.speed &&
        weight === charge.circumstances.weight,
    );
    relocating(
      (field) => field.replace('circumstances', `violations.${at}`),
      () => scheduledFine(file, charge),
    );
  }
}

export const enterCitation = defineCommand({
  name: 'enterCitation',
  description:
    'Keys a traffic, parking or ordinance citation, opening its case with a count for each violation.',
  permission: 'OPEN_CASES',
  input: citation,
  result: openedCases,
  load: ({ court }, tx) => loadProfile(tx, court),
  async decide(input, profile, tx) {
    const on = profile.pastDay(input.offenceOn, 'offenceOn');
    const officer = profile.require('officers', input.officer, { field: 'officer', on });
    const agency = profile.require('agencies', officer.agency, { field: 'officer', on });
    checkFormat(input.number, agency.masks, `A citation number of ${agency.name}`, 'number');
    const placeholder = await receiveCitation(tx, profile, input.number);
    const offences = input.violations.map(({ offence }) => offence);
    const route = routeFor(profile, { agency: agency.code, zone: input.zone, offences });
    const { filed, sources } = asFiling(profile, {
      ...input,
      location: input.location ?? route?.location,
    });
    const onCitation = (field: string): string =>
      field
        .replace(
          /^participants\.(\d+)(?:\.role)?/,
          (_, at: string) => sources[Number(at)] ?? 'defendant',
        )
        .replace(/^charges\.\d+\.offenceOn/, 'offenceOn')
        .replace(/^charges/, 'violations');
    const files = await relocating(onCitation, () => acceptFiling(tx, profile, filed, placeholder));
    for (const file of files) {
      checkFines(file, input);
      const { filedOn } = file.case;
      const issuer = {
        agency: agency.code,
        agencyName: agency.name,
        officer: officer.code,
        officerName: officer.name,
      };
      if (file !== placeholder) attachIdentifier(file, citationNumbered(input.number));
      file.record(CitationFiled, { ...input, ...issuer, route: route?.code }, filedOn);
      file.record(CitingAgencyNamed, { agency: agency.code });
      const text = `Citation ${input.number}, issued by ${officer.name}, ${agency.name}.`;
      file.docket({ code: 'CITATION_FILED', title: 'Citation filed', text, on: filedOn });
    }
    return numbersOf(files);
  },
});

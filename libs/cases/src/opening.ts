import { seriesOf, type Profile, type Row } from '@courtroll/courts';
import {
  courtDay,
  courtTimeOf,
  joined,
  plainCode,
  refuse,
  timeOfDay,
  type CourtDay,
  type Transaction,
} from '@courtroll/kernel';
import { CaseFile } from './case-file';
import { CaseOpened, caseStream, type CaseOrigin, type Classification } from './events';
import { continueAfter, issueNumber, takeNumber } from './numbering';

export const placement = {
  caseType: plainCode.describe('A code from the court’s case types.'),
  category: plainCode.optional().describe('A code from the court’s categories.'),
  location: plainCode.optional().describe('A code from the court’s locations.'),
};

export const filingMoment = {
  filedOn: courtDay.optional().describe('The day on the file stamp. Absent: now, at the court.'),
  filedTime: timeOfDay.optional().describe('The time on the file stamp, as HH:MM at the court.'),
};

interface Placement {
  readonly caseType: string;
  readonly category?: string;
  readonly location?: string;
}

interface FilingMoment {
  readonly filedOn?: CourtDay;
  readonly filedTime?: string;
}

/** What a clerk gave, or else the courthouse clock. The server's own zone plays no part. */
export function fileStamp(
  tx: Transaction,
  profile: Profile,
  given: FilingMoment,
): { filedOn: CourtDay; filedTime?: string } {
  const now = courtTimeOf(tx.now, profile.settings.timeZone);
  const filedOn = profile.pastDay(given.filedOn, 'filedOn');
  if (filedOn === profile.today && given.filedTime && given.filedTime > now) {
    refuse(
      'INVALID',
      'DATE_IN_FUTURE',
      `${given.filedTime} is in the future: at the court it is ${now}.`,
      'filedTime',
    );
  }
  return { filedOn, filedTime: given.filedTime ?? (given.filedOn ? undefined : now) };
}

/** Checks that the actor may put a case of this type here. */
export function classify(
  tx: Transaction,
  profile: Profile,
  { caseType, category, location }: Placement,
  on: CourtDay,
): { type: Row<'caseTypes'>; classification: Classification } {
  const type = profile.require('caseTypes', caseType, { field: 'caseType', on });
  const { kind, level, requiredRoles, requiresCharge } = type;
  const scope = { court: profile.code, caseType, level };
  tx.authorise(scope);
  if (!tx.sees(scope)) {
    refuse(
      'FORBIDDEN',
      'NOT_PERMITTED',
      `Your roles do not let you work on ${type.name} cases.`,
      'caseType',
    );
  }
  if (category) profile.require('categories', category, { field: 'category', on, caseType });
  if (location) profile.require('locations', location, { field: 'location', on, caseType });
  return {
    type,
    classification: { caseType, kind, level, category, location, requiredRoles, requiresCharge },
  };
}

export interface Opening extends Placement, FilingMoment {
  readonly origin: CaseOrigin;
  readonly note?: string;
  /** For a case from an earlier system, which keeps its number. */
  readonly converted?: {
    readonly caseId: string;
    readonly number: string;
    readonly legacyKey: string;
  };
}

/** Numbers and opens an empty case. */
export async function openCaseFile(
  tx: Transaction,
  profile: Profile,
  opening: Opening,
): Promise<CaseFile> {
  const { origin, converted, note } = opening;
  const stamp = fileStamp(tx, profile, opening);
  const { type, classification } = classify(tx, profile, opening, stamp.filedOn);
  if (converted) {
    await takeNumber(tx, profile.code, converted.number, 'number');
    await continueAfter(
      tx,
      profile.code,
      seriesOf(type.numberFormat, stamp.filedOn),
      converted.number,
    );
  }
  const number =
    converted?.number ?? (await issueNumber(tx, profile.code, type.numberFormat, stamp.filedOn));
  const caseId = converted?.caseId ?? tx.newId();
  const file = new CaseFile(tx, caseId, await tx.read(caseStream(caseId)), profile);
  file.record(
    CaseOpened,
    { ...classification, ...stamp, origin, number, legacyKey: converted?.legacyKey },
    stamp.filedOn,
  );
  const text = joined([`${type.name} case ${number}.`, note]);
  file.docket({ code: 'CASE_OPENED', title: 'Case opened', text, on: stamp.filedOn });
  return file;
}

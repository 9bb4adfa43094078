import type { CaseFile } from '@courtroll/cases';
import { currentVersion, type Charge } from '@courtroll/charges';
import { citationSlice } from '@courtroll/citations';
import { identifierKey, type Row } from '@courtroll/courts';
import { addMonths, type CourtDay } from '@courtroll/kernel';
import { referralsOf } from './history';
import { enrolmentOf } from './referral';

interface Applicant {
  readonly partyId: string;
  readonly charges: readonly Charge[];
  readonly on: CourtDay;
  /** From the state's record, which may repeat this installation's own. */
  readonly enrolledElsewhereOn: readonly CourtDay[];
}

function barsOfCount({ kind, offences, name }: Row<'programmes'>, charge: Charge): string[] {
  const { offence, appearance } = currentVersion(charge);
  const isListed =
    offences.length === 0 || offences.map(identifierKey).includes(identifierKey(offence));
  if (!isListed) return [`${name} is not for the offense in count ${charge.count}.`];
  return kind === 'DRIVING_SCHOOL' && appearance !== 'PAYABLE'
    ? [`Count ${charge.count} needs a court appearance.`]
    : [];
}

/** Why someone may not enroll. Earlier enrollments in any program of the same kind count. */
export async function barsTo(
  file: CaseFile,
  programme: Row<'programmes'>,
  applicant: Applicant,
): Promise<string[]> {
  const { maxEnrolments = Infinity, monthsBetween, barsCommercial, kind } = programme;
  const here = (await referralsOf(file.tx, applicant.partyId, (scope) => file.tx.sees(scope)))
    .filter((one) => one.kind === kind)
    .flatMap((one) => enrolmentOf(one)?.on ?? []);
  const earlier = [
    ...here,
    ...applicant.enrolledElsewhereOn.filter((day) => !here.includes(day)),
  ].sort();
  const last = earlier.at(-1);
  const freeFrom = last && monthsBetween && addMonths(last, monthsBetween);
  const citation = file.state(citationSlice);
  return [
    ...applicant.charges.flatMap((charge) => barsOfCount(programme, charge)),
    barsCommercial &&
      (citation?.commercialLicence || citation?.commercialVehicle) &&
      'It is not open to commercial drivers.',
    earlier.length >= maxEnrolments &&
      `Earlier enrollments: ${earlier.length}, and the limit is ${maxEnrolments}.`,
    freeFrom &&
      applicant.on < freeFrom &&
      `They enrolled on ${last}, and cannot again until ${freeFrom}.`,
  ].filter((bar) => typeof bar === 'string');
}

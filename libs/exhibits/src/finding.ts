import { caseOnRecord, type CaseFile } from '@courtroll/cases';
import { id, refuse, type CourtDay } from '@courtroll/kernel';
import { exhibitsSlice, type Exhibit } from './exhibits';

export const exhibitId = id.describe('The exhibit.');

export function exhibitIn(file: CaseFile, wanted: string): Exhibit {
  return (
    file.state(exhibitsSlice).find((one) => one.id === wanted) ??
    refuse('NOT_FOUND', 'UNKNOWN_EXHIBIT', 'This case has no such exhibit.', 'exhibitId')
  );
}

/** The day given, or today, which cannot be before what last happened to the exhibit. */
export function dayAfter(file: CaseFile, last: CourtDay, given: CourtDay | undefined): CourtDay {
  const on = file.day(given);
  if (on < last)
    refuse('INVALID', 'DATE_OUT_OF_ORDER', `The exhibit’s last step was on ${last}.`, 'on');
  return on;
}

/** An exhibit, as one of the cases that it serves has it. */
export interface Use {
  readonly file: CaseFile;
  readonly exhibit: Exhibit;
}

/** This case comes first. The others may be hidden from the actor, so no refusal names them. */
export async function usesOf(file: CaseFile, wanted: string): Promise<[Use, ...Use[]]> {
  const exhibit = exhibitIn(file, wanted);
  const others: Use[] = [];
  for (const caseId of exhibit.otherCaseIds ?? []) {
    const other = await caseOnRecord(file.tx, caseId);
    others.push({ file: other, exhibit: exhibitIn(other, wanted) });
  }
  return [{ file, exhibit }, ...others];
}

import type { CaseFile } from '@courtroll/cases';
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

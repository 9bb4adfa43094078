import type { CaseFile } from '@courtroll/cases';
import { addDays, latest, type CourtDay } from '@courtroll/kernel';
import { attendeesFor } from './attendees';
import { daysFrom } from './days';
import { isFree } from './obstacles';
import { findSitting, hears, usualSittings, type Sitting } from './sitting';

export const FREE_DATES_WITHIN_DAYS = 180;

/** The first sitting from a day on that takes a case with no override, as the log has it. */
export async function firstFreeSitting(
  file: CaseFile,
  wanted: { type: string; from: CourtDay; judge?: string },
): Promise<Sitting | undefined> {
  const { tx, profile } = file;
  const { needsOfficer } = file.code('hearingTypes', wanted.type, 'type');
  const attendees = attendeesFor(file, { needsOfficer });
  const from = latest(profile.today, wanted.from);
  for (const day of daysFrom(from, addDays(from, FREE_DATES_WITHIN_DAYS))) {
    for (const usual of usualSittings(profile, day).filter((one) => hears(one, wanted.type))) {
      const sitting = (await findSitting(tx, profile, usual.id)) ?? usual;
      const suits = sitting.day >= from && sitting.judge === (wanted.judge ?? sitting.judge);
      if (suits && (await isFree(tx, profile, sitting, attendees))) return sitting;
    }
  }
  return undefined;
}

import type { CaseFile } from '@courtroll/cases';
import { limitsOn } from '@courtroll/deadlines';
import { addDays, latest, type CourtDay } from '@courtroll/kernel';
import { attendeesFor } from './attendees';
import { disqualificationOf } from './disqualification';
import { awaitedHearings } from './hearings';
import { isFree } from './obstacles';
import { putOnCalendar } from './setting';
import { findSitting, hears, usualSittings, type Sitting } from './sitting';

export const FREE_DATES_WITHIN_DAYS = 180;

/** Sets a hearing with nobody there to choose, so it overrides nothing. False if no sitting is free. */
export async function setInFirstFreeSitting(
  file: CaseFile,
  type: string,
  { from, to = addDays(from, FREE_DATES_WITHIN_DAYS) }: { from: CourtDay; to?: CourtDay },
  suits: (sitting: Sitting) => boolean = () => true,
): Promise<boolean> {
  const { tx, profile } = file;
  if (
    awaitedHearings(file).some(
      (one) => one.type === type && one.setting.day >= from && one.setting.day <= to,
    )
  )
    return true;
  const { needsOfficer } = file.code('hearingTypes', type, 'type');
  const attendees = attendeesFor(file, { needsOfficer });
  const stops = limitsOn(file, profile, type).filter(({ isHardStop }) => isHardStop);
  const isInTime = (day: CourtDay): boolean =>
    day <= to && stops.every(({ lastDay }) => day <= lastDay);
  for (let day = latest(from, profile.today); isInTime(day); day = addDays(day, 1)) {
    for (const usual of usualSittings(profile, day).filter((one) => hears(one, type))) {
      const sitting = await findSitting(tx, profile, usual.id);
      if (
        sitting?.day !== day ||
        !suits(sitting) ||
        disqualificationOf(file, sitting.judge) ||
        !(await isFree(tx, profile, sitting, attendees))
      )
        continue;
      await putOnCalendar(file, { type, sittingId: sitting.id, confirmed: true });
      return true;
    }
  }
  return false;
}

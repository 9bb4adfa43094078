import {
  addDays,
  addMinutes,
  instantAt,
  refuse,
  type CourtDay,
  type Instant,
} from '@courtroll/kernel';
import type { Profile } from './profile';

const TWO_DAYS_MINUTES = 48 * 60;

export interface ClockTime {
  readonly day: CourtDay;
  readonly time: string;
}

/** Absent where a change of the clocks skips or repeats the time. */
export function findInstant({ settings }: Profile, { day, time }: ClockTime): Instant | undefined {
  try {
    return instantAt(day, time, settings.timeZone);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export function requireInstant(
  profile: Profile,
  { day, time }: ClockTime,
  field = 'time',
): Instant {
  const found = findInstant(profile, { day, time });
  if (found) return found;
  const noon = (offset: number): Instant =>
    instantAt(addDays(day, offset), '12:00', profile.settings.timeZone);
  if (noon(1) < addMinutes(noon(-1), TWO_DAYS_MINUTES)) {
    const message = `There is no ${time} on ${day}: the clocks go forward past it.`;
    return refuse('INVALID', 'TIME_DOES_NOT_EXIST', message, field);
  }
  const message = `${time} comes twice on ${day}, when the clocks go back. Choose another time.`;
  return refuse('INVALID', 'TIME_IS_AMBIGUOUS', message, field);
}

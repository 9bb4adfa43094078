import type { ReactNode } from 'react';
import { formatDay, formatLongDay } from '../format/days';
import { counted, joined } from '../format/words';
import { useCourt } from '../session/session';
import { Tag } from '../ui/Notice';
import type { Hearing, Setting, Sitting } from './query';

/** Staff are warned once no more than this share of a sitting is left. */
const NEARLY_FULL = 0.2;

export const shortWeekday = (day: string): string => formatLongDay(day).slice(0, 3);

/** As in "Tue 03/10/2026 09:00". */
export function when({ day, time }: Pick<Setting, 'day' | 'time'>): string {
  return `${shortWeekday(day)} ${formatDay(day)} ${time}`;
}

export function where({ judge, room }: Pick<Setting, 'judge' | 'room'>): string {
  return joined([judge.name, room.name]);
}

export const pathToSitting = (id: string): string => `/calendar/sittings/${id}`;

/** Whether a sitting can still be booked. One that is past says nothing. */
export function Availability({ sitting }: { sitting: Sitting }): ReactNode {
  const { today } = useCourt();
  const { isCancelled, day, placesLeft, cap, lastBookingDay } = sitting;
  if (isCancelled) return <Tag tone="critical">Canceled</Tag>;
  if (day < today) return null;
  if (placesLeft === 0) return <Tag tone="critical">Full</Tag>;
  if (lastBookingDay < today) return <Tag>Booking closed</Tag>;
  const tone = placesLeft <= Math.ceil(cap * NEARLY_FULL) ? 'warning' : 'good';
  return <Tag tone={tone}>{counted(placesLeft, 'place')} left</Tag>;
}

export function HearingStatus({ hearing: { status, setting } }: { hearing: Hearing }): ReactNode {
  const { today } = useCourt();
  if (status === 'HELD') return <Tag tone="good">Held</Tag>;
  if (status === 'VACATED') return <Tag>Vacated</Tag>;
  return setting.day < today ? <Tag tone="warning">No result</Tag> : <Tag tone="info">Set</Tag>;
}

import {
  choice,
  code,
  courtDay,
  distinct,
  line,
  plainCode,
  refuse,
  timeOfDay,
} from '@courtroll/kernel';
import { z } from 'zod';
import { caseTypes, flag, table } from './columns';

export const MAX_SITTING_CAP = 200;
const MINUTES_IN_DAY = 24 * 60;

export const weekday = choice('Weekday', 'A day of the week.', {
  MONDAY: 'Monday.',
  TUESDAY: 'Tuesday.',
  WEDNESDAY: 'Wednesday.',
  THURSDAY: 'Thursday.',
  FRIDAY: 'Friday.',
  SATURDAY: 'Saturday.',
  SUNDAY: 'Sunday.',
});
export type Weekday = z.output<typeof weekday>;

export const weekOfMonth = choice('WeekOfMonth', 'Which of a month’s Mondays, say, is meant.', {
  FIRST: 'The one on the 1st to 7th.',
  SECOND: 'The one on the 8th to 14th.',
  THIRD: 'The one on the 15th to 21st.',
  FOURTH: 'The one on the 22nd to 28th.',
  FIFTH: 'The one after the 28th, in months that have one.',
  LAST: 'The last, whether fourth or fifth.',
});
export type WeekOfMonth = z.output<typeof weekOfMonth>;

export const closedDayKind = choice('ClosedDayKind', 'Why the court is closed on a day.', {
  LEGAL_HOLIDAY: 'A holiday that the rules of procedure name.',
  STATE_HOLIDAY: 'Any other day that the state declares a holiday.',
  OFFICE_CLOSURE: 'The clerk’s office is shut, as for a storm or for training.',
});

export const neededUntil = choice('NeededUntil', 'What makes a type of hearing needless.', {
  DISPOSAL: 'The case is decided, as for an arraignment or a trial.',
  PAYMENT: 'The case is paid in full, as for a payment review.',
  CLOSURE: 'The case is closed or dismissed, as for a sentencing.',
});

export const lengthInMinutes = z
  .int()
  .min(1, 'must be at least 1 minute')
  .max(720, 'cannot be longer than 720 minutes');

export const CALENDAR_TABLES = {
  rooms: table('Room', 'A courtroom, or a video link that serves as one.', {
    isVideo: flag('Whether hearings in it are held by video.'),
    directions: line(300).optional().describe('Where it is, or how to join it.'),
  }),
  hearingTypes: table('HearingType', 'A kind of hearing.', {
    minutes: lengthInMinutes.describe('How many minutes one usually takes.'),
    neededUntil: neededUntil.default('DISPOSAL').describe('What vacates it, besides closing.'),
    needsOfficer: flag('Whether the citing officer usually has to attend.'),
    vacatedBy: distinct(plainCode, 20).default([]).describe('Entry codes that vacate it.'),
    caseTypes,
  }),
  recurringSittings: table('RecurringSitting', 'A block of court time that cases are set in.', {
    weekdays: distinct(weekday, 7).min(1, 'needs at least one day').describe('Its days.'),
    weeks: distinct(weekOfMonth, 6).default([]).describe('Its weeks. Empty means every week.'),
    time: timeOfDay.describe('When it begins by the court’s clock, as HH:MM.'),
    minutes: lengthInMinutes.describe('How many minutes it lasts.'),
    judge: code.describe('Who sits.'),
    room: plainCode.describe('Where.'),
    hearingTypes: distinct(plainCode, 50).default([]).describe('What it hears. Empty means all.'),
    cap: z.int().min(1).max(MAX_SITTING_CAP).describe('How many hearings it takes.'),
    cutOffDays: z
      .int()
      .min(0)
      .max(365)
      .default(0)
      .describe('Booking needs at least this many days’ notice.'),
  }),
  closedDays: table('ClosedDay', 'A day on which the court is closed, once or every year.', {
    kind: closedDayKind.describe('Why.'),
    day: courtDay.optional().describe('The date, for a closure that happens once.'),
    month: z.int().min(1).max(12).optional().describe('For a yearly one: its month, from 1.'),
    dayOfMonth: z.int().min(1).max(31).optional().describe('For a yearly one: its date.'),
    week: weekOfMonth.optional().describe('For a yearly one with no fixed date: its week.'),
    weekday: weekday.optional().describe('For a yearly one with no fixed date: its day.'),
    isObserved: flag('Whether a Saturday’s also closes the Friday, and a Sunday’s the Monday.'),
  }),
};

/** Diaries are kept by the day, so nothing may run into the next. */
export function requireEndByMidnight({ time, minutes }: { time: string; minutes: number }): void {
  if (Number(time.slice(0, 2)) * 60 + Number(time.slice(3)) + minutes > MINUTES_IN_DAY) {
    const message = `${minutes} minutes from ${time} runs past midnight.`;
    refuse('INVALID', 'RUNS_PAST_MIDNIGHT', message, 'minutes');
  }
}

export function checkClosedDay(row: z.output<typeof CALENDAR_TABLES.closedDays>): void {
  const parts = ['day', 'month', 'dayOfMonth', 'week', 'weekday'] as const;
  const given = parts.filter((part) => row[part] !== undefined).join();
  if (!['day', 'month,dayOfMonth', 'month,week,weekday'].includes(given)) {
    const message = 'Give one date, or a month with its date, or a month with a week and weekday.';
    refuse('INVALID', 'UNCLEAR_CLOSED_DAY', message, 'day');
  }
  const { month, dayOfMonth } = row;
  const inLeapYear = [2024, month, dayOfMonth].map((part) => String(part).padStart(2, '0'));
  if (dayOfMonth && !courtDay.safeParse(inLeapYear.join('-')).success) {
    refuse('INVALID', 'NO_SUCH_DAY', `Month ${month} has no day ${dayOfMonth}.`, 'dayOfMonth');
  }
}

import type { LeaveDocument } from '@courtroll/calendars-projection';
import { closuresOn, TABLES, type Row } from '@courtroll/courts';
import { code, courtDay, distinct, id, type CourtDay } from '@courtroll/kernel';
import {
  daysFrom,
  hearingStatus,
  requirePeriod,
  resourceKind,
  sittingId,
  type Sitting,
} from '@courtroll/scheduling';
import { z } from 'zod';
import { QUERY_COST } from '../../limits';
import './feeds';
import { builder } from '../builder';
import { connection } from '../connection';
import { CourtType } from '../courts';
import { argumentsOf, enumOf, outputOf } from '../derive';
import { hearingsShown, HearingRef } from './hearings';
import { meeting, sittingCriteria, SittingType, type InCourt } from './sittings';

const MAX_CALENDAR_DAYS = 92;

const from = courtDay.describe('The first day.');
const to = courtDay.describe('The last day.');
const openPeriod = { from: from.optional(), to: to.optional() };

interface CalendarDay {
  readonly day: CourtDay;
  readonly closures: readonly Row<'closedDays'>[];
  readonly sittings: readonly InCourt<Sitting>[];
}

const CalendarDayType = builder.objectRef<CalendarDay>('CalendarDay').implement({
  description: 'One day of a court’s calendar.',
  fields: (t) => ({
    day: t.expose('day', { type: 'Day', description: 'The day.' }),
    closures: t.expose('closures', {
      type: [outputOf(TABLES.closedDays)],
      description: 'The holidays and closures that fall on it.',
    }),
    sittings: t.expose('sittings', {
      type: [SittingType],
      description: 'Its sittings, earliest first, whether or not the court is closed.',
    }),
  }),
});

const LeaveType = builder.objectRef<LeaveDocument>('Leave').implement({
  description: 'Days on which someone, or a room, is not to be booked.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The leave.' }),
    kind: t.expose('kind', { type: enumOf(resourceKind), description: 'Who or what is away.' }),
    key: t.exposeString('key', { description: 'Their code, or an attorney’s id.' }),
    name: t.exposeString('name', { description: 'Their name.' }),
    from: t.expose('from', { type: 'Day', description: 'The first day.' }),
    to: t.expose('to', { type: 'Day', description: 'The last day.' }),
    note: t.exposeString('note', { nullable: true, description: 'Anything more.' }),
  }),
});

const calendarArguments = argumentsOf({ from, to, ...sittingCriteria });

builder.objectFields(CourtType, (t) => ({
  calendar: t.field({
    type: [CalendarDayType],
    description: `Each day of a period of at most ${MAX_CALENDAR_DAYS} days, with its sittings.`,
    args: calendarArguments.args,
    async resolve(profile, given, { context }) {
      const criteria = calendarArguments.parse(given);
      requirePeriod(criteria.from, criteria.to, MAX_CALENDAR_DAYS);
      const days = daysFrom(criteria.from, criteria.to);
      context.budget.spend(QUERY_COST + days.length);
      const all = (await context.calendars.sittings(profile, criteria)).filter(meeting(criteria));
      return days.map((day) => ({
        day,
        closures: closuresOn(profile, day),
        sittings: all.filter((one) => one.day === day).map((one) => ({ ...one, profile })),
      }));
    },
  }),
  hearings: connection(t, {
    of: HearingRef,
    description: 'Hearings in the order of the docket: by time, priority and then booking.',
    args: {
      ...openPeriod,
      ...sittingCriteria,
      attorneyId: id.optional().describe('Only those that this attorney has to attend.'),
      officer: code.optional().describe('Only those that this officer has to attend.'),
      sittingId: sittingId.optional().describe('Only those in this sitting.'),
      outsideSittings: z.boolean().default(false).describe('Only those in no sitting.'),
      addOnsOnly: z.boolean().default(false).describe('Only add-ons.'),
      statuses: distinct(hearingStatus, 3)
        .optional()
        .describe('Only those in these statuses. Absent: set or held.'),
    },
    resolve: ({ code: court }, criteria, page, context) =>
      hearingsShown(context, court, criteria, page),
  }),
  leave: connection(t, {
    of: LeaveType,
    description: 'Leave that touches a period, earliest first.',
    args: openPeriod,
    resolve: ({ code: court }, period, page, context) =>
      context.calendars.leave(court, period, page),
  }),
}));

import { neededUntil } from '@courtroll/courts';
import {
  choice,
  code,
  courtDay,
  defineEvent,
  id,
  instant,
  plainCode,
  timeOfDay,
} from '@courtroll/kernel';
import { z } from 'zod';

export const sittingId = z
  .string()
  .refine((given) => {
    const [, template, day] = /^([A-Z0-9_-]{1,30})\.(.{10})$/.exec(given) ?? [];
    return template !== undefined && courtDay.safeParse(day).success;
  }, 'must be a recurring sitting’s code and a day, as in TRAFFIC.2026-03-10')
  .meta({ scalar: 'ID' })
  .describe('The sitting.');

/** When, where and before whom the court sits. */
export const venue = z.object({
  day: courtDay,
  time: timeOfDay,
  minutes: z.int(),
  judge: code,
  room: plainCode,
});
export type Venue = z.output<typeof venue>;

/** The clock time is what the parties were told. The instant is what clashes are decided on. */
const setting = venue.extend({
  startsAt: instant,
  sittingId: sittingId.optional(),
  /** Set on the day itself or after the cut-off, when the docket may be printed already. */
  isAddOn: z.boolean(),
});
export type Setting = z.output<typeof setting>;

export const attendeeKind = choice('AttendeeKind', 'In what capacity someone has to attend.', {
  PARTICIPANT: 'As a party, witness or other participant in the case.',
  ATTORNEY: 'As counsel of record.',
  OFFICER: 'As the citing officer.',
});

/** A participant goes by their label here, since their name may later become confidential. */
const attendee = z.object({ kind: attendeeKind, key: z.string(), name: z.string() });
export type Attendee = z.output<typeof attendee>;

export const obstacleKind = choice('ObstacleKind', 'What can stand in the way of a booking.', {
  SITTING_CANCELLED: 'The sitting is canceled.',
  SITTING_FULL: 'The sitting has reached its cap.',
  SITTING_CLOSED: 'The sitting’s cut-off has passed.',
  COURT_CLOSED: 'It is a holiday, a closure or a weekend.',
  ON_LEAVE: 'Someone who is needed is on leave, or the room is out of use.',
  CLASH: 'Someone who is needed, or the room, is taken.',
});
export type ObstacleKind = z.output<typeof obstacleKind>;

/** Only kinds are kept: a clash's particulars may name a case that this one's readers may not see. */
export const override = z
  .object({
    obstacles: z.array(obstacleKind).describe('What stood in the way.'),
    reason: z.string().describe('Why it was booked all the same.'),
  })
  .meta({ title: 'CalendarOverride', description: 'A booking made in spite of the calendar.' });
export type Override = z.output<typeof override>;

/** As it was given, needed or not. The cases that are heard with this one may need it. */
const overrideReason = z.string().optional();

export const HearingSet = defineEvent('HearingSet', {
  description: 'A hearing was put on the calendar.',
  clear: {
    hearingId: id,
    type: plainCode,
    neededUntil,
    vacatedBy: z.array(plainCode),
    priority: z.int(),
    setting,
  },
  fields: {
    typeName: z.string(),
    purpose: z.string().optional(),
    attendees: z.array(attendee),
    override: override.optional(),
    overrideReason,
  },
});

export const HearingContinued = defineEvent('HearingContinued', {
  description: 'A hearing was reset, by itself or with its whole sitting.',
  clear: { hearingId: id, setting, withSitting: z.boolean() },
  fields: {
    requestedBy: z.string(),
    reason: z.string(),
    override: override.optional(),
    overrideReason,
  },
});

export const HearingVacated = defineEvent('HearingVacated', {
  description: 'A hearing was taken off the calendar.',
  clear: { hearingId: id },
  fields: { reason: z.string() },
});

export const HearingRestored = defineEvent('HearingRestored', {
  description: 'A hearing came back, when the cancellation of its sitting was undone.',
  clear: { hearingId: id },
  fields: { reason: z.string(), override: override.optional() },
});

export const HearingHeld = defineEvent('HearingHeld', {
  description: 'A hearing took place.',
  clear: { hearingId: id, presidedBy: code },
  fields: { note: z.string().optional() },
});

export const HearingAttendeesChanged = defineEvent('HearingAttendeesChanged', {
  description: 'Who has to attend a hearing changed, as counsel came or went.',
  clear: { hearingId: id },
  fields: { attendees: z.array(attendee) },
});

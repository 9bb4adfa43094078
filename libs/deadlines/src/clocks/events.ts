import { choice, compoundId, courtDay, defineEvent, id, plainCode } from '@courtroll/kernel';
import { z } from 'zod';
import { trigger } from '../events';

export const ClockStarted = defineEvent('ClockStarted', {
  description: 'Time began to run under a time limit, such as speedy trial.',
  clear: {
    clockId: id,
    rule: plainCode,
    trigger,
    participantId: id.optional(),
    limitDays: z.int(),
    warnDays: z.int(),
    ignoresClosedDays: z.boolean(),
    stopsOnWarrant: z.boolean(),
    stopsWhileInactive: z.boolean(),
    metByHearings: z.array(plainCode),
    isHardStop: z.boolean(),
  },
  fields: { name: z.string(), startedBy: z.string() },
});

export const exclusionCause = choice('ExclusionCause', 'Why time is not counted.', {
  ORDER: 'The court excluded it.',
  WARRANT: 'A warrant was outstanding.',
  INACTIVE: 'The case was inactive.',
  DISPOSED: 'A disposition stood that has since been vacated.',
  PROGRAMME: 'The defendant was enrolled in a program.',
});

export const TimeExcluded = defineEvent('TimeExcluded', {
  description: 'A period was excluded from a clock, or an excluded period was given other days.',
  clear: {
    clockId: id,
    exclusionId: compoundId,
    cause: exclusionCause,
    /** The clock counts this day, and none after it up to and including `to`. */
    from: courtDay,
    /** Absent while the clock stays stopped. */
    to: courtDay.optional(),
  },
  fields: { reason: z.string() },
});

export const ClockLimitChanged = defineEvent('ClockLimitChanged', {
  description: 'A clock was allowed another number of days.',
  clear: { clockId: id, limitDays: z.int() },
  fields: { reason: z.string() },
});

export const ClockEnded = defineEvent('ClockEnded', {
  description: 'A clock stopped for good, as when trial began.',
  clear: { clockId: id, on: courtDay, byHand: z.boolean() },
  fields: { reason: z.string() },
});

export const ClockRevived = defineEvent('ClockRevived', {
  description: 'What had ended a clock was undone. It counts as though it had never ended.',
  clear: { clockId: id },
  fields: { reason: z.string() },
});

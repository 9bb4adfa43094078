import { deadlineTrigger, neededUntil } from '@courtroll/courts';
import {
  choice,
  compoundId,
  courtDay,
  defineEvent,
  id,
  instant,
  plainCode,
} from '@courtroll/kernel';
import { z } from 'zod';
import { due, period } from './reckoning';

/** The fact that time is counted from. What it starts stands or falls with it. */
export const trigger = z.object({
  kind: deadlineTrigger,
  on: courtDay,
  at: instant.optional(),
  entry: z.int().optional(),
  hearingId: id.optional(),
});
export type Trigger = z.output<typeof trigger>;

const filed = z.object({ code: plainCode, entry: z.int(), on: courtDay, filerId: id.optional() });
export type Filed = z.output<typeof filed>;

export const DeadlineSet = defineEvent('DeadlineSet', {
  description: 'Something became due, by rule or by hand.',
  clear: {
    deadlineId: id,
    rule: plainCode.optional(),
    /** Absent for one set by hand. */
    trigger: trigger.optional(),
    period: period.optional(),
    due,
    warnDays: z.int(),
    participantId: id.optional(),
    staffRole: plainCode.optional(),
    metByEntries: z.array(plainCode),
    needsEveryEntry: z.boolean(),
    metByHearings: z.array(plainCode),
    /** Absent where it lasts until something meets it, whatever becomes of the case. */
    neededUntil: neededUntil.optional(),
    /** A duty kept elsewhere, such as a term of a sentence, which alone can meet it. */
    duty: compoundId.optional(),
  },
  fields: {
    name: z.string(),
    startedBy: z.string().optional(),
    /** Entries that were on file before it was set, as an answer may be before the return of service. */
    filed: z.array(filed),
  },
});

export const moveCause = choice('DeadlineMoveCause', 'Why a deadline changed.', {
  ORDER: 'Someone extended or shortened it.',
  HEARING: 'The hearing that it is counted from was reset.',
  SENTENCE: 'The sentence that orders it changed.',
  CLOSURE: 'The court turned out to be closed on its last day.',
});

export const DeadlineMoved = defineEvent('DeadlineMoved', {
  description: 'A deadline was given another day. The earlier one stays in its history.',
  clear: { deadlineId: id, due, cause: moveCause, trigger: trigger.optional() },
  fields: { reason: z.string() },
});

export const DeadlineMissed = defineEvent('DeadlineMissed', {
  description: 'A deadline passed without being met.',
  clear: { deadlineId: id, due },
});

export const deadlineStatus = choice('DeadlineStatus', 'Where a deadline stands.', {
  OPEN: 'Still to be met. It may be overdue.',
  MET: 'Done, in time or late.',
  LAPSED: 'No longer needed.',
});
export type DeadlineStatus = z.output<typeof deadlineStatus>;

export const DeadlineStatusChanged = defineEvent('DeadlineStatusChanged', {
  description: 'A deadline was met, lapsed, or opened again.',
  clear: { deadlineId: id, status: deadlineStatus, on: courtDay, byHand: z.boolean() },
  fields: { reason: z.string() },
});

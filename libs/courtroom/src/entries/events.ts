import { code, courtDay, defineEvent, id, timeOfDay } from '@courtroll/kernel';
import { z } from 'zod';
import { effect } from '../rehearsal';
import { caseEntry, proceeding } from './entry';

const about = { entryId: id, hearingId: id.optional(), participantId: id.optional(), on: courtDay };

export const BenchEntryProposed = defineEvent('BenchEntryProposed', {
  description: 'A clerk keyed an entry that changes nothing until a judge approves it.',
  clear: about,
  fields: { keyed: caseEntry, effect, caseIds: z.array(id) },
});

export const BenchEntryReturned = defineEvent('BenchEntryReturned', {
  description: 'An entry that awaited approval was sent back, or withdrawn.',
  clear: { entryId: id },
  fields: { reason: z.string() },
});

export const BenchEntryPosted = defineEvent('BenchEntryPosted', {
  description: 'What happened in court was put on the record, with its preliminary minutes.',
  clear: {
    ...about,
    presidedBy: code,
    calledAt: timeOfDay.optional(),
    startedAt: timeOfDay.optional(),
    endedAt: timeOfDay.optional(),
    recording: proceeding.recording,
    /** The counts that were pleaded to, and those that were decided or sentenced. */
    pleaded: z.array(id),
    decided: z.array(id),
  },
  fields: {
    title: z.string(),
    recordingReference: z.string().optional(),
    /** As the register would name them, so a confidential participant goes by their label. */
    appeared: z.array(z.string()),
    effect,
    notes: z.string().optional(),
  },
});

export const MinutesRevised = defineEvent('MinutesRevised', {
  description: 'The clerk’s notes in preliminary minutes were rewritten.',
  clear: { entryId: id },
  fields: { notes: z.string().optional() },
});

export const MinutesFinalised = defineEvent('MinutesFinalised', {
  description: 'Minutes became final, and were docketed.',
  clear: { entryId: id, entry: z.int() },
});

import { entryKind } from '@courtroll/courts';
import { courtDay, defineEvent, id, plainCode, timeOfDay } from '@courtroll/kernel';
import { z } from 'zod';

export const EntryDocketed = defineEvent('EntryDocketed', {
  description: 'An entry was made in a case’s register of actions.',
  clear: {
    number: z.int(),
    code: plainCode,
    kind: entryKind,
    filedOn: courtDay,
    automatic: z.boolean(),
    electronic: z.boolean(),
    financial: z.boolean(),
    strikable: z.boolean(),
    /** The number of the motion that this entry responds to or rules on. */
    answers: z.int().optional(),
  },
  fields: {
    title: z.string(),
    text: z.string().optional(),
    result: z.string().optional(),
    filedTime: timeOfDay.optional(),
    filerId: id.optional(),
    filerName: z.string().optional(),
    /** Participants. Empty means all. */
    concerns: z.array(id),
    carriedFrom: z.object({ caseId: id, caseNumber: z.string(), number: z.int() }).optional(),
    carriedTo: z.array(z.object({ caseId: id, number: z.int() })).optional(),
  },
});

export const EntryStruck = defineEvent('EntryStruck', {
  description:
    'An entry was struck as mistaken, with whatever it recorded. It stays in the register.',
  clear: {
    number: z.int(),
    /** The struck entry that this one depended on, and that brings it back if it is restored. */
    along: z.int().optional(),
  },
  fields: { reason: z.string() },
});

export const EntryRestored = defineEvent('EntryRestored', {
  description: 'A struck entry was restored, with whatever it recorded.',
  clear: { number: z.int() },
  fields: { reason: z.string() },
});

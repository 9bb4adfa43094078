import { caseId } from '@courtroll/cases';
import { chargeId, sentenceTerms } from '@courtroll/charges';
import {
  choice,
  code,
  confirmed,
  id,
  line,
  plainCode,
  prose,
  seenRevision,
  timeOfDay,
} from '@courtroll/kernel';
import { settingInput } from '@courtroll/scheduling';
import { z } from 'zod';

export const countOutcome = z
  .object({
    chargeId,
    amendedTo: code.optional().describe('The offence that the count is amended or reduced to.'),
    plea: plainCode.optional().describe('A code from the court’s pleas.'),
    disposition: plainCode.optional().describe('A code from the court’s dispositions.'),
    reason: line(500).optional().describe('Why. A dismissal needs one.'),
    sentence: sentenceTerms.optional().describe('The sentence on this count.'),
  })
  .meta({
    title: 'CountOutcome',
    description: 'What happens to one count. All of it is optional.',
  });
export type CountOutcome = z.output<typeof countOutcome>;

export const countOutcomes = z
  .array(countOutcome)
  .max(100)
  .refine(
    (counts) => new Set(counts.map((one) => one.chargeId)).size === counts.length,
    'lists the same count twice',
  );

export const nextDate = z
  .object({
    type: plainCode.optional().describe('The type of hearing. Absent: this one is continued.'),
    requestedBy: line(200).optional().describe('For a continuance: who asked. Absent: the court.'),
    reason: line(300).optional().describe('What it is for. A continuance needs one.'),
    ...settingInput,
  })
  .omit({ confirmed: true })
  .meta({ title: 'NextDate', description: 'When the defendant is to come back.' });
export type NextDate = z.output<typeof nextDate>;

export const RECORDINGS = {
  AUDIO: 'Audio recording',
  VIDEO: 'Video recording',
  REPORTER: 'Court reporter',
  NONE: 'Not recorded',
};

export const recording = choice('Recording', 'How a hearing was recorded.', RECORDINGS);

export const proceeding = {
  presidedBy: code
    .optional()
    .describe('The judge who sat. Absent: the one the hearing was set before, or the case’s.'),
  startedAt: timeOfDay.optional().describe('When it began, as HH:MM. Absent: when last called.'),
  endedAt: timeOfDay.optional().describe('When it ended. Absent: now, if it was called today.'),
  recording: recording.optional().describe('How it was recorded.'),
  recordingReference: line(200).optional().describe('The reporter, or where on the recording.'),
  notes: prose(10_000).optional().describe('The clerk’s minutes, beyond what is keyed.'),
};

export const caseHeard = z
  .object({
    caseId,
    seenRevision,
    hearingId: id.optional().describe('The hearing. Absent: none was on the calendar.'),
    participantId: id.optional().describe('The defendant. Absent: everyone in the case.'),
    counts: countOutcomes.default([]).describe('What happens to their counts.'),
    skipsNextDate: z.boolean().default(false).describe('The next date is not for this case.'),
  })
  .meta({ title: 'CaseHeard', description: 'One case’s part in an entry from the bench.' });

/** All that an entry does in one case, and nothing of any other. */
export const caseEntry = caseHeard
  .pick({ hearingId: true, participantId: true, counts: true })
  .extend({ ...proceeding, next: nextDate.optional(), isFinal: z.boolean(), confirmed });
export type CaseEntry = z.output<typeof caseEntry>;

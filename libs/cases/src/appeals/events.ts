import { choice, courtDay, defineEvent, id } from '@courtroll/kernel';
import { z } from 'zod';

export const APPEAL_STATUSES = {
  FILED: 'The notice of appeal is filed.',
  RECORD_IN_PREPARATION: 'The record is being prepared.',
  RECORD_SENT: 'The record has gone to the appellate court.',
  AFFIRMED: 'The decision was affirmed.',
  REVERSED: 'The decision was reversed.',
  REMANDED: 'The case was sent back.',
  DISMISSED: 'The appeal was dismissed or withdrawn.',
};
export const appealStatus = choice('AppealStatus', 'Where an appeal stands.', APPEAL_STATUSES);
export type AppealStatus = z.output<typeof appealStatus>;

export const AppealFiled = defineEvent('AppealFiled', {
  description: 'A notice of appeal was filed.',
  clear: { appealId: id, filedOn: courtDay },
  fields: { appellantId: id.optional(), appellantName: z.string(), appellateCourt: z.string() },
});

export const AppealAdvanced = defineEvent('AppealAdvanced', {
  description: 'An appeal entered a status.',
  clear: { appealId: id, status: appealStatus, on: courtDay },
  fields: { appellateNumber: z.string().optional(), note: z.string().optional() },
});

export const TranscriptOrdered = defineEvent('TranscriptOrdered', {
  description: 'A transcript was ordered for an appeal.',
  clear: { appealId: id, transcriptId: id, orderedOn: courtDay, dueOn: courtDay },
  fields: { proceeding: z.string(), reporter: z.string().optional() },
});

export const TranscriptReceived = defineEvent('TranscriptReceived', {
  description: 'An ordered transcript was filed.',
  clear: { appealId: id, transcriptId: id, on: courtDay },
});

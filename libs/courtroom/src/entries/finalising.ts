import { caseIds, defineCaseCommand, loadSeveralCases, type CaseFile } from '@courtroll/cases';
import { defineCommand, id, joined, refuse } from '@courtroll/kernel';
import { sentence } from '@courtroll/scheduling';
import { z } from 'zod';
import { proceeding, RECORDINGS } from './entry';
import { MinutesFinalised, MinutesRevised } from './events';
import { minutesSlice, type Minutes } from './minutes';

function preliminary(file: CaseFile, entryId: string): Minutes {
  const minutes =
    file.state(minutesSlice).posted.find((one) => one.entryId === entryId) ??
    refuse('NOT_FOUND', 'UNKNOWN_BENCH_ENTRY', 'This case has no such minutes.', 'entryId');
  if (minutes.entry) refuse('BLOCKED', 'MINUTES_ARE_FINAL', 'These minutes are final.');
  return minutes;
}

export function howHeld({ startedAt, endedAt, recording, recordingReference }: Minutes): string {
  return joined([
    startedAt && `Began at ${startedAt}.`,
    endedAt && `Ended at ${endedAt}.`,
    recording && sentence(joined([RECORDINGS[recording], recordingReference], ': ')),
  ]);
}

export function finalise(file: CaseFile, entryId: string): void {
  const minutes = preliminary(file, entryId);
  const { on, title, presidedBy, participantId, appeared, notes } = minutes;
  const entry = file.docket({
    ...{ code: 'MINUTES', title: 'Minutes', on, concerns: participantId ? [participantId] : [] },
    text: joined([
      `${title}, before ${sentence(file.profile.nameOf('judges', presidedBy))}`,
      howHeld(minutes),
      appeared.length > 0 && `Present: ${sentence(appeared.join('; '))}`,
      notes,
    ]),
  });
  file.record(MinutesFinalised, { entryId, entry });
}

export const reviseMinutes = defineCaseCommand({
  name: 'reviseMinutes',
  description: 'Rewrites the clerk’s notes in minutes that are still preliminary.',
  permission: 'RECORD_OUTCOMES',
  evenIfClosed: true,
  input: { entryId: id.describe('The entry from the bench.'), notes: proceeding.notes },
  decide(input, file) {
    preliminary(file, input.entryId);
    file.record(MinutesRevised, input);
  },
});

export const finaliseMinutes = defineCommand({
  name: 'finaliseMinutes',
  description: 'Makes the preliminary minutes of some cases final, and dockets them.',
  permission: 'RECORD_OUTCOMES',
  input: z.object({
    caseIds,
    entryId: id.optional().describe('Only those of this entry. Absent: all that are preliminary.'),
  }),
  result: z.object({ minutes: z.int().describe('How many became final.') }),
  load: loadSeveralCases,
  decide(input, { files }) {
    const due = files.flatMap((file) =>
      file
        .state(minutesSlice)
        .posted.filter(({ entry, entryId }) => !entry && entryId === (input.entryId ?? entryId))
        .map(({ entryId }) => ({ file, entryId })),
    );
    if (due.length === 0)
      refuse('BLOCKED', 'MINUTES_ARE_FINAL', 'No such minutes are preliminary.');
    for (const { file, entryId } of due) finalise(file, entryId);
    return { minutes: due.length };
  },
});

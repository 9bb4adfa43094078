import { assign, caseIds, inEachCase, loadSeveralCases, type CaseFile } from '@courtroll/cases';
import { code, confirmed, defineCommand, reason, refuse } from '@courtroll/kernel';
import { awaitedHearings, continueHearing, unbook, type Hearing } from '@courtroll/scheduling';
import { z } from 'zod';
import { draw, refuseAsUndrawn } from './drawing';

const moving = {
  caseIds,
  reason,
  movesHearings: z
    .boolean()
    .default(false)
    .describe(
      'Also put before the new judge, at the same time and place, the old judge’s hearings that are outside any sitting.',
    ),
  overrideReason: continueHearing.input.shape.overrideReason,
  confirmed,
};
type Moving = z.output<z.ZodObject<typeof moving>>;

/** A hearing in a sitting belongs to whoever takes that sitting, so it stays. */
function beforeFormerJudge(file: CaseFile): Hearing[] {
  const former = file.case.judges.at(-2)?.judge;
  return awaitedHearings(file).filter(
    ({ setting: { sittingId, judge, startsAt } }) =>
      !sittingId && judge === former && startsAt > file.tx.now,
  );
}

async function bringHearings(files: readonly CaseFile[], input: Moving): Promise<void> {
  if (!input.movesHearings) return;
  // All leave the diaries first, or cases that share a slot would clash with each other over its room.
  for (const file of files) {
    file.tx.authorise(file.scope, 'SET_HEARINGS');
    for (const hearing of beforeFormerJudge(file)) await unbook(file, hearing);
  }
  await inEachCase(files, async (file) => {
    const judge = file.case.judges.at(-1)?.judge;
    for (const { id: hearingId, setting } of beforeFormerJudge(file)) {
      const moved = { ...input, ...setting, judge, hearingId, requestedBy: 'The court' };
      await continueHearing.decide({ ...moved, caseId: file.id }, file, file.tx);
    }
  });
}

export const reassignCases = defineCommand({
  name: 'reassignCases',
  description: 'Moves a caseload to another judge, or shares it out by drawing for each case.',
  permission: 'EDIT_CASES',
  input: z.object({
    ...moving,
    judge: code.optional().describe('The judge. Absent: one is drawn for each case.'),
  }),
  result: z.object({}),
  load: loadSeveralCases,
  async decide(input, { files }) {
    await inEachCase(files, async (file) => {
      file.requireOpen();
      if (input.judge) assign(file, input.judge, file.profile.today, input.reason);
      else if (!(await draw(file, input.reason))) refuseAsUndrawn('judge');
    });
    await bringHearings(files, input);
    return {};
  },
});

export const returnCasesToFormerJudge = defineCommand({
  name: 'returnCasesToFormerJudge',
  description: 'Undoes a reassignment, by giving each case back to the judge who had it before.',
  permission: 'EDIT_CASES',
  input: z.object(moving),
  result: z.object({}),
  load: loadSeveralCases,
  async decide(input, { files }) {
    await inEachCase(files, (file) => {
      file.requireOpen();
      const former =
        file.case.judges.at(-2) ??
        refuse('BLOCKED', 'NO_FORMER_JUDGE', 'It has had no other judge.');
      assign(file, former.judge, file.profile.today, input.reason);
    });
    await bringHearings(files, input);
    return {};
  },
});

import { classify, happenedOn, placement } from '@courtroll/cases';
import { courtCode, loadProfile } from '@courtroll/courts';
import {
  accessLevel,
  courtDay,
  defineCommand,
  defineEvent,
  id,
  line,
  plainCode,
  reason,
} from '@courtroll/kernel';
import { z } from 'zod';

export const FilingDeclined = defineEvent('FilingDeclined', {
  description: 'A matter offered for filing was declined, and got no case number.',
  clear: { caseType: plainCode, level: accessLevel, on: courtDay },
  fields: { title: z.string(), filer: z.string(), reason: z.string() },
});

export const declineFiling = defineCommand({
  name: 'declineFiling',
  description:
    'Records that a matter was offered and not accepted, and why. It uses no case number.',
  permission: 'OPEN_CASES',
  input: z.object({
    court: courtCode,
    caseType: placement.caseType,
    title: line(300).describe('What the papers call the matter.'),
    filer: line(200).describe('Who offered it.'),
    reason,
    on: happenedOn,
  }),
  result: z.object({ declinedId: id.describe('The record of the refusal.') }),
  load: ({ court }, tx) => loadProfile(tx, court),
  async decide(input, profile, tx) {
    const on = profile.pastDay(input.on, 'on');
    const { level } = classify(tx, profile, input, on).classification;
    const declinedId = tx.newId();
    const stream = await tx.read({ name: `declined-${declinedId}` });
    stream.record(FilingDeclined, { ...input, level, on }, { effectiveOn: on });
    return { declinedId };
  },
});

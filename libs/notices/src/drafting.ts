import { caseOf, defineCaseCommand, EntryDocketed, type CaseFile } from '@courtroll/cases';
import { PURPOSES, type PaperPurpose } from '@courtroll/courts';
import {
  accessLevel,
  cents,
  code,
  courtDay,
  defineConsequence,
  id,
  line,
  plainCode,
  prose,
  refuse,
} from '@courtroll/kernel';
import {
  chosenRecipient,
  issue,
  partiesAndCounsel,
  queueOrder,
  recipientInput,
  wordingsInput,
  type MergeValue,
  type PaperRequest,
  type Template,
} from '@courtroll/papers';
import { z } from 'zod';
import { hearingsInWords, hearingsToCome } from './hearing-words';
import { isByImport } from './importing';

const MAX_RECIPIENTS = 50;

const typedValue = z
  .object({
    field: line(40).describe('One of the fields that the template’s purpose supplies.'),
    text: prose(10_000).optional().describe('Its value, if that is text.'),
    day: courtDay.optional().describe('Its value, if that is a day.'),
    cents: cents.optional().describe('Its value, if that is an amount.'),
  })
  .meta({ title: 'MergeValue', description: 'What to put in one field.' });

/** All that the merged words depend on, so that a preview and the paper agree. */
export const merging = {
  template: plainCode.describe('A code from the court’s templates.'),
  subjectId: id.optional().describe('The participant it is about. Absent: the only defendant.'),
  judge: code.optional().describe('The judge who is to sign. Absent: the assigned one.'),
  values: z.array(typedValue).max(20).default([]).describe('The fields that the case cannot fill.'),
};

/** The fields of a purpose that someone who drafts by hand must supply. */
export function typedFields(purpose: PaperPurpose): string[] {
  return Object.keys(PURPOSES[purpose].fields).filter((field) => field !== 'hearings');
}

/** A paper that says "warrant" with no warrant behind it could never be recalled. */
export function mayBeDraftedByHand(purpose: PaperPurpose): boolean {
  return purpose !== 'WARRANT';
}

function requestFrom(file: CaseFile, template: Template): Omit<PaperRequest, 'to'> {
  const values = { hearings: hearingsInWords(file, hearingsToCome(file)) };
  return { purpose: template.purpose, template, values };
}

export function draftRequest(
  file: CaseFile,
  input: z.output<z.ZodObject<typeof merging>>,
): Omit<PaperRequest, 'to'> {
  const template = file.code('templates', input.template, 'template');
  if (!mayBeDraftedByHand(template.purpose))
    refuse('INVALID', 'NOT_BY_HAND', 'This paper is made by issuing a warrant.', 'template');
  const typed = input.values.map(({ field, text, day, cents: amount }, at) => {
    if (!typedFields(template.purpose).includes(field))
      refuse('INVALID', 'UNKNOWN_FIELD', `This paper has no field ${field}.`, `values.${at}.field`);
    const value: MergeValue | undefined =
      text ?? (day && { day }) ?? (amount === undefined ? undefined : { cents: amount });
    return [field, value] as const;
  });
  const request = requestFrom(file, template);
  return {
    ...request,
    subjectId: input.subjectId && file.participant(input.subjectId, 'subjectId').id,
    judge: input.judge && file.code('judges', input.judge, 'judge').code,
    values: { ...request.values, ...Object.fromEntries(typed) },
  };
}

async function issueOrQueue(file: CaseFile, request: PaperRequest): Promise<string | undefined> {
  if (PURPOSES[request.purpose].signing !== 'CLERK') return queueOrder(file, request);
  const hearings = request.purpose === 'HEARING_NOTICE' ? hearingsToCome(file) : [];
  return issue(file, { ...request, hearingIds: hearings.map((hearing) => hearing.id) });
}

export const draftPaper = defineCaseCommand({
  name: 'draftPaper',
  description:
    'Makes a paper from a template. A notice is docketed and issued at once; an order or form waits for a judge.',
  permission: 'FILE_ENTRIES',
  evenIfClosed: true,
  input: {
    ...merging,
    to: z
      .array(recipientInput)
      .max(MAX_RECIPIENTS, `cannot list more than ${MAX_RECIPIENTS}`)
      .default([])
      .describe('Who gets a copy.'),
    wordings: wordingsInput
      .optional()
      .describe('All that it is to say, in place of the merged text.'),
    level: accessLevel.default('PUBLIC').describe('PUBLIC leaves it as open as its case is.'),
  },
  result: { paperId: id.optional().describe('The paper.') },
  async decide({ wordings, level, ...input }, file) {
    const request = draftRequest(file, input);
    if (request.purpose === 'HEARING_NOTICE' && hearingsToCome(file).length === 0)
      refuse(
        'BLOCKED',
        'NO_HEARING_SET',
        'This case has no hearing to give notice of.',
        'template',
      );
    const to = input.to.map((one, at) => chosenRecipient(file, one, `to.${at}`));
    return { paperId: await issueOrQueue(file, { ...request, to, wordings, level }) };
  },
});

export const entriesIssueTheirPapers = defineConsequence([EntryDocketed], async (event, tx) => {
  const { code: entryCode, automatic, concerns, carriedFrom } = event.data;
  if (automatic || carriedFrom) return;
  const file = await caseOf(tx, event);
  if (isByImport(file, event)) return;
  const templates = file.profile
    .rowsFor('templates', file.case.caseType)
    .filter((row) => row.entryCodes.includes(entryCode) && mayBeDraftedByHand(row.purpose));
  const about = file.participants.filter((one) => concerns.includes(one.id));
  for (const template of templates) {
    const subjectId = about.length === 1 ? about[0]?.id : undefined;
    await issueOrQueue(file, {
      ...requestFrom(file, template),
      subjectId,
      to: partiesAndCounsel(file),
    });
  }
});

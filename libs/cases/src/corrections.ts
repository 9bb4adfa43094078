import { identifierKey } from '@courtroll/courts';
import {
  confirmed,
  defineCommand,
  isAnyOf,
  joined,
  line,
  reason,
  refuse,
  refuseIfStale,
  requireConfirmation,
  seenRevision,
} from '@courtroll/kernel';
import { z } from 'zod';
import { caseIds, defineCaseCommand, loadSeveralCases } from './case-command';
import { CaseReclassified, CaseRenumbered } from './events';
import { linksSlice } from './links/links';
import { takeNumber } from './numbering';
import { classify, placement } from './opening';
import { recastParties } from './participants/recasting';

export const reclassifyCase = defineCaseCommand({
  name: 'reclassifyCase',
  description: 'Replaces a case’s type, category and location. It keeps its number.',
  permission: 'CORRECT_CASES',
  evenIfClosed: true,
  input: { ...placement, reason, confirmed, seenRevision },
  async decide(input, file) {
    const { tx, profile, case: was } = file;
    refuseIfStale(
      file.stream,
      input.seenRevision,
      'the type of this case',
      isAnyOf(CaseReclassified),
    );
    const { type, classification } = classify(tx, profile, input, profile.today);
    if (type.level !== was.level) {
      const { parentId, childIds } = file.state(linksSlice);
      if (parentId ?? childIds.length > 0) {
        const message =
          'Consolidated cases share entries, so they share an access level. Undo the consolidation first.';
        refuse('BLOCKED', 'CASE_IS_CONSOLIDATED', message, 'caseType');
      }
    }
    if (type.level === 'PUBLIC' && was.level !== 'PUBLIC') {
      requireConfirmation(
        input.confirmed,
        'CASE_BECOMES_PUBLIC',
        'The case and its whole register will become public.',
      );
    }
    file.record(CaseReclassified, { ...classification, reason: input.reason });
    recastParties(file);
    const place = input.location && `at ${profile.nameOf('locations', input.location)}`;
    const category = input.category && `(${profile.nameOf('categories', input.category)})`;
    const text = `Now ${joined([type.name, category, place])}. ${input.reason}`;
    file.docket({ code: 'CASE_RECLASSIFIED', title: 'Case reclassified', text });
    // Roles can be limited to a case type, so any change of type may hide the case from someone.
    if (type.code !== was.caseType) await tx.restrict();
  },
});

/** `2026-CV-000098` and three cases give 98, 99 and 100. */
function runFrom(firstNumber: string, length: number): string[] {
  const [, prefix = '', digits = '', suffix = ''] =
    /^(.*?)(\d{1,12})(\D*)$/.exec(firstNumber) ?? [];
  if (length === 1) return [firstNumber];
  if (!digits)
    refuse('INVALID', 'WRONG_FORMAT', 'A run of numbers needs digits to count up.', 'firstNumber');
  return Array.from(
    { length },
    (_, at) => prefix + String(Number(digits) + at).padStart(digits.length, '0') + suffix,
  );
}

export const renumberCases = defineCommand({
  name: 'renumberCases',
  description:
    'Corrects the number of one case, or of a run. Earlier numbers still find the cases and are never reused.',
  permission: 'CORRECT_CASES',
  input: z.object({
    caseIds,
    firstNumber: line(40).describe(
      'The first case’s new number. The others count up from it, in order.',
    ),
    reason,
    confirmed,
  }),
  result: z.object({}),
  load: loadSeveralCases,
  async decide(input, { files }, tx) {
    const numbers = runFrom(input.firstNumber.toUpperCase(), files.length);
    const changes: string[] = [];
    for (const [at, file] of files.entries()) {
      const number = numbers[at] ?? '';
      const { number: former, formerNumbers, court } = file.case;
      if (!formerNumbers.map(identifierKey).includes(identifierKey(number))) {
        await takeNumber(tx, court, number, 'firstNumber');
      }
      file.record(CaseRenumbered, { number, reason: input.reason });
      const text = `From ${former} to ${number}. ${input.reason}`;
      file.docket({ code: 'CASE_RENUMBERED', title: 'Case number corrected', text });
      changes.push(`${former} becomes ${number}`);
    }
    requireConfirmation(input.confirmed, 'NUMBERS_CHANGE', `${changes.join('; ')}.`);
    return {};
  },
});

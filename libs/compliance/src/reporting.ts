import { defineCaseCommand, happenedOn, mention } from '@courtroll/cases';
import { TERM_NAMES, type SentenceTerm } from '@courtroll/charges';
import { compoundId, courtDay, joined, prose, refuse, type CourtDay } from '@courtroll/kernel';
import { z } from 'zod';
import { TermReported, termReportKind, type TermReportKind } from './reports';
import { spansOf } from './serving';
import { CONDITIONS, hoursWorked, isOver, servedTerms, TIMED, type ServedTerm } from './terms';

type Measure = 'hours' | 'days' | 'lastDay';

interface Use {
  readonly title: string;
  readonly of: readonly SentenceTerm['kind'][];
  readonly measure?: Measure;
  /** It changes what the court ordered, and is not just news of it. */
  readonly isOrder?: true;
}

const KEPT: Use['of'] = [...CONDITIONS, 'PROBATION'];

export const REPORT_USES: Record<TermReportKind, Use> = {
  HOURS_WORKED: { title: 'Hours worked', of: ['SERVICE'], measure: 'hours' },
  COMPLETED: { title: 'Condition completed', of: CONDITIONS },
  NOT_COMPLYING: { title: 'Non-compliance reported', of: KEPT },
  COMPLYING: { title: 'Compliance resumed', of: KEPT },
  ENDED: { title: 'Term ended', of: ['CUSTODY', 'PROBATION', 'LICENCE_SUSPENSION'] },
  EXCUSED: { title: 'Condition excused', of: CONDITIONS, isOrder: true },
  DAYS_CREDITED: { title: 'Days credited', of: ['CUSTODY'], measure: 'days', isOrder: true },
  DAYS_EXCLUDED: {
    title: 'Days excluded',
    of: ['CUSTODY', 'PROBATION'],
    measure: 'days',
    isOrder: true,
  },
  END_OVERRIDDEN: { title: 'Last day fixed', of: TIMED, measure: 'lastDay', isOrder: true },
  EXTENDED: {
    title: 'Term extended',
    of: ['PROBATION', 'LICENCE_SUSPENSION', 'INTERLOCK'],
    measure: 'lastDay',
    isOrder: true,
  },
};

export function nameOfTerm({ kind, description }: ServedTerm): string {
  return joined([TERM_NAMES[kind], description], ': ');
}

function checkMeasures(use: Use, given: Partial<Record<Measure | 'note', unknown>>): void {
  for (const measure of ['hours', 'days', 'lastDay'] as const) {
    const isWanted = use.measure === measure;
    if (isWanted !== (given[measure] !== undefined))
      refuse(
        'INVALID',
        'WRONG_MEASURE',
        isWanted ? 'Is required.' : 'This kind of report has none.',
        measure,
      );
  }
  if (use.isOrder && !given.note) refuse('INVALID', 'REASON_REQUIRED', 'Say why.', 'note');
}

function checkLastDay(
  theirs: readonly ServedTerm[],
  termId: string,
  kind: TermReportKind,
  lastDay: CourtDay,
): void {
  const { startsOn, endsOn } = spansOf(theirs).get(termId) ?? {};
  if (startsOn && lastDay < startsOn)
    refuse('INVALID', 'ENDS_BEFORE_START', `It only starts on ${startsOn}.`, 'lastDay');
  if (kind === 'EXTENDED' && endsOn && lastDay <= endsOn)
    refuse('INVALID', 'NOT_AN_EXTENSION', `It already runs through ${endsOn}.`, 'lastDay');
}

export const reportOnTerm = defineCaseCommand({
  name: 'reportOnTerm',
  description:
    'Records how a term of a sentence is being served. What changes the order takes RECORD_OUTCOMES too. Striking its entry takes it back.',
  permission: 'FILE_ENTRIES',
  // Probation usually outlasts the file.
  evenIfClosed: true,
  input: {
    termId: compoundId.describe('The term.'),
    kind: termReportKind.describe('What is reported.'),
    hours: z.number().min(0.01).max(10_000).optional().describe('For HOURS_WORKED: how many more.'),
    days: z
      .int()
      .min(1)
      .max(36_500)
      .optional()
      .describe('For days credited or excluded: how many more.'),
    lastDay: courtDay.optional().describe('For an override or extension: the new last day.'),
    note: prose(2000).optional().describe('Anything more. Needed where the order changes.'),
    on: happenedOn,
  },
  decide(input, file) {
    const { termId, kind, hours, days, lastDay, note } = input;
    const terms = servedTerms(file);
    const term =
      terms.find(({ id }) => id === termId) ??
      refuse('NOT_FOUND', 'UNKNOWN_TERM', 'No sentence in force has this term.', 'termId');
    const use = REPORT_USES[kind];
    if (!use.of.includes(term.kind))
      refuse(
        'INVALID',
        'NOT_FOR_THIS_TERM',
        `This cannot be said of ${TERM_NAMES[term.kind].toLowerCase()}.`,
        'kind',
      );
    if (use.isOrder) file.tx.authorise(file.scope, 'RECORD_OUTCOMES');
    if (isOver(term))
      refuse(
        'BLOCKED',
        'TERM_IS_OVER',
        'This term is over. If that is a mistake, strike the entry that says so.',
      );
    checkMeasures(use, input);
    const on = file.day(input.on);
    if (on < term.sentencedOn)
      refuse('INVALID', 'DATE_OUT_OF_ORDER', `The sentence dates from ${term.sentencedOn}.`, 'on');
    if (lastDay)
      checkLastDay(
        terms.filter((one) => one.participantId === term.participantId),
        termId,
        kind,
        lastDay,
      );

    const total = hours && Math.round(100 * (hoursWorked(term) + hours)) / 100;
    const text = joined([
      `${mention(file.participant(term.participantId, 'termId'))}. ${nameOfTerm(term)}.`,
      hours !== undefined && `Hours: ${hours}, making ${total} of ${term.hours}.`,
      days !== undefined && `Days: ${days}.`,
      lastDay && `Through ${lastDay}.`,
      note,
    ]);
    const concerns = [term.participantId];
    const entry = file.docket({
      code: `TERM_${kind}`,
      title: use.title,
      text,
      on,
      concerns,
      strikable: true,
    });
    file.record(TermReported, { ...input, on, entry }, on);
  },
});

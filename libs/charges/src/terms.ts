import { mention, type CaseFile } from '@courtroll/cases';
import { TERM_NAMES, termKind } from '@courtroll/courts';
import { cents, courtDay, formatMoney, id, joined, line, refuse, within } from '@courtroll/kernel';
import { z } from 'zod';

export { TERM_NAMES };

const count = (max: number, description: string): z.ZodOptional<z.ZodInt> =>
  z.int().min(1).max(max).optional().describe(description);

export const sentenceTerm = z
  .object({
    kind: termKind.describe('What is ordered.'),
    amountCents: cents.optional().describe('For a fine, fee or restitution: the amount.'),
    years: count(999, 'For a term with a length: years.'),
    months: count(1200, 'For a term with a length: months.'),
    weeks: count(5200, 'For a term with a length: weeks.'),
    days: count(36_500, 'For a term with a length: days.'),
    hours: count(10_000, 'For community service: hours.'),
    victimId: id.optional().describe('For restitution: the victim, as a participant.'),
    undetermined: z
      .boolean()
      .optional()
      .describe('For restitution, in place of an amount: the amount is left to be determined.'),
    startsOn: courtDay
      .optional()
      .describe('For a term with a length: its first day. Absent: the day of the sentence.'),
    consecutive: z
      .boolean()
      .optional()
      .describe('For custody: it follows their earlier terms in the case. Absent: concurrent.'),
    weekends: z
      .boolean()
      .optional()
      .describe('For custody: it is served on Saturdays and Sundays.'),
    creditDays: count(36_500, 'For custody: days already served.'),
    dueInDays: count(
      3650,
      'For service, a program or a condition: days from the sentence to finish it.',
    ),
    provider: line(200).optional().describe('Who supervises it or reports on it.'),
    suspended: z.boolean().default(false).describe('Whether the term is suspended.'),
    description: line(500).optional().describe('The programme, condition or fee, or any detail.'),
  })
  .meta({ title: 'SentenceTerm', description: 'One thing that a sentence orders.' });
export type SentenceTerm = z.output<typeof sentenceTerm>;

export const sentenceTerms = z.array(sentenceTerm).min(1, 'needs at least one term').max(50);

type Measure = 'amountCents' | 'days' | 'hours' | 'description';

const MEASURED_BY: Record<SentenceTerm['kind'], Measure> = {
  CUSTODY: 'days',
  PROBATION: 'days',
  LICENCE_SUSPENSION: 'days',
  INTERLOCK: 'days',
  FINE: 'amountCents',
  FEE: 'amountCents',
  RESTITUTION: 'amountCents',
  SERVICE: 'hours',
  PROGRAMME: 'description',
  CONDITION: 'description',
};

const MEASURE_NAMES: Record<Measure, string> = {
  amountCents: 'an amount',
  days: 'a length',
  hours: 'a number of hours',
  description: 'a description',
};

/** The particulars that only some kinds of term can have. */
const ONLY_FOR: Partial<Record<keyof SentenceTerm, readonly SentenceTerm['kind'][]>> = {
  startsOn: ['CUSTODY', 'PROBATION', 'LICENCE_SUSPENSION', 'INTERLOCK'],
  consecutive: ['CUSTODY'],
  weekends: ['CUSTODY'],
  creditDays: ['CUSTODY'],
  dueInDays: ['SERVICE', 'PROGRAMME', 'CONDITION'],
};

function checkTerm(file: CaseFile, term: SentenceTerm): void {
  const name = TERM_NAMES[term.kind];
  const needed = MEASURED_BY[term.kind];
  const given = { ...term, days: term.years ?? term.months ?? term.weeks ?? term.days };
  for (const [field, kinds] of Object.entries(ONLY_FOR)) {
    if (term[field as keyof SentenceTerm] && !kinds.includes(term.kind))
      refuse('INVALID', 'NOT_FOR_THIS_TERM', `${name} cannot have this.`, field);
  }
  if (term.undetermined && (term.kind !== 'RESTITUTION' || term.amountCents !== undefined)) {
    const message = 'Only restitution with no amount is left to be determined.';
    refuse('INVALID', 'CANNOT_BE_UNDETERMINED', message, 'undetermined');
  }
  // A life term has no length, and says so in words.
  const isOpenEnded = term.undetermined || (term.kind === 'CUSTODY' && term.description);
  if (given[needed] === undefined && !isOpenEnded) {
    refuse('INVALID', 'TERM_INCOMPLETE', `${name} needs ${MEASURE_NAMES[needed]}.`, needed);
  }
  if (term.amountCents !== undefined && needed !== 'amountCents') {
    refuse(
      'INVALID',
      'TERM_HAS_NO_AMOUNT',
      `${name} has no amount. Add a fee as a term of its own.`,
      'amountCents',
    );
  }
  const victim = term.victimId ? file.participant(term.victimId, 'victimId') : undefined;
  if (
    (term.kind === 'RESTITUTION') !== (victim?.standing === 'VICTIM') ||
    (victim && term.kind !== 'RESTITUTION')
  ) {
    refuse(
      'INVALID',
      'VICTIM_REQUIRED',
      'Restitution, and only restitution, goes to a victim in this case.',
      'victimId',
    );
  }
}

export function checkTerms(file: CaseFile, terms: readonly SentenceTerm[], field: string): void {
  terms.forEach((term, at) => within(`${field}.${at}`, () => checkTerm(file, term)));
}

export function describeTerms(file: CaseFile, terms: readonly SentenceTerm[]): string {
  const counted = (amount: number | undefined, unit: string): string | undefined =>
    amount === undefined ? undefined : `${amount} ${unit}${amount === 1 ? '' : 's'}`;
  const lines = terms.map((term) =>
    joined([
      TERM_NAMES[term.kind],
      term.amountCents !== undefined &&
        formatMoney(term.amountCents, file.profile.settings.currency),
      counted(term.years, 'year'),
      counted(term.months, 'month'),
      counted(term.weeks, 'week'),
      counted(term.days, 'day'),
      counted(term.hours, 'hour'),
      term.weekends && 'on weekends',
      term.startsOn && `from ${term.startsOn}`,
      term.consecutive && '(consecutive)',
      term.creditDays !== undefined && `(credit for ${counted(term.creditDays, 'day')} served)`,
      term.dueInDays !== undefined && `within ${counted(term.dueInDays, 'day')}`,
      term.provider && `with ${term.provider}`,
      term.victimId && `to ${mention(file.participant(term.victimId, 'victimId'))}`,
      term.undetermined && '(amount to be determined)',
      term.description && `(${term.description})`,
      term.suspended && '(suspended)',
    ]),
  );
  return `${lines.join('; ')}.`;
}

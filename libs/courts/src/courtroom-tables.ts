import { cents, choice, code, distinct, line, plainCode, someCents } from '@courtroll/kernel';
import { z } from 'zod';
import { caseTypes, flag, table } from './columns';

export const TERM_NAMES = {
  CUSTODY: 'Custody',
  PROBATION: 'Probation',
  FINE: 'Fine',
  FEE: 'Fee',
  RESTITUTION: 'Restitution',
  SERVICE: 'Community service',
  PROGRAMME: 'Program',
  LICENCE_SUSPENSION: 'License suspension',
  INTERLOCK: 'Ignition interlock',
  CONDITION: 'Condition',
};
export const termKind = choice('TermKind', 'A kind of sentence term.', TERM_NAMES);

const count = (max: number, description: string): z.ZodOptional<z.ZodInt> =>
  z.int().min(1).max(max).optional().describe(description);

const usualTerm = z
  .strictObject({
    kind: termKind.describe('What is ordered.'),
    amountCents: cents.optional().describe('For a fine or fee: the amount.'),
    months: count(1200, 'For a term with a length: months.'),
    days: count(36_500, 'For a term with a length: days.'),
    hours: count(10_000, 'For community service: hours.'),
    dueInDays: count(3650, 'For service, a program or a condition: days to finish it.'),
    description: line(500).optional().describe('The programme, condition or fee, or any detail.'),
    suspended: flag('Whether the term is suspended.'),
    weekends: flag('For custody: whether it is served on weekends.'),
    consecutive: flag('For custody: whether it follows their earlier terms.'),
  })
  .meta({
    title: 'UsualTerm',
    description: 'One term of a sentence template. What it leaves blank is keyed each time.',
  });

export const COURTROOM_TABLES = {
  sentenceTemplates: table('SentenceTemplate', 'A usual sentence, for the judge to alter.', {
    terms: z.array(usualTerm).min(1, 'needs at least one term').max(20).describe('Its terms.'),
    offences: distinct(code, 200).default([]).describe('What it is offered for. Empty means all.'),
    caseTypes,
  }),
  noShowRules: table('NoShowRule', 'What follows a failure to appear, besides any fee.', {
    answerDays: count(365, 'A courtesy letter gives this many days to answer. Absent: no letter.'),
    warrantType: plainCode.optional().describe('The warrant to prepare. Absent: none.'),
    bailCents: someCents.optional().describe('The bail that the warrant sets.'),
    offences: distinct(code, 1).default([]).describe('The charge that is added, if any.'),
    caseTypes,
  }),
};

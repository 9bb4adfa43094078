import { unstruck } from '@courtroll/cases';
import {
  chargesSlice,
  sentencesInForce,
  type Sentence,
  type SentenceTerm,
} from '@courtroll/charges';
import { addDays, choice, sumOf, type CourtDay, type Folded } from '@courtroll/kernel';
import type { z } from 'zod';
import { termReportsSlice, type TermReport } from './reports';

type Kind = SentenceTerm['kind'];

export const CONDITIONS: readonly Kind[] = ['SERVICE', 'PROGRAMME', 'CONDITION', 'INTERLOCK'];
export const TIMED: readonly Kind[] = ['CUSTODY', 'PROBATION', 'LICENCE_SUSPENSION', 'INTERLOCK'];

/** A term in force that is served and not paid. */
export interface ServedTerm extends SentenceTerm {
  readonly id: string;
  readonly participantId: string;
  readonly chargeId?: string;
  readonly sentencedOn: CourtDay;
  /** The entry that gave it its present length. A last day that was fixed before that has lapsed. */
  readonly measuredBy?: number;
  /** Those that stand, oldest first. */
  readonly reports: readonly TermReport[];
}

/**
 * A term is known by its sentence, its kind and its name, so that what has been served still counts
 * when the sentence is modified and its terms are written out again, in whatever order.
 */
function idsOf(sentenceId: string, terms: readonly SentenceTerm[], named: string[]): string[] {
  const seen = new Map<string, number>();
  return terms.map(({ kind, description = '', suspended }) => {
    const name = kind === 'PROGRAMME' || kind === 'CONDITION' ? description.toLowerCase() : '';
    if (!named.includes(name)) named.push(name);
    const key = `${kind}.${suspended ? 'suspended' : named.indexOf(name)}`;
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return `${sentenceId}.${key}.${seen.get(key)}`;
  });
}

const MEASURES = ['years', 'months', 'weeks', 'days', 'creditDays', 'startsOn'] as const;

/**
 * A modification leaves a term running from the day it was first ordered. A revocation or
 * resentencing begins every term afresh, with nothing served.
 */
function termsOf({
  id: sentenceId,
  versions,
}: Sentence): Omit<ServedTerm, 'participantId' | 'reports'>[] {
  const named = [''];
  let [standing, beginning]: [ReturnType<typeof termsOf>, number] = [[], 0];
  for (const { action, entry, on, terms, struck } of versions) {
    if (action !== 'MODIFIED' && !struck) beginning = entry;
    const ids = idsOf(`${sentenceId}.${beginning}`, terms, named);
    if (struck) continue;
    const before = standing;
    standing = terms.map((term, at) => {
      const was = before.find(({ id }) => id === ids[at]);
      const isAsLong = was && MEASURES.every((measure) => was[measure] === term[measure]);
      return {
        ...term,
        id: ids[at] ?? '',
        sentencedOn: was?.sentencedOn ?? on,
        measuredBy: isAsLong ? was.measuredBy : entry,
      };
    });
  }
  return standing;
}

/** In the order of sentencing. */
export function servedTerms(file: Folded): ServedTerm[] {
  const reports = unstruck(file.state(termReportsSlice)).toSorted((a, b) =>
    a.on.localeCompare(b.on),
  );
  return sentencesInForce(file.state(chargesSlice)).flatMap((sentence) =>
    termsOf(sentence)
      .filter(({ suspended, kind }) => !suspended && [...CONDITIONS, ...TIMED].includes(kind))
      .map((term) => ({
        ...term,
        participantId: sentence.participantId,
        chargeId: sentence.chargeId,
        reports: reports.filter(({ termId }) => termId === term.id),
      })),
  );
}

export const termStanding = choice('TermStanding', 'How a term of a sentence stands.', {
  OPEN: 'Being served, or still to be.',
  NOT_COMPLYING: 'Reported as not being kept.',
  COMPLETED: 'Fulfilled, or ended.',
  EXCUSED: 'No longer required.',
});
export type TermStanding = z.output<typeof termStanding>;

export function hoursWorked({ reports }: ServedTerm): number {
  return Math.round(100 * sumOf(reports, ({ hours = 0 }) => hours)) / 100;
}

export function standingOf(term: ServedTerm): { status: TermStanding; since?: CourtDay } {
  const last = (...kinds: TermReport['kind'][]): TermReport | undefined =>
    term.reports.findLast(({ kind }) => kinds.includes(kind));
  const isWorkedOff = term.kind === 'SERVICE' && hoursWorked(term) >= (term.hours ?? Infinity);
  const end =
    last('COMPLETED', 'ENDED', 'EXCUSED') ?? (isWorkedOff ? last('HOURS_WORKED') : undefined);
  if (end) return { status: end.kind === 'EXCUSED' ? 'EXCUSED' : 'COMPLETED', since: end.on };
  const word = last('NOT_COMPLYING', 'COMPLYING');
  return word?.kind === 'NOT_COMPLYING'
    ? { status: 'NOT_COMPLYING', since: word.on }
    : { status: 'OPEN' };
}

export function isOver(term: ServedTerm): boolean {
  return ['COMPLETED', 'EXCUSED'].includes(standingOf(term).status);
}

export function orderedBy({ sentencedOn, dueInDays }: ServedTerm): CourtDay | undefined {
  return dueInDays ? addDays(sentencedOn, dueInDays) : undefined;
}

import { isWeekend } from '@courtroll/courts';
import { addDays, addMonths, daysBetween, latest, sumOf, type CourtDay } from '@courtroll/kernel';
import type { TermReport } from './reports';
import { TIMED, type ServedTerm } from './terms';

/** The last year that a court day can have. A longer sentence has no end that anyone will see. */
const LAST_YEAR = 2199;

export interface Span {
  readonly startsOn: CourtDay;
  /** As its length, credit and excluded days give it. Absent for a term with no length, such as life. */
  readonly estimatedEnd?: CourtDay;
  readonly overriddenEnd?: CourtDay;
  readonly extendedEnd?: CourtDay;
  readonly actualEnd?: CourtDay;
  /** The one of those that governs. */
  readonly endsOn?: CourtDay;
  readonly creditDays: number;
  readonly excludedDays: number;
}

function afterWeekends(startsOn: CourtDay, days: number): CourtDay {
  let day = addDays(startsOn, -1);
  const wholeWeeks = Math.max(0, Math.floor((days - 1) / 2));
  day = addDays(day, 7 * wholeWeeks);
  for (let left = days - 2 * wholeWeeks; left > 0; left -= Number(isWeekend(day)))
    day = addDays(day, 1);
  return day;
}

/** The first day counts, so 90 days from 1 January end on 31 March. */
function estimate(term: ServedTerm, startsOn: CourtDay, adjustment: number): CourtDay | undefined {
  const { years = 0, months = 0, weeks = 0, days = 0 } = term;
  const length = daysBetween(
    startsOn,
    addDays(addMonths(startsOn, 12 * years + months), 7 * weeks + days),
  );
  if (length === 0) return undefined;
  const toServe = Math.max(0, length + adjustment);
  const end = term.weekends ? afterWeekends(startsOn, toServe) : addDays(startsOn, toServe - 1);
  return Number.parseInt(end) > LAST_YEAR ? undefined : end;
}

function daysOf(reports: readonly TermReport[], kind: TermReport['kind']): number {
  return sumOf(reports, (one) => (one.kind === kind ? (one.days ?? 0) : 0));
}

/** Days that are credited or excluded after a last day was fixed move it as they move the estimate. */
function fixedEnd(term: ServedTerm, startsOn: CourtDay, fixing?: TermReport): CourtDay | undefined {
  if (!fixing?.lastDay) return undefined;
  const adjustment = (reports: readonly TermReport[]): number =>
    daysOf(reports, 'DAYS_EXCLUDED') - daysOf(reports, 'DAYS_CREDITED') - (term.creditDays ?? 0);
  const then = adjustment(term.reports.filter(({ entry }) => entry < fixing.entry));
  const now = adjustment(term.reports);
  const [was, is] = [estimate(term, startsOn, then), estimate(term, startsOn, now)];
  return addDays(fixing.lastDay, was && is ? daysBetween(was, is) : now - then);
}

function spanFrom(term: ServedTerm, startsOn: CourtDay): Span {
  const { reports, measuredBy = 0 } = term;
  const creditDays = (term.creditDays ?? 0) + daysOf(reports, 'DAYS_CREDITED');
  const excludedDays = daysOf(reports, 'DAYS_EXCLUDED');
  const estimatedEnd = estimate(term, startsOn, excludedDays - creditDays);
  const actualEnd = reports.findLast(({ kind }) => kind === 'ENDED')?.on;
  const fixings = reports.filter(({ lastDay, entry }) => lastDay && entry > measuredBy);
  return {
    ...{ startsOn, creditDays, excludedDays, estimatedEnd, actualEnd },
    overriddenEnd: fixings.findLast(({ kind }) => kind === 'END_OVERRIDDEN')?.lastDay,
    extendedEnd: fixings.findLast(({ kind }) => kind === 'EXTENDED')?.lastDay,
    endsOn: actualEnd ?? fixedEnd(term, startsOn, fixings.at(-1)) ?? estimatedEnd,
  };
}

/** One defendant's terms with a length, by id. A term that follows one with no end has no span. */
export function spansOf(terms: readonly ServedTerm[]): Map<string, Span> {
  const spans = new Map<string, Span>();
  let freeFrom: CourtDay | 'never' | undefined;
  for (const term of terms.filter(({ kind }) => TIMED.includes(kind))) {
    const ownStart = term.startsOn ?? term.sentencedOn;
    const after = term.consecutive ? freeFrom : undefined;
    if (after === 'never') continue;
    const span = spanFrom(term, latest(ownStart, after ?? ownStart));
    spans.set(term.id, span);
    if (term.kind !== 'CUSTODY' || freeFrom === 'never') continue;
    const next = span.endsOn && addDays(span.endsOn, 1);
    freeFrom = next ? latest(next, freeFrom ?? next) : 'never';
  }
  return spans;
}

export interface Release {
  /** Their last day in custody on this case, never before the sentence. Absent if a term has no end. */
  readonly on?: CourtDay;
  readonly firstDay: CourtDay;
}

/** Absent for a defendant with no custody to serve. */
export function releaseOf(terms: readonly ServedTerm[]): Release | undefined {
  const custody = terms.filter(({ kind }) => kind === 'CUSTODY');
  const spans = spansOf(custody);
  const [firstDay] = [...spans.values()].map(({ startsOn }) => startsOn).sort();
  if (!firstDay) return undefined;
  const ends = custody.map(({ id }) => spans.get(id)?.endsOn);
  const sentenced = custody.map(({ sentencedOn }) => sentencedOn).sort()[0] ?? firstDay;
  return {
    firstDay,
    on: ends.every((end) => end !== undefined) ? latest(sentenced, ...ends) : undefined,
  };
}

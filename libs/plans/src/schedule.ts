import {
  addDays,
  addMonths,
  choice,
  daysBetween,
  fillInTurn,
  totalOf,
  type CourtDay,
} from '@courtroll/kernel';
import type { z } from 'zod';

export const MAX_INSTALMENTS = 2000;

export const frequency = choice('Frequency', 'How often an installment falls due.', {
  WEEKLY: 'Every week.',
  FORTNIGHTLY: 'Every two weeks.',
  MONTHLY: 'On the same day each month, or the last day of a shorter one.',
});

interface Dates {
  readonly firstDueOn: CourtDay;
  readonly frequency: z.output<typeof frequency>;
}

export interface Terms extends Dates {
  readonly instalmentCents: number;
}

export interface Instalment {
  readonly dueOn: CourtDay;
  readonly cents: number;
}

/** Counted from the first day and not the one before, so that a short month moves no later date. */
function dueDate({ firstDueOn, frequency: every }: Dates, at: number): CourtDay {
  if (every === 'MONTHLY') return addMonths(firstDueOn, at);
  return addDays(firstDueOn, at * (every === 'WEEKLY' ? 7 : 14));
}

/** How many instalments fall due by a day, up to the most that a plan can have. */
export function instalmentsBy(dates: Dates, lastDay: CourtDay): number {
  let count = 0;
  while (count < MAX_INSTALMENTS && dueDate(dates, count) <= lastDay) count += 1;
  return count;
}

/** Equal instalments, and a last one of whatever is left. */
export function scheduleOf(terms: Terms, totalCents: number): Instalment[] {
  const { instalmentCents } = terms;
  return Array.from({ length: Math.ceil(totalCents / instalmentCents) }, (_, at) => ({
    dueOn: dueDate(terms, at),
    cents: Math.min(instalmentCents, totalCents - at * instalmentCents),
  }));
}

/** What has been added to a plan goes on its last instalment, so that it still ends when agreed. */
export function scheduleNow(terms: Terms, agreedCents: number, totalCents: number): Instalment[] {
  const schedule = scheduleOf(terms, Math.min(agreedCents, totalCents));
  const last = schedule.pop();
  return last ? [...schedule, { ...last, cents: totalCents - totalOf(schedule) }] : [];
}

export interface Progress {
  /** Each instalment, with what is still to be paid of it. */
  readonly instalments: readonly (Instalment & { readonly owingCents: number })[];
  readonly balanceCents: number;
  readonly arrearsCents: number;
  readonly daysOverdue: number;
  readonly next?: Instalment;
}

/**
 * Works from what is still owed. So a payment, a credit or a returned cheque counts at once, and
 * no second tally can disagree with the accounts.
 */
export function progressOf(
  schedule: readonly Instalment[],
  balanceCents: number,
  today: CourtDay,
): Progress {
  const amounts = schedule.map(({ cents }) => cents);
  const paid = fillInTurn(Math.max(0, totalOf(schedule) - balanceCents), amounts);
  const instalments = schedule.map((one, at) => ({
    ...one,
    owingCents: one.cents - (paid[at] ?? 0),
  }));
  const unpaid = instalments
    .filter(({ owingCents }) => owingCents > 0)
    .map(({ dueOn, owingCents }) => ({ dueOn, cents: owingCents }));
  const missed = unpaid.filter(({ dueOn }) => dueOn < today);
  return {
    instalments,
    balanceCents,
    arrearsCents: totalOf(missed),
    daysOverdue: missed[0] ? daysBetween(missed[0].dueOn, today) : 0,
    next: unpaid[0],
  };
}

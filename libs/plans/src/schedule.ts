import { addDays, addMonths, choice, daysBetween, totalOf, type CourtDay } from '@courtroll/kernel';
import type { z } from 'zod';

export const MAX_INSTALMENTS = 2000;

export const frequency = choice('Frequency', 'How often an installment falls due.', {
  WEEKLY: 'Every week.',
  FORTNIGHTLY: 'Every two weeks.',
  MONTHLY: 'On the same day each month, or the last day of a shorter one.',
});

export interface Terms {
  readonly firstDueOn: CourtDay;
  readonly frequency: z.output<typeof frequency>;
  readonly instalmentCents: number;
}

export interface Instalment {
  readonly dueOn: CourtDay;
  readonly cents: number;
}

/** Equal installments, and a last one of whatever is left. */
export function scheduleOf(
  { firstDueOn, frequency: every, instalmentCents }: Terms,
  totalCents: number,
): Instalment[] {
  return Array.from({ length: Math.ceil(totalCents / instalmentCents) }, (_, at) => ({
    dueOn:
      every === 'MONTHLY'
        ? addMonths(firstDueOn, at)
        : addDays(firstDueOn, at * (every === 'WEEKLY' ? 7 : 14)),
    cents: Math.min(instalmentCents, totalCents - at * instalmentCents),
  }));
}

export interface Progress {
  /** Each installment, with what is still to be paid of it. */
  readonly instalments: readonly (Instalment & { readonly owingCents: number })[];
  readonly arrearsCents: number;
  readonly daysOverdue: number;
  readonly next?: Instalment;
}

/**
 * Works back from what is still owed, which fills the schedule from its end. So a payment, a
 * credit or a returned check counts at once, and no second tally can disagree with the accounts.
 */
export function progressOf(
  schedule: readonly Instalment[],
  balanceCents: number,
  today: CourtDay,
): Progress {
  // A fee added since the plan was made goes on the last installment.
  const added = Math.max(0, balanceCents - totalOf(schedule));
  let left = balanceCents;
  const instalments = schedule
    .toReversed()
    .map(({ dueOn, cents: agreed }, at) => {
      const cents = at === 0 ? agreed + added : agreed;
      const owingCents = Math.min(cents, left);
      left -= owingCents;
      return { dueOn, cents, owingCents };
    })
    .reverse();
  const unpaid = instalments
    .filter(({ owingCents }) => owingCents > 0)
    .map(({ dueOn, owingCents }) => ({ dueOn, cents: owingCents }));
  const missed = unpaid.filter(({ dueOn }) => dueOn < today);
  return {
    instalments,
    arrearsCents: totalOf(missed),
    daysOverdue: missed[0] ? daysBetween(missed[0].dueOn, today) : 0,
    next: unpaid[0],
  };
}

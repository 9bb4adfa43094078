import { EntryRestored, EntryStruck, marked, unstruck, type Docketed } from '@courtroll/cases';
import { choice, defineSlice, updated, type CourtDay, type DataOf } from '@courtroll/kernel';
import type { z } from 'zod';
import { JudgmentAmended, JudgmentEntered, JudgmentSatisfied, JudgmentVacated } from './events';

export type JudgmentVersion = Omit<DataOf<typeof JudgmentAmended>, 'judgmentId' | 'reason'> &
  Docketed & { readonly reason?: string };

/** With no amount, it is a satisfaction in full. */
export type Satisfaction = Omit<DataOf<typeof JudgmentSatisfied>, 'judgmentId'> & Docketed;

export interface Judgment extends Docketed {
  readonly id: string;
  readonly number: number;
  readonly dispositionId?: string;
  readonly original: JudgmentVersion;
  readonly amendments: readonly JudgmentVersion[];
  readonly satisfactions: readonly Satisfaction[];
  readonly vacated?: { readonly on: CourtDay; readonly reason: string };
}

type Judgments = readonly Judgment[];

function withEntryMarked(all: Judgments, number: number, struck: boolean): Judgments {
  return marked(all, number, struck).map((judgment) => ({
    ...judgment,
    amendments: marked(judgment.amendments, number, struck),
    satisfactions: marked(judgment.satisfactions, number, struck),
  }));
}

export const judgmentsSlice = defineSlice<Judgments>([], (on) => {
  on(JudgmentEntered, (all, { judgmentId, number, dispositionId, ...original }) => [
    ...all,
    {
      id: judgmentId,
      number,
      dispositionId,
      entry: original.entry,
      original,
      amendments: [],
      satisfactions: [],
    },
  ]);
  on(JudgmentAmended, (all, { judgmentId, ...version }) =>
    updated(
      all,
      ({ id }) => id === judgmentId,
      ({ amendments }) => ({ amendments: [...amendments, version] }),
    ),
  );
  on(JudgmentSatisfied, (all, { judgmentId, ...paid }) =>
    updated(
      all,
      ({ id }) => id === judgmentId,
      ({ satisfactions }) => ({ satisfactions: [...satisfactions, paid] }),
    ),
  );
  on(JudgmentVacated, (all, { judgmentId, ...vacated }) =>
    updated(all, ({ id }) => id === judgmentId, { vacated }),
  );
  on(EntryStruck, (all, { number }) => withEntryMarked(all, number, true));
  on(EntryRestored, (all, { number }) => withEntryMarked(all, number, false));
});

export function standingJudgments(all: Judgments): Judgment[] {
  return unstruck(all).filter(({ vacated }) => !vacated);
}

export function currentDecree({ original, amendments }: Judgment): JudgmentVersion {
  return unstruck(amendments).at(-1) ?? original;
}

function sumOf(items: readonly { amountCents?: number }[]): number {
  return items.reduce((sum, { amountCents = 0 }) => sum + amountCents, 0);
}

export function awardedCents({ awards }: Pick<JudgmentVersion, 'awards'>): number {
  return sumOf(awards);
}

export const judgmentStatus = choice('JudgmentStatus', 'Where a judgment stands.', {
  UNSATISFIED: 'No satisfaction is on file.',
  PARTLY_SATISFIED: 'Part of it has been satisfied.',
  SATISFIED: 'It has been satisfied in full.',
  VACATED: 'It was set aside.',
  STRUCK: 'It was entered by mistake.',
});

export function statusOf(judgment: Judgment): z.output<typeof judgmentStatus> {
  const satisfactions = unstruck(judgment.satisfactions);
  const decree = currentDecree(judgment);
  if (judgment.struck) return 'STRUCK';
  if (judgment.vacated) return 'VACATED';
  if (satisfactions.length === 0) return 'UNSATISFIED';
  // Paying every cent does not satisfy an order to give up possession.
  const isPaidOff =
    sumOf(satisfactions) >= awardedCents(decree) &&
    decree.awards.every(({ kind }) => kind !== 'NON_MONEY');
  return isPaidOff || satisfactions.some(({ amountCents }) => amountCents === undefined)
    ? 'SATISFIED'
    : 'PARTLY_SATISFIED';
}

/** One sum, however many debtors share it. */
export function outstandingCents(judgment: Judgment): number {
  if (!['UNSATISFIED', 'PARTLY_SATISFIED'].includes(statusOf(judgment))) return 0;
  return Math.max(
    0,
    awardedCents(currentDecree(judgment)) - sumOf(unstruck(judgment.satisfactions)),
  );
}

/** Whether the satisfactions on file add up to more than was awarded. */
export function isOversatisfied(judgment: Judgment): boolean {
  return sumOf(unstruck(judgment.satisfactions)) > awardedCents(currentDecree(judgment));
}

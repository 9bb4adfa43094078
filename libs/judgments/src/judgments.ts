import { EntryRestored, EntryStruck, marked, unstruck, type Docketed } from '@courtroll/cases';
import {
  choice,
  daysBetween,
  defineSlice,
  simpleInterest,
  sumOf,
  updated,
  type CourtDay,
  type DataOf,
} from '@courtroll/kernel';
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

export function awardedCents({ awards }: Pick<JudgmentVersion, 'awards'>): number {
  return sumOf(awards, ({ amountCents = 0 }) => amountCents);
}

/** What is unsatisfied on a day. */
interface Reckoning {
  readonly on: CourtDay;
  readonly awardCents: number;
  readonly interestCents: number;
}

function accrued(judgment: Judgment, was: Reckoning, on: CourtDay): Reckoning {
  const { interestPercent = 0 } = currentDecree(judgment);
  if (interestPercent === 0 || was.awardCents <= 0) return { ...was, on };
  const more = simpleInterest(was.awardCents, interestPercent, daysBetween(was.on, on));
  return { ...was, on, interestCents: was.interestCents + more };
}

/** As of the last satisfaction. Each pays the interest then due, and only after that the award. */
function reckon(judgment: Judgment): Reckoning {
  const awardCents = awardedCents(currentDecree(judgment));
  return unstruck(judgment.satisfactions)
    .sort((a, b) => a.on.localeCompare(b.on))
    .reduce(
      (before, { on, amountCents = 0 }) => {
        const due = accrued(judgment, before, on);
        const toInterest = Math.min(amountCents, due.interestCents);
        const toAward = amountCents - toInterest;
        return {
          on,
          awardCents: due.awardCents - toAward,
          interestCents: due.interestCents - toInterest,
        };
      },
      { on: judgment.original.on, awardCents, interestCents: 0 },
    );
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
    reckon(judgment).awardCents <= 0 && decree.awards.every(({ kind }) => kind !== 'NON_MONEY');
  return isPaidOff || satisfactions.some(({ amountCents }) => amountCents === undefined)
    ? 'SATISFIED'
    : 'PARTLY_SATISFIED';
}

function isOwed(judgment: Judgment): boolean {
  return ['UNSATISFIED', 'PARTLY_SATISFIED'].includes(statusOf(judgment));
}

/** What is unsatisfied of the award. It is one sum, however many debtors share it. */
export function outstandingCents(judgment: Judgment): number {
  return isOwed(judgment) ? Math.max(0, reckon(judgment).awardCents) : 0;
}

/** The interest that has run since the judgment, up to a day, and is not satisfied. */
export function unpaidInterestCents(judgment: Judgment, day: CourtDay): number {
  return isOwed(judgment) ? accrued(judgment, reckon(judgment), day).interestCents : 0;
}

/** Whether the satisfactions on file add up to more than was awarded, with its interest. */
export function isOversatisfied(judgment: Judgment): boolean {
  return reckon(judgment).awardCents < 0;
}

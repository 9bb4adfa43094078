import type { Profile } from '@courtroll/courts';
import {
  addDays,
  daysBetween,
  defineSlice,
  latest,
  updated,
  type CourtDay,
  type DataOf,
  type Instant,
  type RecordedEvent,
} from '@courtroll/kernel';
import { rolled } from '../reckoning';
import { ClockEnded, ClockLimitChanged, ClockRevived, ClockStarted, TimeExcluded } from './events';

export type Exclusion = Omit<DataOf<typeof TimeExcluded>, 'clockId'>;

export interface ClockStep {
  readonly what: string;
  readonly reason: string;
  readonly at: Instant;
  readonly actorId: string;
  readonly revision: number;
}

export interface CaseClock extends Omit<DataOf<typeof ClockStarted>, 'clockId'> {
  readonly id: string;
  readonly exclusions: readonly Exclusion[];
  readonly endedOn?: CourtDay;
  readonly isEndedByHand?: boolean;
  readonly history: readonly ClockStep[];
}

function stepped(
  all: readonly CaseClock[],
  { data, recordedAt: at, actorId, revision }: RecordedEvent<{ clockId: string; reason: string }>,
  change: (was: CaseClock) => Partial<CaseClock> & { what: string },
): CaseClock[] {
  return updated(
    all,
    ({ id }) => id === data.clockId,
    (was) => {
      const { what, ...changed } = change(was);
      return {
        ...changed,
        history: [...was.history, { what, reason: data.reason, at, actorId, revision }],
      };
    },
  );
}

function excluding(was: CaseClock, given: Exclusion): Partial<CaseClock> & { what: string } {
  const { exclusionId, from, to } = given;
  const isSame = (one: Exclusion): boolean => one.exclusionId === exclusionId;
  const days = to ? `Time after ${from} through ${to} excluded` : `Stopped on ${from}`;
  return {
    what: from === to ? `No time excluded from ${from}` : days,
    // It keeps the reason for which it began. The history has the reason for each change.
    exclusions: was.exclusions.some(isSame)
      ? updated(was.exclusions, isSame, { from, to })
      : [...was.exclusions, given],
  };
}

export const clocksSlice = defineSlice<readonly CaseClock[]>([], (on) => {
  on(ClockStarted, (all, { clockId: id, ...started }) => [
    ...all,
    { ...started, id, exclusions: [], history: [] },
  ]);
  on(TimeExcluded, (all, { clockId, ...given }, event) =>
    stepped(all, event, (was) => excluding(was, given)),
  );
  on(ClockLimitChanged, (all, { limitDays }, event) =>
    stepped(all, event, (was) => ({
      limitDays,
      what: `Changed from ${was.limitDays} days to ${limitDays}`,
    })),
  );
  on(ClockEnded, (all, { on: endedOn, byHand }, event) =>
    stepped(all, event, () => ({ endedOn, isEndedByHand: byHand, what: `Ended on ${endedOn}` })),
  );
  on(ClockRevived, (all, _, event) =>
    stepped(all, event, () => ({
      endedOn: undefined,
      isEndedByHand: false,
      what: 'Running again',
    })),
  );
});

type Counted = Pick<CaseClock, 'limitDays'> & {
  readonly trigger: { readonly on: CourtDay };
  readonly exclusions: readonly Pick<Exclusion, 'from' | 'to'>[];
};

/** The stretches in which time runs, in order. Exclusions that overlap count once. */
function runsOf({ trigger, exclusions }: Counted): { from: CourtDay; to?: CourtDay }[] {
  const runs = [];
  let from = trigger.on;
  for (const stop of exclusions.toSorted((a, b) => a.from.localeCompare(b.from))) {
    if (stop.from > from) runs.push({ from, to: stop.from });
    if (!stop.to) return runs;
    from = latest(from, stop.to);
  }
  return [...runs, { from }];
}

/** The days counted by the end of a day. The day it started is not one. */
export function daysRun(clock: Counted, day: CourtDay): number {
  return runsOf(clock)
    .map(({ from, to }) => daysBetween(from, to && to < day ? to : day))
    .reduce((sum, days) => sum + Math.max(0, days), 0);
}

/** The day on which the count reaches the limit. Absent while it is stopped short of that. */
export function limitReachedOn(clock: Counted): CourtDay | undefined {
  let left = clock.limitDays;
  for (const { from, to } of runsOf(clock)) {
    if (!to || daysBetween(from, to) >= left) return addDays(from, left);
    left -= daysBetween(from, to);
  }
  return undefined;
}

export function lastDayOf(clock: CaseClock, profile: Profile): CourtDay | undefined {
  const day = limitReachedOn(clock);
  return day && rolled(profile, day, { ...clock, isBefore: false });
}

export function isStoppedOn({ exclusions }: CaseClock, day: CourtDay): boolean {
  return exclusions.some(({ from, to }) => from <= day && (!to || day < to));
}

import type { CaseFile } from '@courtroll/cases';
import type { Profile } from '@courtroll/courts';
import {
  courtDay,
  defineEvent,
  defineSlice,
  id,
  plainCode,
  refuse,
  type CourtDay,
  type DataOf,
  type Folded,
  type Instant,
} from '@courtroll/kernel';
import { z } from 'zod';
import { clocksSlice, lastDayOf } from './clocks/clock';
import { openDeadlines } from './deadline';

export const HearingSetOutOfTime = defineEvent('HearingSetOutOfTime', {
  description: 'A hearing was set for a day after a limit that it had to be held within.',
  clear: { hearingId: id, type: plainCode, day: courtDay, limitId: id, lastDay: courtDay },
  fields: { limitName: z.string(), typeName: z.string() },
});

export interface OutOfTime extends DataOf<typeof HearingSetOutOfTime> {
  readonly id: string;
  readonly at: Instant;
  readonly actorId: string;
}

export const outOfTimeSlice = defineSlice<readonly OutOfTime[]>([], (on) =>
  on(HearingSetOutOfTime, (all, setting, { id: eventId, recordedAt: at, actorId }) => [
    ...all,
    { ...setting, id: eventId, at, actorId },
  ]),
);

/** A clock or a deadline that a type of hearing has to be held within. */
export interface Limit {
  readonly id: string;
  readonly name: string;
  readonly lastDay: CourtDay;
  readonly isHardStop: boolean;
}

/** A stopped clock has no last day, and so limits nothing until it runs again. */
export function limitsOn(file: Folded, profile: Profile, type: string): Limit[] {
  const ofClocks = file.state(clocksSlice).flatMap((clock) => {
    const lastDay =
      !clock.endedOn && clock.metByHearings.includes(type) && lastDayOf(clock, profile);
    return lastDay ? { id: clock.id, name: clock.name, isHardStop: clock.isHardStop, lastDay } : [];
  });
  const ofDeadlines = openDeadlines(file)
    .filter(({ metByHearings }) => metByHearings.includes(type))
    .map(({ id: limitId, name, due }) => ({
      id: limitId,
      name,
      lastDay: due.on,
      isHardStop: false,
    }));
  return [...ofClocks, ...ofDeadlines];
}

export function outOfTimeInWords(limits: readonly Limit[]): string {
  return limits.map(({ name, lastDay }) => `${name} runs out on ${lastDay}.`).join(' ');
}

/** The limits that a setting would break. One that is a hard stop refuses it. */
export function limitsBrokenBy(file: CaseFile, type: string, day: CourtDay): Limit[] {
  const broken = limitsOn(file, file.profile, type).filter(({ lastDay }) => day > lastDay);
  const hard = broken.filter(({ isHardStop }) => isHardStop);
  if (hard.length > 0) {
    const advice =
      'Choose an earlier day, or first record the order that stops or lengthens the clock.';
    refuse('BLOCKED', 'OUT_OF_TIME', `In ${file.case.number}: ${outOfTimeInWords(hard)} ${advice}`);
  }
  return broken;
}

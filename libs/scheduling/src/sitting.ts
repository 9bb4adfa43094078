import { isInWeek, weekdayOf, type Profile, type Row } from '@courtroll/courts';
import {
  amend,
  courtDay,
  defineEvent,
  defineSlice,
  id,
  plainCode,
  refuse,
  type CourtDay,
  type DataOf,
  type Reader,
  type StreamRef,
} from '@courtroll/kernel';
import { z } from 'zod';
import { override, sittingId, venue, type Override } from './events';

export const sittingStream = (court: string, sitting: string): StreamRef => ({
  name: `sitting-${court}.${sitting}`,
});

const place = z.object({ hearingId: id, caseId: id });
export type Place = z.output<typeof place>;

export const SittingOpened = defineEvent('SittingOpened', {
  description: 'One day of a recurring sitting was first booked or changed.',
  clear: {
    id: sittingId,
    template: plainCode,
    usualDay: courtDay,
    ...venue.shape,
    hearingTypes: z.array(plainCode),
    cap: z.int(),
    cutOffDays: z.int(),
  },
  fields: { name: z.string() },
});

export const SittingPlaceTaken = defineEvent('SittingPlaceTaken', {
  description: 'A hearing was booked into a sitting.',
  clear: place.shape,
});

export const SittingPlaceFreed = defineEvent('SittingPlaceFreed', {
  description: 'A hearing left a sitting.',
  clear: { hearingId: id },
});

export const SittingMoved = defineEvent('SittingMoved', {
  description: 'A sitting was given another day, time, judge or room.',
  clear: venue.shape,
  fields: { reason: z.string(), override: override.optional() },
});

export const SittingCancelled = defineEvent('SittingCancelled', {
  description: 'A sitting was cancelled, and its hearings vacated.',
  clear: { vacated: z.array(place) },
  fields: { reason: z.string() },
});

export const SittingRestored = defineEvent('SittingRestored', {
  description: 'The cancellation of a sitting was undone.',
  fields: { reason: z.string(), override: override.optional() },
});

export interface Sitting extends DataOf<typeof SittingOpened> {
  readonly places: readonly Place[];
  /** How often it has been moved, cancelled or restored. */
  readonly version: number;
  readonly lastChange?: { readonly reason: string; readonly override?: Override };
  readonly cancellation?: { readonly vacated: readonly Place[] };
}

export const sittingSlice = defineSlice<Sitting | undefined>(undefined, (on) => {
  on(SittingOpened, (_, opened) => ({ ...opened, places: [], version: 0 }));
  on(
    SittingPlaceTaken,
    amend(({ places }, taken) => ({ places: [...places, taken] })),
  );
  on(
    SittingPlaceFreed,
    amend(({ places }, freed) => ({
      places: places.filter(({ hearingId }) => hearingId !== freed.hearingId),
    })),
  );
  on(
    SittingMoved,
    amend(({ version }, { reason, override: overridden, ...moved }) => ({
      ...moved,
      version: version + 1,
      lastChange: { reason, override: overridden },
    })),
  );
  on(
    SittingCancelled,
    amend(({ version }, { reason, vacated }) => ({
      version: version + 1,
      lastChange: { reason },
      cancellation: { vacated },
    })),
  );
  on(
    SittingRestored,
    amend(({ version }, lastChange) => ({
      version: version + 1,
      lastChange,
      cancellation: undefined,
    })),
  );
});

function recursOn({ weekdays, weeks }: Row<'recurringSittings'>, day: CourtDay): boolean {
  if (!weekdays.includes(weekdayOf(day))) return false;
  return weeks.length === 0 || weeks.some((week) => isInWeek(day, week));
}

/** The sittings that the court's tables give a day, as they are until first booked or changed. */
export function usualSittings(profile: Profile, day: CourtDay): Sitting[] {
  return profile
    .rows('recurringSittings', day)
    .filter((row) => recursOn(row, day))
    .map(({ code, name, time, minutes, judge, room, hearingTypes, cap, cutOffDays }) => ({
      ...{ id: `${code}.${day}`, template: code, usualDay: day, name },
      ...{ day, time, minutes, room, judge: profile.find('judges', judge, day)?.code ?? judge },
      ...{ hearingTypes, cap, cutOffDays, places: [], version: 0 },
    }));
}

/** People were told its time and place, so those stay. What it will take follows the table. */
export function underPresentRules(profile: Profile, sitting: Sitting): Sitting {
  const { name, hearingTypes, cap, cutOffDays } =
    profile.find('recurringSittings', sitting.template, sitting.usualDay) ?? sitting;
  return { ...sitting, name, hearingTypes, cap, cutOffDays };
}

export async function findSitting(
  reader: Reader,
  profile: Profile,
  wanted: string,
): Promise<Sitting | undefined> {
  const opened = (await reader.read(sittingStream(profile.code, wanted))).state(sittingSlice);
  if (opened) return underPresentRules(profile, opened);
  return usualSittings(profile, courtDay.parse(wanted.slice(-10))).find((one) => one.id === wanted);
}

export async function loadSitting(
  reader: Reader,
  profile: Profile,
  wanted: string,
): Promise<Sitting> {
  return (
    (await findSitting(reader, profile, wanted)) ??
    refuse('NOT_FOUND', 'UNKNOWN_SITTING', 'The court has no such sitting.', 'sittingId')
  );
}

export function placesLeft({ cap, places }: Sitting): number {
  return Math.max(0, cap - places.length);
}

export function hears({ hearingTypes }: Sitting, type: string): boolean {
  return hearingTypes.length === 0 || hearingTypes.includes(type);
}

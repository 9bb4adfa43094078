import {
  choice,
  defineSlice,
  updated,
  type DataOf,
  type Folded,
  type Instant,
  type RecordedEvent,
} from '@courtroll/kernel';
import type { z } from 'zod';
import {
  HearingAttendeesChanged,
  HearingContinued,
  HearingHeld,
  HearingRestored,
  HearingSet,
  HearingVacated,
  type Override,
  type Setting,
} from './events';

export const hearingStatus = choice('HearingStatus', 'Where a hearing stands.', {
  SET: 'On the calendar, with no result yet.',
  HELD: 'It took place.',
  VACATED: 'Taken off the calendar.',
});
export type HearingStatus = z.output<typeof hearingStatus>;

export const hearingStepKind = choice('HearingStepKind', 'Something that befell a hearing.', {
  SET: 'It was first set.',
  CONTINUED: 'It was reset by itself. This counts as a continuance.',
  MOVED: 'Its whole sitting was moved.',
  VACATED: 'It was taken off the calendar.',
  RESTORED: 'The cancellation of its sitting was undone.',
  HELD: 'It took place.',
});

export interface HearingStep {
  readonly kind: z.output<typeof hearingStepKind>;
  /** As the step left it. */
  readonly setting: Setting;
  readonly requestedBy?: string;
  readonly reason?: string;
  readonly override?: Override;
  readonly at: Instant;
  readonly actorId: string;
  /** Of the case's stream. */
  readonly revision: number;
}

export interface Hearing extends Omit<DataOf<typeof HearingSet>, 'hearingId' | 'override'> {
  readonly id: string;
  readonly status: HearingStatus;
  readonly presidedBy?: string;
  readonly history: readonly HearingStep[];
}

type Stamp = Pick<HearingStep, 'at' | 'actorId' | 'revision'>;

function stampOf({ recordedAt, actorId, revision }: RecordedEvent): Stamp {
  return { at: recordedAt, actorId, revision };
}

function stepped(
  all: readonly Hearing[],
  event: RecordedEvent<{ hearingId: string }>,
  step: Omit<HearingStep, 'setting' | keyof Stamp>,
  change: Partial<Hearing>,
): Hearing[] {
  return updated(
    all,
    ({ id }) => id === event.data.hearingId,
    ({ history, setting }) => ({
      ...change,
      history: [...history, { ...step, ...stampOf(event), setting: change.setting ?? setting }],
    }),
  );
}

export const hearingsSlice = defineSlice<readonly Hearing[]>([], (on) => {
  on(HearingSet, (all, { hearingId, override, overrideReason, ...set }, event) => [
    ...all,
    {
      ...set,
      id: hearingId,
      status: 'SET',
      history: [{ kind: 'SET', setting: set.setting, override, ...stampOf(event) }],
    },
  ]);
  on(HearingContinued, (all, { setting, withSitting, requestedBy, reason, override }, event) => {
    const kind = withSitting ? 'MOVED' : 'CONTINUED';
    return stepped(all, event, { kind, requestedBy, reason, override }, { setting });
  });
  on(HearingVacated, (all, { reason }, event) =>
    stepped(all, event, { kind: 'VACATED', reason }, { status: 'VACATED' }),
  );
  on(HearingRestored, (all, { reason, override }, event) =>
    stepped(all, event, { kind: 'RESTORED', reason, override }, { status: 'SET' }),
  );
  on(HearingHeld, (all, { presidedBy, note }, event) =>
    stepped(all, event, { kind: 'HELD', reason: note }, { status: 'HELD', presidedBy }),
  );
  on(HearingAttendeesChanged, (all, { hearingId, attendees }) =>
    updated(all, ({ id }) => id === hearingId, { attendees }),
  );
});

/** Those with no result yet, earliest first. */
export function awaitedHearings(file: Folded): Hearing[] {
  return file
    .state(hearingsSlice)
    .filter(({ status }) => status === 'SET')
    .sort((a, b) => a.setting.startsAt.localeCompare(b.setting.startsAt));
}

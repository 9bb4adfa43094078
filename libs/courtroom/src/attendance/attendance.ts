import {
  courtDay,
  defineEvent,
  defineSlice,
  id,
  type CourtDay,
  type Folded,
  type Instant,
} from '@courtroll/kernel';
import type { Hearing } from '@courtroll/scheduling';
import { z } from 'zod';

/** A hearing keeps its id when it is continued, so what happens in court is kept by its day too. */
const occasion = { hearingId: id, day: courtDay };

export const AttendanceMarked = defineEvent('AttendanceMarked', {
  description: 'Someone was checked in for a hearing, or marked absent.',
  clear: { ...occasion, isPresent: z.boolean().optional() },
  fields: { key: z.string() },
});

export const HearingCalled = defineEvent('HearingCalled', {
  description: 'A hearing was called in court.',
  clear: { ...occasion, participantId: id.optional() },
});

export const HearingAnnotated = defineEvent('HearingAnnotated', {
  description: 'The clerk’s note beside a hearing on the day’s list was changed.',
  clear: occasion,
  fields: { note: z.string().optional() },
});

export interface Attendance {
  /** By a participant's or attorney's id, or an officer's code. */
  readonly marks: Readonly<Record<string, { isPresent?: boolean; at: Instant } | undefined>>;
  readonly calls: readonly { readonly participantId?: string; readonly at: Instant }[];
  readonly note?: string;
}

type Occasion = { hearingId: string; day: CourtDay };
type Attendances = Readonly<Record<string, Attendance>>;

const NOBODY: Attendance = { marks: {}, calls: [] };
const keyOf = ({ hearingId, day }: Occasion): string => `${hearingId}/${day}`;

function changed(
  all: Attendances,
  at: Occasion,
  change: (was: Attendance) => Partial<Attendance>,
): Attendances {
  const was = all[keyOf(at)] ?? NOBODY;
  return { ...all, [keyOf(at)]: { ...was, ...change(was) } };
}

export const attendanceSlice = defineSlice<Attendances>({}, (on) => {
  on(AttendanceMarked, (all, { key, isPresent, ...when }, { recordedAt: at }) =>
    changed(all, when, ({ marks }) => ({ marks: { ...marks, [key]: { isPresent, at } } })),
  );
  on(HearingCalled, (all, { participantId, ...when }, { recordedAt: at }) =>
    changed(all, when, ({ calls }) => ({ calls: [...calls, { participantId, at }] })),
  );
  on(HearingAnnotated, (all, { note, ...when }) => changed(all, when, () => ({ note })));
});

export function occasionOf({ id: hearingId, setting }: Hearing, day = setting.day): Occasion {
  return { hearingId, day };
}

export function attendanceAt(file: Folded, hearing: Hearing, day?: CourtDay): Attendance {
  return file.state(attendanceSlice)[keyOf(occasionOf(hearing, day))] ?? NOBODY;
}

export function isCheckedIn({ marks }: Attendance, key: string): boolean {
  return marks[key]?.isPresent === true;
}

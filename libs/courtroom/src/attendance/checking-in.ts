import { counselSlice, defineCaseCommand, type CaseFile } from '@courtroll/cases';
import { citationSlice } from '@courtroll/citations';
import { code, distinct, id, line, refuse } from '@courtroll/kernel';
import { hearingsSlice, type Hearing } from '@courtroll/scheduling';
import { z } from 'zod';
import { AttendanceMarked, HearingAnnotated, occasionOf } from './attendance';

export const hearingId = id.describe('The hearing.');

export function hearingIn(file: CaseFile, wanted: string): Hearing {
  const hearing =
    file.state(hearingsSlice).find((one) => one.id === wanted) ??
    refuse('NOT_FOUND', 'UNKNOWN_HEARING', 'This case has no such hearing.', 'hearingId');
  if (hearing.status === 'VACATED')
    refuse('BLOCKED', 'HEARING_IS_OVER', 'This hearing was vacated.');
  return hearing;
}

/** A hearing whose day has come. Its roll and minutes can still be keyed on a later day. */
export function dueHearingIn(file: CaseFile, wanted: string): Hearing {
  const hearing = hearingIn(file, wanted);
  const { day } = hearing.setting;
  if (day > file.profile.today)
    refuse('BLOCKED', 'HEARING_IS_TO_COME', `This hearing is not until ${day}.`);
  return hearing;
}

export function mark(file: CaseFile, hearing: Hearing, key: string, isPresent?: boolean): void {
  file.record(AttendanceMarked, { ...occasionOf(hearing), key, isPresent });
}

function mayAttend(file: CaseFile, { attendees }: Hearing): (string | undefined)[] {
  return [
    ...attendees.map(({ key }) => key),
    ...file.participants.map((participant) => participant.id),
    ...file.state(counselSlice).map(({ attorneyId, ended }) => (ended ? undefined : attorneyId)),
    file.state(citationSlice)?.officer,
  ];
}

export const markAttendance = defineCaseCommand({
  name: 'markAttendance',
  description: 'Checks people in for a hearing, marks them absent, or takes the mark off.',
  permission: 'SET_HEARINGS',
  evenIfClosed: true,
  input: {
    hearingId,
    keys: distinct(code, 100)
      .min(1, 'needs at least one person')
      .describe('Each one’s participant id, attorney id or officer code.'),
    isPresent: z.boolean().optional().describe('Whether they are here. Absent: not known.'),
  },
  decide(input, file) {
    const hearing = dueHearingIn(file, input.hearingId);
    const known = mayAttend(file, hearing);
    for (const [at, key] of input.keys.entries()) {
      if (!known.includes(key))
        refuse('NOT_FOUND', 'UNKNOWN_ATTENDEE', 'They have no part in this case.', `keys.${at}`);
      mark(file, hearing, key, input.isPresent);
    }
  },
});

export const annotateHearing = defineCaseCommand({
  name: 'annotateHearing',
  description:
    'Puts a note for court staff beside a hearing on the day’s list. It is not docketed.',
  permission: 'SET_HEARINGS',
  evenIfClosed: true,
  input: { hearingId, note: line(300).optional().describe('The note. Absent: none.') },
  decide({ note, ...input }, file) {
    file.record(HearingAnnotated, { ...occasionOf(hearingIn(file, input.hearingId)), note });
  },
});

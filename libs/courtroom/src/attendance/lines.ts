import { participantsSlice, type Participant } from '@courtroll/cases';
import { choice, type CourtDay, type Folded } from '@courtroll/kernel';
import type { Hearing } from '@courtroll/scheduling';
import type { z } from 'zod';
import { minutesSlice } from '../entries/minutes';
import { standingDefault } from '../no-shows/defaults';
import { attendanceAt } from './attendance';

export const lineStatus = choice('ListLineStatus', 'Where a defendant stands on the day’s list.', {
  EXPECTED: 'Not checked in yet.',
  PRESENT: 'Checked in, and waiting to be heard.',
  ABSENT: 'Marked absent.',
  AWAITING_APPROVAL: 'Heard. The clerk’s entry awaits the judge.',
  HEARD: 'Heard.',
  DEFAULTED: 'Their failure to appear is on the record.',
});
export type LineStatus = z.output<typeof lineStatus>;

/** Those whom the case is against and who were told to come. */
export function defendantsAt(file: Folded, { attendees }: Hearing): Participant[] {
  return file
    .state(participantsSlice)
    .filter(({ standing, removed }) => standing === 'RESPONDENT' && !removed)
    .filter(({ id }) => attendees.some(({ key }) => key === id));
}

export function statusOnList(
  file: Folded,
  hearing: Hearing,
  participantId: string | undefined,
  day: CourtDay = hearing.setting.day,
): LineStatus {
  const { posted, proposed } = file.state(minutesSlice);
  const isThen = (one: { hearingId?: string; on: CourtDay }): boolean =>
    one.hearingId === hearing.id && one.on === day;
  const isTheirs = (one: { participantId?: string }): boolean =>
    (one.participantId ?? participantId) === participantId;
  if (proposed.some((one) => !one.returned && isThen(one) && isTheirs(one)))
    return 'AWAITING_APPROVAL';
  if (standingDefault(file, hearing.id, participantId, day)) return 'DEFAULTED';
  if (posted.some((one) => isThen(one) && isTheirs(one))) return 'HEARD';
  const { marks, calls } = attendanceAt(file, hearing, day);
  // One that was simply marked held, with no roll taken, says nothing of who came.
  const wasRun = posted.some(isThen) || calls.length > 0 || Object.keys(marks).length > 0;
  if (hearing.status === 'HELD' && !wasRun) return 'HEARD';
  const isPresent = marks[participantId ?? '']?.isPresent;
  if (isPresent === undefined) return 'EXPECTED';
  return isPresent ? 'PRESENT' : 'ABSENT';
}

import { balanceOf } from '@courtroll/accounts';
import { counselSlice, isClosed, type CaseFile, type Participant } from '@courtroll/cases';
import { chargesSlice, currentPlea, openCharges } from '@courtroll/charges';
import type { Hearing } from '@courtroll/scheduling';
import { countsAgainst, isDoneWith, wasInCustody } from '@courtroll/warrants';
import { attendanceAt, isCheckedIn } from '../attendance/attendance';
import { defaultsSlice } from './defaults';

export interface Absentee {
  readonly file: CaseFile;
  readonly hearing: Hearing;
  readonly defendant: Participant;
}

export const NOTHING_TO_ANSWER = 'Nothing is left to answer';

/** The calendar keeps a hearing that has begun, or that a co-defendant still needs. */
export function hasNothingToAnswer({ file, hearing, defendant: { id } }: Absentee): boolean {
  if (isClosed(file.case) || isDoneWith(file, id)) return true;
  if (hearing.neededUntil === 'PAYMENT') return balanceOf(file, id) === 0;
  const isTheirs = ({ participantId }: { participantId: string }): boolean => participantId === id;
  const wasCharged = file.state(chargesSlice).charges.some(isTheirs);
  return hearing.neededUntil === 'DISPOSAL' && wasCharged && !openCharges(file).some(isTheirs);
}

function isRepresented({ file, hearing, defendant }: Absentee): boolean {
  const attendance = attendanceAt(file, hearing);
  return file
    .state(counselSlice)
    .filter(({ participantId }) => participantId === defendant.id)
    .some(({ attorneyId = '' }) => isCheckedIn(attendance, attorneyId));
}

/** Why a batch must pass someone over. Each can still be dealt with singly. */
export async function excuseOf(absentee: Absentee, isHere: boolean): Promise<string | undefined> {
  const { file, hearing, defendant } = absentee;
  const { day, startsAt } = hearing.setting;
  if (hasNothingToAnswer(absentee)) return NOTHING_TO_ANSWER;
  const wasExcused = file
    .state(defaultsSlice)
    .some((one) => one.hearingId === hearing.id && one.participantId === defendant.id);
  if (wasExcused) return 'Already excused';
  if (isHere) return 'Here for another case';
  if (isRepresented(absentee)) return 'Their attorney is here';
  if (countsAgainst(file, defendant.id).some((charge) => currentPlea(charge)?.on === day))
    return 'Pleaded that day';
  const first = hearing.history.find(({ setting }) => setting.startsAt === startsAt);
  if (first && first.at >= startsAt) return 'Set too late to be told';
  return (await wasInCustody(file.tx, defendant.partyId, day)) ? 'In custody that day' : undefined;
}

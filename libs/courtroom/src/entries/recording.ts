import { counselSlice, mention, type CaseFile } from '@courtroll/cases';
import { chargeIn, chargesSlice } from '@courtroll/charges';
import {
  courtTimeOf,
  joined,
  refuse,
  requireConfirmation,
  unique,
  within,
  type CourtDay,
} from '@courtroll/kernel';
import {
  awaitedHearings,
  continueHearing,
  markHearingHeld,
  setHearing,
  type Hearing,
} from '@courtroll/scheduling';
import { hasNoCause, outstandingAt, unfinishedCounts } from '@courtroll/warrants';
import { attendanceAt, isCheckedIn } from '../attendance/attendance';
import { callListStream, ListHeard } from '../attendance/call-list';
import { dueHearingIn, hearingIn } from '../attendance/checking-in';
import { defendantsAt } from '../attendance/lines';
import { standingDefault } from '../no-shows/defaults';
import { effectOf, type Effect } from '../rehearsal';
import { carryOut } from '../steps';
import type { CaseEntry, NextDate } from './entry';
import { BenchEntryPosted } from './events';
import { finalise } from './finalising';
import { decides, recordOutcome } from './outcomes';

function presiding(file: CaseFile, entry: CaseEntry, on: CourtDay, hearing?: Hearing): string {
  const judge =
    entry.presidedBy ??
    hearing?.presidedBy ??
    hearing?.setting.judge ??
    file.case.judges.at(-1)?.judge ??
    refuse('INVALID', 'JUDGE_REQUIRED', 'The case has no judge. Say who presided.', 'presidedBy');
  return file.code('judges', judge, 'presidedBy', on).code;
}

type Times = Partial<Record<'calledAt' | 'startedAt' | 'endedAt', string>>;

/** Fixed when the entry is keyed, so that waiting for approval does not lengthen the hearing. */
export function timesOf(file: CaseFile, entry: CaseEntry, on: CourtDay): Times {
  const { timeZone } = file.profile.settings;
  const hearing = entry.hearingId ? dueHearingIn(file, entry.hearingId) : undefined;
  const calls = (hearing && on === file.profile.today ? attendanceAt(file, hearing).calls : [])
    .filter(({ participantId }) => (entry.participantId ?? participantId) === participantId)
    .map(({ at }) => courtTimeOf(at, timeZone));
  const { startedAt = calls.at(-1), endedAt = calls[0] && courtTimeOf(file.tx.now, timeZone) } =
    entry;
  if (startedAt && endedAt && endedAt < startedAt && (entry.startedAt ?? entry.endedAt))
    refuse('INVALID', 'ENDS_BEFORE_START', `It only began at ${startedAt}.`, 'endedAt');
  return { calledAt: calls[0], startedAt, endedAt };
}

function appearances(file: CaseFile, hearing: Hearing | undefined): string[] {
  if (!hearing) return [];
  const attendance = attendanceAt(file, hearing);
  const people = [
    ...file.participants.map((one) => ({ key: one.id, name: mention(one) })),
    ...file
      .state(counselSlice)
      .map(({ attorneyId = '', attorneyName = '' }) => ({ key: attorneyId, name: attorneyName })),
    ...hearing.attendees.filter(({ kind }) => kind === 'OFFICER'),
  ];
  return unique(people.flatMap(({ key, name }) => (isCheckedIn(attendance, key) ? name : [])));
}

async function continueTo(
  file: CaseFile,
  hearing: Hearing,
  next: NextDate & { confirmed: boolean },
): Promise<void> {
  const { requestedBy = 'The court', reason = '' } = next;
  await carryOut(file, continueHearing, { ...next, hearingId: hearing.id, requestedBy, reason });
  const { sittingId } = hearing.setting;
  if (!sittingId) return;
  const list = await file.tx.read(callListStream(file.profile.code, sittingId));
  list.record(ListHeard, { caseId: file.id, hearingId: hearing.id });
}

/** A co-defendant's date is their own, and a hearing that is over cannot be moved: both get a new one. */
async function setNext(file: CaseFile, entry: CaseEntry, hearing?: Hearing): Promise<void> {
  const { next, participantId, confirmed } = entry;
  if (!next) return;
  const type =
    next.type ??
    hearing?.type ??
    refuse('INVALID', 'TYPE_REQUIRED', 'There is no hearing to continue. Choose a type.', 'type');
  const participantIds = file.participants
    .filter(({ id, standing }) => standing === 'CLAIMANT' || id === participantId)
    .map(({ id }) => id);
  const whose = participantId ? { participantIds } : {};
  await carryOut(file, setHearing, { ...next, ...whose, type, confirmed, purpose: next.reason });
}

function isContinued(file: CaseFile, { next, participantId }: CaseEntry, at: Hearing): boolean {
  const isAlone = defendantsAt(file, at).every(({ id }) => id === (participantId ?? id));
  return next !== undefined && !next.type && at.status === 'SET' && isAlone;
}

async function recordCounts(file: CaseFile, entry: CaseEntry, on: CourtDay): Promise<void> {
  for (const [at, outcome] of entry.counts.entries()) {
    await within(`counts.${at}`, () => {
      const { participantId } = chargeIn(file, outcome.chargeId, 'chargeId');
      if (participantId !== (entry.participantId ?? participantId))
        refuse('INVALID', 'WRONG_DEFENDANT', 'This count is against someone else.', 'chargeId');
      return recordOutcome(file, outcome, on);
    });
  }
}

/** The defendant who is named, and anyone whose counts the entry deals with. */
function defendantsIn(file: CaseFile, { participantId, counts }: CaseEntry): string[] {
  const charged = file
    .state(chargesSlice)
    .charges.filter(({ id }) => counts.some(({ chargeId }) => chargeId === id));
  return participantId ? [participantId] : unique(charged.map((one) => one.participantId));
}

/**
 * A case with something left to decide and no date would drop out of everyone's sight, and someone
 * who leaves the bench with a warrant could be arrested outside. One confirmation answers both.
 */
function warnOfLooseEnds(file: CaseFile, entry: CaseEntry): void {
  const { participantId, hearingId, confirmed } = entry;
  const isUnfinished = participantId && unfinishedCounts(file, participantId).length > 0;
  const hasNoDate = Boolean(hearingId && isUnfinished) && awaitedHearings(file).length === 0;
  const known = file.participants
    .filter(({ id }) => defendantsIn(file, entry).includes(id))
    .filter(({ confidential }) => !confidential || file.tx.may('VIEW_NON_PUBLIC', file.scope));
  const warrants = outstandingAt(file, file.tx.now).filter(
    (one) =>
      one.status === 'ACTIVE' &&
      known.some(({ id }) => id === one.participantId) &&
      !hasNoCause(file, one),
  );
  const warning = joined([
    hasNoDate &&
      `${file.case.number} is left with a count to decide or sentence, and no next date.`,
    ...warrants.map(
      ({ number }) => `Warrant ${number} is still active, and this entry does not recall it.`,
    ),
  ]);
  if (warning)
    requireConfirmation(confirmed, hasNoDate ? 'NO_NEXT_DATE' : 'WARRANT_IS_OUTSTANDING', warning);
}

/** Puts one case's part of an entry on the record. */
export async function recordEntry(
  file: CaseFile,
  entryId: string,
  entry: CaseEntry,
  on: CourtDay,
): Promise<Effect> {
  const { hearingId, participantId, counts, next } = entry;
  const hearing = hearingId ? dueHearingIn(file, hearingId) : undefined;
  if (hearing && hearing.setting.day !== on)
    refuse('INVALID', 'WRONG_DAY', `This hearing is set for ${hearing.setting.day}.`, 'on');
  if (participantId) file.participant(participantId, 'participantId');
  if (hearing && defendantsIn(file, entry).some((id) => standingDefault(file, hearing.id, id, on)))
    refuse('BLOCKED', 'IN_DEFAULT', 'They failed to appear at this hearing. Set that aside first.');
  if (counts.some((count) => decides(count) || count.plea || count.amendedTo)) file.requireOpen();
  const presidedBy = presiding(file, entry, on, hearing);
  const noted = { ...timesOf(file, entry, on), appeared: appearances(file, hearing) };

  const effect = await effectOf(file, participantId, async () => {
    await recordCounts(file, entry, on);
    await within('next', () =>
      next && hearing && isContinued(file, entry, hearing)
        ? continueTo(file, hearing, { ...next, confirmed: entry.confirmed })
        : setNext(file, entry, hearing),
    );
  });
  const after = hearing && hearingIn(file, hearing.id);
  if (after?.status === 'SET' && after.history.length === hearing?.history.length)
    await carryOut(file, markHearingHeld, { hearingId: after.id, presidedBy });
  warnOfLooseEnds(file, entry);
  file.record(
    BenchEntryPosted,
    {
      ...{ ...entry, ...noted, entryId, on, presidedBy, effect },
      title: hearing?.typeName ?? 'Proceeding not on the calendar',
      pleaded: counts.flatMap(({ chargeId, plea }) => (plea ? chargeId : [])),
      decided: counts.filter(decides).map(({ chargeId }) => chargeId),
    },
    on,
  );
  if (entry.isFinal) finalise(file, entryId);
  return effect;
}

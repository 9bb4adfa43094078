import { caseOf, caseOnRecord, inEachCase, linksSlice, type CaseFile } from '@courtroll/cases';
import { CitationFiled } from '@courtroll/citations';
import { defineConsequence, is, WORKER, type RecordedEvent } from '@courtroll/kernel';
import {
  awaitedHearings,
  continueHearing,
  HearingContinued,
  HearingSet,
  setHearing,
  setInFirstFreeSitting,
  type Hearing,
  type Setting,
} from '@courtroll/scheduling';
import { groupOf } from './grouping';

/** The undecided cases that are heard with this one: its citation group, and those consolidated under it. */
async function followersOf(file: CaseFile, type: string): Promise<CaseFile[]> {
  const { tx } = file;
  const children = await Promise.all(
    file.state(linksSlice).childIds.map((id) => caseOnRecord(tx, id)),
  );
  return [...(await groupOf(file)), ...children].filter(
    ({ scope, profile, case: its }) =>
      its.status === 'PENDING' &&
      tx.sees(scope) &&
      tx.may('SET_HEARINGS', scope) &&
      profile.rowsFor('hearingTypes', its.caseType).some(({ code }) => code === type),
  );
}

function placeOf({ sittingId, day, time, minutes, judge, room }: Setting): Partial<Setting> {
  return sittingId ? { sittingId } : { day, time, minutes, judge, room };
}

function setAt(file: CaseFile, type: string, at: Setting | undefined): Hearing | undefined {
  return awaitedHearings(file).find(
    ({ type: its, setting }) =>
      its === type && setting.startsAt === at?.startsAt && setting.room === at.room,
  );
}

/** With nobody there to choose another time, a case that does not fit is left for a clerk to set. */
function isByRule({ stream }: CaseFile, { actorId, commandId }: RecordedEvent): boolean {
  return (
    actorId === WORKER.id ||
    stream.eventsAfter(-1).some((one) => is(one, CitationFiled) && one.commandId === commandId)
  );
}

export const groupsAreHeardTogether = defineConsequence(
  [HearingSet, HearingContinued],
  async (event, tx) => {
    const isContinuance = is(event, HearingContinued);
    if (isContinuance && event.data.withSitting) return;
    const file = await caseOf(tx, event);
    const hearing = awaitedHearings(file).find(({ id }) => id === event.data.hearingId);
    if (!hearing) return;
    // Those in the other cases were told of no walk-in's hearing, and would be taken for no-shows.
    if (!isContinuance && hearing.setting.day === file.profile.today) return;
    const { type, setting, history, purpose, priority } = hearing;
    const { requestedBy, reason } = history.at(-1) ?? {};
    await inEachCase(await followersOf(file, type), async (other) => {
      if (setAt(other, type, setting)) return;
      const common = {
        ...placeOf(setting),
        caseId: other.id,
        overrideReason: event.data.overrideReason,
        confirmed: true,
      };
      const hearingId = setAt(other, type, history.at(-2)?.setting)?.id;
      if (hearingId) {
        await continueHearing.decide(
          continueHearing.input.parse({ ...common, hearingId, requestedBy, reason }),
          other,
          tx,
        );
      } else if (!isContinuance && awaitedHearings(other).every((one) => one.type !== type)) {
        if (isByRule(file, event)) {
          const { day, sittingId } = setting;
          await setInFirstFreeSitting(
            other,
            type,
            { from: day, to: day },
            ({ id }) => id === sittingId,
          );
          return;
        }
        await setHearing.decide(
          setHearing.input.parse({ ...common, type, purpose, priority }),
          other,
          tx,
        );
      }
    });
  },
);

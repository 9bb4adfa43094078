import { caseSlice, caseStream, linksSlice, type Case } from '@courtroll/cases';
import { closuresOn, loadProfile } from '@courtroll/courts';
import { logReader } from '@courtroll/installation';
import { addDays, Refused } from '@courtroll/kernel';
import { isUnderWay, referralsIn } from '@courtroll/programmes';
import {
  awaitedHearings,
  continueHearing,
  daysFrom,
  enterLeave,
  hears,
  setHearing,
  usualSittings,
  type Sitting,
} from '@courtroll/scheduling';
import type { Chance } from './chance';
import type { Courthouse } from './courthouse';
import { LARKSPUR } from './staff';
import { beginTodaysDocket } from './todays-docket';

const DAYS_AHEAD = 27;
const SET_TODAY = 8;
const TRIES = 4;

const HEARING_TYPES: Readonly<Record<string, readonly string[]>> = {
  FEL: ['ARRAIGNMENT', 'PRETRIAL'],
  MIS: ['ARRAIGNMENT', 'PRETRIAL'],
  TRF: ['ARRAIGNMENT', 'TRIAL'],
  PRK: ['TRIAL'],
  JUV: ['JUVENILE'],
};
const CIVIL_TYPES = ['STATUS', 'MOTION'];

async function pendingCases(court: Courthouse): Promise<(Case & { id: string })[]> {
  const pending = [];
  for (const id of court.opened) {
    const file = await court.installation.journal.read(caseStream(id));
    const state = file.state(caseSlice);
    const hasDate = awaitedHearings(file).some(({ setting }) => setting.day >= court.today);
    // These are set with their lead case, or are with a program and not called.
    if (hasDate || file.state(linksSlice).parentId || referralsIn(file).some(isUnderWay)) continue;
    if (state?.court === LARKSPUR && state.status === 'PENDING') pending.push({ ...state, id });
  }
  return pending;
}

/** As a clerk does, who tries another date when counsel or the officer is taken. */
async function inFirstFree<Result>(
  sittings: readonly Sitting[],
  chance: Chance,
  attempt: (sittingId: string) => Promise<Result>,
): Promise<Result | undefined> {
  for (let tries = 0; tries < TRIES && sittings.length > 0; tries += 1) {
    try {
      return await attempt(chance.pick(sittings).id);
    } catch (error) {
      const isTaken =
        error instanceof Refused && ['BLOCKED', 'NEEDS_CONFIRMATION'].includes(error.refusal.kind);
      if (!isTaken) throw error;
    }
  }
  return undefined;
}

/** Sets the pending cases for today and the coming weeks. */
export async function fillCalendar(court: Courthouse, chance: Chance): Promise<void> {
  const reader = logReader(court.installation);
  const profile = await loadProfile(reader, LARKSPUR);
  const { today } = profile;
  court.nowMs = Date.parse(reader.now);
  await court.run('supervisor', enterLeave, {
    ...{ court: LARKSPUR, kind: 'JUDGE', key: 'QUINTERO', note: 'Judicial conference' },
    ...{ from: addDays(today, 16), to: addDays(today, 18) },
  });
  const coming = daysFrom(addDays(today, 1), addDays(today, DAYS_AHEAD))
    .filter((day) => closuresOn(profile, day).length === 0)
    .flatMap((day) => usualSittings(profile, day))
    .filter(({ template }) => template !== 'FIRST');

  const pending = await pendingCases(court);
  const accused = pending.filter(({ kind }) => kind === 'CRIMINAL' || kind === 'TRAFFIC');
  const dueToday = accused.slice(-SET_TODAY);
  for (const { id: caseId } of dueToday) {
    await court.run('supervisor', setHearing, {
      ...{ caseId, type: 'FIRST_APPEARANCE', sittingId: `FIRST.${today}` },
      confirmed: true,
      overrideReason: 'First appearances are heard every day.',
    });
  }
  for (const { id: caseId, caseType } of pending.filter((one) => !dueToday.includes(one))) {
    const type = chance.pick(HEARING_TYPES[caseType] ?? CIVIL_TYPES);
    const by = caseType === 'JUV' ? 'juvenile' : 'clerk';
    const sittings = coming.filter((sitting) => hears(sitting, type));
    const sooner = sittings.slice(0, Math.ceil(sittings.length * 0.75));
    const set = await inFirstFree(sooner, chance, (sittingId) =>
      court.run(by, setHearing, { caseId, type, sittingId }),
    );
    if (!set || !chance.percent(15)) continue;
    const asked = { requestedBy: 'Both sides', reason: 'More time is needed for discovery.' };
    await inFirstFree(sittings.slice(sooner.length), chance, (sittingId) =>
      court.run(by, continueHearing, { caseId, ...set, ...asked, sittingId }),
    );
  }
  await beginTodaysDocket(court, chance.fork(), profile);
}

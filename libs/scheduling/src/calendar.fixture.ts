import { TestCase, type TestCourt } from '@courtroll/test-court';
import { hearingsSlice } from './hearings';
import { setHearing } from './setting';
import { loadSitting } from './sitting';

export const reason = 'Good cause';

/** The test court sits on Tuesdays from 09:00 to 12:00, with two places. Today is Monday 9 March. */
export const tuesday = (day: string) => ({ type: 'ARRAIGNMENT', sittingId: `TUESDAY.2026-${day}` });

export const outside = (day: string, more: object = {}) => ({
  ...{ type: 'MOTION', day: `2026-${day}`, time: '10:00', judge: 'LINDQVIST', room: 'B' },
  ...more,
});

export async function caseSetFor(court: TestCourt, setting, filing = {}) {
  const file = await TestCase.open(court, filing);
  const { hearingId } = await file.run(setHearing, setting);
  return { file, hearingId, hearing: async () => (await file.state(hearingsSlice))[0]! };
}

export async function sittingOf(court: TestCourt, day: string) {
  return loadSitting(court.installation.journal, await court.profile(), tuesday(day).sittingId);
}

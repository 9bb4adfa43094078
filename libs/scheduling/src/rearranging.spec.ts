import { DELINQUENCY, faultOf, TestCase, TestCourt, testProfile } from '@courtroll/test-court';
import { caseSetFor, outside, reason, sittingOf, tuesday } from './calendar.fixture';
import { cancelSitting, moveSitting, restoreSitting } from './rearranging';
import { setHearing } from './setting';

let court: TestCourt;
beforeAll(async () => {
  const limit = { code: 'FEL', name: 'Time standard', startsWith: 'FILING', days: 60 } as const;
  const timeLimits = [{ ...limit, caseTypes: ['FEL'], metByHearings: ['TRIAL'] }];
  court = await TestCourt.open([testProfile('ELM', { tables: { timeLimits } })]);
});

const which = (day: string) => ({ court: 'ELM', sittingId: tuesday(day).sittingId, reason });
const requestedBy = 'The court';

describe('a whole sitting', () => {
  it('moves with its hearings, giving up its old time and taking the new', async () => {
    const { file, hearing } = await caseSetFor(court, tuesday('03-17'));
    await caseSetFor(court, tuesday('03-17'));
    const move = { ...which('03-17'), requestedBy, seenVersion: 0, day: '2026-03-18' };
    expect(await faultOf(court.refused(moveSitting, { ...move, day: '2026-03-24' }))).toBe('CLASH');
    expect(await court.run(moveSitting, move)).toEqual({ hearings: 2 });

    expect(await hearing()).toMatchObject({
      setting: { day: '2026-03-18', startsAt: '2026-03-18T14:00:00.000Z' },
      history: [{ kind: 'SET' }, { kind: 'MOVED', reason }],
    });
    expect(await file.fault(setHearing, outside('03-18', { room: 'A' }))).toBe('CLASH');
    await file.run(setHearing, outside('03-17', { room: 'A' }));
    expect(await court.refused(moveSitting, { ...move, day: '2026-03-19' })).toMatchObject({
      kind: 'STALE',
      message: expect.stringContaining('now on 2026-03-18'),
    });
  });

  it('is moved past a case’s time limit only with a confirmation', async () => {
    await caseSetFor(court, { ...tuesday('03-31'), type: 'TRIAL' }, { caseType: 'FEL' });
    const move = { ...which('03-31'), requestedBy, day: '2026-04-08' };
    expect(await faultOf(court.refused(moveSitting, move))).toBe('OUT_OF_TIME');
    expect(await court.run(moveSitting, { ...move, confirmed: true })).toEqual({ hearings: 1 });
  });

  it('is cancelled, and restored without what was set again meanwhile', async () => {
    const kept = await caseSetFor(court, tuesday('04-07'));
    const reset = await caseSetFor(court, tuesday('04-07'));
    expect(await court.run(cancelSitting, which('04-07'))).toEqual({ hearings: 2 });
    expect(await (await TestCase.open(court)).fault(setHearing, tuesday('04-07'))).toBe(
      'SITTING_CANCELLED',
    );
    await reset.file.run(setHearing, tuesday('04-14'));

    expect(await court.run(restoreSitting, which('04-07'))).toEqual({ hearings: 1 });
    expect([(await kept.hearing()).status, (await reset.hearing()).status]).toEqual([
      'SET',
      'VACATED',
    ]);
    expect((await sittingOf(court, '04-07')).places).toMatchObject([{ caseId: kept.file.id }]);
  });

  it('is not changed by someone who may not see a case in it', async () => {
    const { file } = await caseSetFor(court, tuesday('05-05'), DELINQUENCY);
    const permissions = ['VIEW_CASES', 'MANAGE_CALENDAR'] as const;
    const as = { id: 'lister', grants: [{ court: 'ELM', caseTypes: [], permissions }] };
    const refusal = await court.refused(cancelSitting, which('05-05'), { as });
    expect(refusal.kind).toBe('FORBIDDEN');
    expect(JSON.stringify(refusal)).not.toContain((await file.case()).number);
  });
});

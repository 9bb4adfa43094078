import { severCase } from '@courtroll/caseflow';
import { addParticipant, placeCaseInactive, reactivateCase } from '@courtroll/cases';
import { chargesSlice, disposeCase, vacateDisposition } from '@courtroll/charges';
import {
  changeClockLimit,
  clocksSlice,
  daysRun,
  lastDayOf,
  limitReachedOn,
  outOfTimeSlice,
  resumeClock,
  stopClock,
  waiveClock,
  withdrawClockWaiver,
} from '@courtroll/deadlines';
import { addDays, courtDay } from '@courtroll/kernel';
import { markHearingHeld, moveSitting, setHearing } from '@courtroll/scheduling';
import { named, reason, TEST_NOW, TestCase, TestCourt, testProfile } from '@courtroll/test-court';
import { issueWarrant, recallWarrant } from '@courtroll/warrants';
import fc from 'fast-check';

const speedy = {
  startsWith: 'FILING',
  isPerDefendant: true,
  stopsOnWarrant: true,
  stopsWhileInactive: true,
} as const;
let court: TestCourt;
let file: TestCase;

beforeAll(async () => {
  const timeLimits = [
    {
      ...speedy,
      code: 'MIS',
      name: 'Speedy trial',
      days: 60,
      caseTypes: ['MIS'],
      metByHearings: ['TRIAL'],
      isHardStop: true,
    },
    {
      ...speedy,
      code: 'FEL',
      name: 'Time standard',
      days: 60,
      caseTypes: ['FEL'],
      metByHearings: ['TRIAL'],
    },
  ];
  court = await TestCourt.open([testProfile('ELM', { tables: { timeLimits } })]);
});
beforeEach(async () => {
  court.setTime(TEST_NOW);
  file = await TestCase.open(court);
});

async function reading(at = 0) {
  const [clock, profile] = [(await file.state(clocksSlice))[at], await court.profile()];
  return [
    daysRun(clock, clock.endedOn ?? profile.today),
    clock.endedOn ? 'ended' : lastDayOf(clock, profile),
  ];
}
const onClock = async () => ({ clockId: (await file.state(clocksSlice))[0].id, reason });
const trialOn = (day: string) => ({
  type: 'TRIAL',
  day,
  time: '13:00',
  minutes: 30,
  judge: 'LINDQVIST',
  room: 'B',
});

test('recalling one of two warrants does not restart the clock, and their time counts once', async () => {
  expect(await reading()).toEqual([35, '2026-04-03']);
  const warrant = {
    participantId: await file.idOf('D-1'),
    type: 'BENCH',
    judge: 'OKAFOR',
    reason,
    confirmed: true,
  };
  const first = await file.run(issueWarrant, { ...warrant, on: '2026-02-12' });
  const second = await file.run(issueWarrant, { ...warrant, on: '2026-02-20' });
  await file.run(recallWarrant, { number: first.number, reason, on: '2026-02-25' });
  expect(await reading()).toEqual([10, undefined]);
  await file.run(recallWarrant, { number: second.number, reason, on: '2026-03-04' });
  expect(await reading()).toEqual([15, '2026-04-23']);
});

test('a defendant added later has a clock of their own', async () => {
  await file.run(addParticipant, named('DEFENDANT', 'Di Dipper'));
  await file.run(disposeCase, { disposition: 'DISMISSED', participantId: await file.idOf('D-1') });
  expect((await file.state(clocksSlice)).map(({ trigger }) => trigger.on)).toEqual([
    '2026-02-02',
    '2026-03-09',
  ]);
  expect(await reading(0)).toEqual([35, 'ended']);
});

test('a trial that leaves a defendant out does not end their clock', async () => {
  await file.run(addParticipant, named('DEFENDANT', 'Di Dipper'));
  const participantIds = [await file.idOf('D-1')];
  const trial = await file.run(setHearing, { ...trialOn('2026-03-09'), participantIds });
  await file.run(markHearingHeld, trial);
  expect([await reading(0), await reading(1)]).toEqual([
    [35, 'ended'],
    [0, '2026-05-08'],
  ]);
});

test('the time for which a vacated disposition stood is not counted, unlike a struck one’s', async () => {
  const struck = await TestCase.open(court);
  for (const one of [file, struck]) await one.run(disposeCase, { disposition: 'DISMISSED' });
  court.setTime('2026-06-01T15:00:00.000Z');
  const [{ id: dispositionId }] = (await file.state(chargesSlice)).dispositions;
  await file.run(vacateDisposition, { dispositionId, reason });
  expect(await reading()).toEqual([35, '2026-06-26']);
  file = struck;
  await file.strike('DISPOSITION');
  expect(await reading()).toEqual([119, '2026-04-03']);
});

test('a severed defendant takes their clock with them, as it stands', async () => {
  await file.run(addParticipant, named('DEFENDANT', 'Di Dipper'));
  court.setTime('2026-03-20T15:00:00.000Z');
  const clockId = (await file.state(clocksSlice))[1].id;
  await file.run(stopClock, { clockId, reason, on: '2026-03-10', through: '2026-03-14' });
  await file.run(changeClockLimit, { clockId, reason, limitDays: 70 });
  const before = await reading(1);
  const participantIds = [await file.idOf('D-2')];
  const { cases } = await file.run(severCase, { participantIds, reason, confirmed: true });
  file = new TestCase(court, cases[0].id);
  expect([await reading(), (await file.state(clocksSlice)).length]).toEqual([before, 1]);
});

test('it is stopped, resumed, lengthened and waived with who and why on record', async () => {
  const judge = await court.staff('JUDGE');
  const { exclusionId } = await file.run(
    stopClock,
    { ...(await onClock()), on: '2026-03-01' },
    judge,
  );
  await file.run(placeCaseInactive, { reason, on: '2026-03-03' });
  await file.run(resumeClock, { ...(await onClock()), exclusionId, on: '2026-03-05' }, judge);
  await file.run(reactivateCase, { reason, on: '2026-03-06' });
  expect(await reading()).toEqual([30, '2026-04-08']);
  await file.run(changeClockLimit, { ...(await onClock()), limitDays: 63 }, judge);
  expect(await reading()).toEqual([30, '2026-04-13']);
  await file.run(waiveClock, await onClock(), judge);
  expect(await file.fault(stopClock, await onClock())).toBe('CLOCK_HAS_ENDED');
  await file.run(withdrawClockWaiver, await onClock(), judge);
  const { history } = (await file.state(clocksSlice))[0];
  expect(history.filter(({ actorId }) => actorId === judge.id).map(({ what }) => what)).toEqual([
    'Stopped on 2026-03-01',
    'Time after 2026-03-01 through 2026-03-05 excluded',
    'Changed from 60 days to 63',
    'Ended on 2026-03-09',
    'Running again',
  ]);
});

test('a hard stop refuses a later trial, even by override or with its whole sitting', async () => {
  expect(await file.fault(setHearing, { ...trialOn('2026-04-06'), overrideReason: reason })).toBe(
    'OUT_OF_TIME',
  );
  const sittingId = 'TUESDAY.2026-03-31';
  const { hearingId } = await file.run(setHearing, { type: 'TRIAL', sittingId });
  const refusal = await court.refused(moveSitting, {
    court: 'ELM',
    sittingId,
    day: '2026-04-08',
    requestedBy: 'The court',
    reason,
  });
  expect(refusal.message).toContain(
    `${(await file.case()).number}: Speedy trial runs out on 2026-04-03.`,
  );
  court.setTime('2026-03-31T16:00:00.000Z');
  await file.run(markHearingHeld, { hearingId });
  expect(await reading()).toEqual([57, 'ended']);
});

test('past a soft limit, a setting takes a confirmation and becomes an exception', async () => {
  const felony = await TestCase.open(court, { caseType: 'FEL' });
  expect(await felony.fault(setHearing, trialOn('2026-04-06'))).toBe('OUT_OF_TIME');
  await felony.run(setHearing, { ...trialOn('2026-04-06'), confirmed: true });
  expect(await felony.state(outOfTimeSlice)).toMatchObject([
    { day: '2026-04-06', lastDay: '2026-04-03' },
  ]);
});

test('whatever is excluded, the count agrees with counting day by day', () => {
  const day = (offset: number) => addDays(courtDay.parse('2026-01-01'), offset);
  const stop = fc.record({
    from: fc.integer({ min: -5, max: 60 }),
    length: fc.option(fc.nat(20), { nil: undefined }),
  });
  fc.assert(
    fc.property(
      fc.array(stop, { maxLength: 5 }),
      fc.integer({ min: 1, max: 40 }),
      fc.nat(90),
      (stops, limitDays, today) => {
        const exclusions = stops.map(({ from, length }) => ({
          from: day(from),
          to: length === undefined ? undefined : day(from + length),
        }));
        const counted = Array.from({ length: 200 }, (_, at) => at + 1).filter((at) =>
          stops.every(({ from, length = Infinity }) => at <= from || at > from + length),
        );
        const clock = { limitDays, exclusions, trigger: { on: day(0) } };
        expect(daysRun(clock, day(today))).toBe(counted.filter((at) => at <= today).length);
        expect(limitReachedOn(clock)).toBe(counted[limitDays - 1] && day(counted[limitDays - 1]));
      },
    ),
    { seed: 9, numRuns: 300 },
  );
});

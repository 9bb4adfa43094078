import { fileDocketEntry, trackCase } from '@courtroll/cases';
import { disposeCase, vacateDisposition, chargesSlice } from '@courtroll/charges';
import { loadCourtProfile, type ProfileFile } from '@courtroll/courts';
import {
  closeDeadline,
  deadlinesSlice,
  extendDeadline,
  reckon,
  reopenDeadline,
  setDeadline,
  wasMetLate,
  type Period,
} from '@courtroll/deadlines';
import { addDays, courtDay, dayOfWeek, instantAt } from '@courtroll/kernel';
import { continueHearing, markHearingHeld, setHearing, vacateHearing } from '@courtroll/scheduling';
import {
  CIVIL_SUIT,
  DELINQUENCY,
  faultOf,
  named,
  reason,
  TEST_NOW,
  TestCase,
  TestCourt,
  testProfile,
} from '@courtroll/test-court';
import fc from 'fast-check';

const SUIT = { ...CIVIL_SUIT, pleading: 'COMPLAINT' };

type Tables = NonNullable<ProfileFile['tables']>;
const closed = (day: string, kind = 'OFFICE_CLOSURE' as const) => ({
  code: `C${day}`,
  name: 'Closed',
  kind,
  day,
});

describe('computing time', () => {
  const zone = 'America/New_York';
  const patriotsDay = {
    code: 'PATRIOTS',
    name: 'Patriots’ Day',
    kind: 'STATE_HOLIDAY',
    month: 4,
    week: 'THIRD',
    weekday: 'MONDAY',
  } as const;
  let court: TestCourt;
  beforeAll(async () => {
    court = await TestCourt.open([
      testProfile('OPEN', { timeZone: zone, tables: { closedDays: [patriotsDay] } }),
      testProfile('SHUT', {
        timeZone: zone,
        tables: {
          closedDays: [
            patriotsDay,
            ...['2012-08-31', '2014-04-21', '2019-07-05'].map((day) => closed(day)),
          ],
        },
      }),
    ]);
  });

  async function due(code: string, from: string, length: number, more: Partial<Period> = {}) {
    const [day, time] = from.split(' ');
    const on = courtDay.parse(day);
    const period = {
      length: Math.abs(length),
      unit: time ? 'HOURS' : 'DAYS',
      isBefore: length < 0,
      ignoresClosedDays: false,
      extraDays: 0,
      ...more,
    } as const;
    const found = reckon(
      await court.profile(code),
      { on, at: time ? instantAt(on, time, zone) : undefined },
      period,
    );
    return [found.on, found.time].join(' ').trim();
  }

  test.each([
    ['hours across the end of daylight time', 'OPEN', '2007-11-02 10:23', 72, '2007-11-05 09:23'],
    ['hours that end on Labor Day', 'OPEN', '2012-09-01 14:17', 48, '2012-09-04 14:17'],
    ['days counted back to a Saturday', 'OPEN', '2012-09-22', -21, '2012-08-31'],
    ['the same, with the office shut on the Friday', 'SHUT', '2012-09-22', -21, '2012-09-04'],
    ['days counted back to a state holiday', 'OPEN', '2014-05-05', -14, '2014-04-21'],
    ['the same, with the office shut', 'SHUT', '2014-05-05', -14, '2014-04-22'],
    ['a holiday, then a closure, then a weekend', 'SHUT', '2019-06-06', 28, '2019-07-08'],
    ['a plain fourteen days', 'OPEN', '2004-02-10', 14, '2004-02-24'],
    ['days counted forward to a state holiday', 'OPEN', '2014-04-07', 14, '2014-04-22'],
  ])('%s', async (_, code, from, length, expected) => {
    expect(await due(code, from, length)).toBe(expected);
  });

  test('days for mail are added after rolling, and rolled again', async () => {
    // The period ends on a Saturday. Adding first would give the Tuesday.
    expect(await due('OPEN', '2026-03-07', 14, { extraDays: 3 })).toBe('2026-03-26');
    expect(await due('OPEN', '2026-03-04', 14, { extraDays: 3 })).toBe('2026-03-23');
  });

  test('a period never ends early or at a weekend, and a longer one never ends sooner', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 0, max: 4000 }),
        fc.integer({ min: 1, max: 400 }),
        async (offset, length) => {
          const from = addDays(courtDay.parse('2012-01-01'), offset);
          const [end, later] = [
            await due('SHUT', from, length),
            await due('SHUT', from, length + 1),
          ];
          expect(
            end >= addDays(from, length) && end <= addDays(from, length + 5) && later >= end,
          ).toBe(true);
          expect(dayOfWeek(courtDay.parse(end))).toBeLessThan(6);
        },
      ),
      { seed: 6, numRuns: 150 },
    );
  });
});

describe('deadlines by rule', () => {
  const deadlineRules: Tables['deadlineRules'] = [
    {
      code: 'ANSWER',
      name: 'Answer',
      startsWith: 'ENTRY',
      entryCodes: ['SERVICE'],
      length: 30,
      metByEntries: ['ANSWER'],
      caseTypes: ['CIV'],
    },
    {
      code: 'PLAN',
      name: 'Case plan',
      startsWith: 'FILING',
      length: 90,
      tracks: ['COMPLEX'],
      metByEntries: ['AFFIDAVIT', 'LETTER'],
      needsEveryEntry: true,
    },
    {
      code: 'BRIEF',
      name: 'Trial brief',
      startsWith: 'HEARING_SET',
      hearingTypes: ['TRIAL'],
      length: 7,
      isBefore: true,
    },
    {
      code: 'SHELTER',
      name: 'Shelter hearing',
      startsWith: 'FILING',
      length: 48,
      unit: 'HOURS',
      caseTypes: ['JUV'],
      metByHearings: ['JUVENILE'],
    },
    {
      code: 'REVIEW',
      name: 'Review',
      startsWith: 'HEARING_HELD',
      hearingTypes: ['JUVENILE'],
      length: 60,
      metByHearings: ['STATUS'],
      repeats: true,
    },
  ];
  const profile = (closedDays: Tables['closedDays'] = []) =>
    testProfile('ELM', { tables: { deadlineRules, closedDays } });
  let court: TestCourt;
  let suit: TestCase;
  beforeAll(async () => {
    court = await TestCourt.open([profile()]);
  });
  beforeEach(async () => {
    court.setTime(TEST_NOW);
    suit = await TestCase.open(court, SUIT);
  });

  const all = (file = suit) => file.state(deadlinesSlice);
  const shown = async (file = suit) =>
    (await all(file)).map(({ name, due, status }) =>
      [name, due.on, due.time, status].filter(Boolean).join(' '),
    );
  let minute = 0;
  const venue = (day: string) => ({
    day,
    time: `13:${String((minute += 2)).padStart(2, '0')}`,
    minutes: 1,
    judge: 'LINDQVIST',
    room: 'B',
  });

  test('point to their trigger, close themselves, and open again if the answer is struck', async () => {
    const entry = await suit.docket('SERVICE', { filedOn: '2026-02-05' });
    expect(await all()).toMatchObject([
      { due: { on: '2026-03-09', expiresAt: '2026-03-10T05:00:00.000Z' }, trigger: { entry } },
    ]);
    await suit.docket('ANSWER');
    expect(await shown()).toEqual(['Answer 2026-03-09 MET']);
    await suit.strike('ANSWER');
    expect(await shown()).toEqual(['Answer 2026-03-09 OPEN']);
    await suit.strike('SERVICE');
    expect(await shown()).toEqual(['Answer 2026-03-09 LAPSED']);
    await suit.restore(entry);
    expect(await shown()).toEqual(['Answer 2026-03-09 OPEN']);
  });

  test('an answer counts by its stamp, even if it is docketed before the return of service', async () => {
    await suit.docket('ANSWER', { filedOn: '2026-03-04' });
    await suit.docket('SERVICE', { filedOn: '2026-02-02' });
    const late = await TestCase.open(court, SUIT);
    await late.docket('SERVICE', { filedOn: '2026-02-02' });
    await late.docket('ANSWER', { filedOn: '2026-03-06' });
    const both = [...(await all()), ...(await all(late))];
    expect(both.map((one) => [one.status, wasMetLate(one)])).toEqual([
      ['MET', false],
      ['MET', true],
    ]);
  });

  test('one defendant’s answer does not meet another’s deadline', async () => {
    const two = await TestCase.open(court, {
      ...SUIT,
      participants: [...CIVIL_SUIT.participants, named('DEFENDANT', 'Di Dipper')],
    });
    for (const label of ['D-1', 'D-2'])
      await two.docket('SERVICE', { concerns: [await two.idOf(label)] });
    await two.run(fileDocketEntry, { code: 'ANSWER', filerId: await two.idOf('D-2') });
    expect((await all(two)).map(({ status }) => status)).toEqual(['OPEN', 'MET']);
  });

  test('lapse with the case, and come back if its disposition is vacated', async () => {
    await suit.docket('SERVICE');
    await suit.run(disposeCase, { disposition: 'DISMISSED' });
    expect(await shown()).toEqual(['Answer 2026-04-08 LAPSED']);
    await suit.run(vacateDisposition, {
      dispositionId: (await suit.state(chargesSlice)).dispositions[0].id,
      reason,
    });
    expect(await shown()).toEqual(['Answer 2026-04-08 OPEN']);
  });

  test('follow a change of track, counting from what has already happened', async () => {
    await suit.docket('LETTER');
    await suit.run(trackCase, { designations: ['COMPLEX'] });
    expect(await shown()).toEqual(['Case plan 2026-05-04 OPEN']);
    await suit.run(trackCase, { track: 'STANDARD' });
    expect(await shown()).toEqual(['Case plan 2026-05-04 LAPSED']);
    await suit.run(trackCase, { track: 'COMPLEX' });
    await suit.docket('AFFIDAVIT');
    expect(await shown()).toEqual(['Case plan 2026-05-04 MET']);
    expect(await suit.fault(trackCase, { designations: ['CAPITAL'] })).toBe(
      'CODE_NOT_FOR_CASE_TYPE at designations',
    );
  });

  test('move with the hearing that they are counted back from, and lapse with it', async () => {
    const { hearingId } = await suit.run(setHearing, { type: 'TRIAL', ...venue('2026-05-20') });
    await suit.run(continueHearing, {
      hearingId,
      requestedBy: 'Both',
      reason,
      ...venue('2026-06-01'),
    });
    expect((await all())[0].history.map(({ due }) => due.on)).toEqual(['2026-05-13', '2026-05-22']);
    await suit.run(vacateHearing, { hearingId, reason });
    expect(await shown()).toEqual(['Trial brief 2026-05-22 LAPSED']);
  });

  test('run in hours, chain from a hearing, and repeat', async () => {
    const child = await TestCase.open(court, {
      ...DELINQUENCY,
      filedOn: '2026-03-09',
      filedTime: '08:15',
    });
    expect(await shown(child)).toEqual(['Shelter hearing 2026-03-11 08:15 OPEN']);
    for (const [type, day] of [
      ['JUVENILE', '2026-03-10'],
      ['STATUS', '2026-05-04'],
      ['STATUS', '2026-05-04'],
    ]) {
      court.setTime(`${day}T14:00:00.000Z`);
      const { hearingId } = await child.run(setHearing, { type, ...venue(day) });
      await child.run(markHearingHeld, { hearingId });
    }
    expect(await shown(child)).toEqual([
      'Shelter hearing 2026-03-11 08:15 MET',
      'Review 2026-05-11 MET',
      'Review 2026-07-06 MET',
      'Review 2026-07-06 OPEN',
    ]);
  });

  test('an extension takes a reason, is docketed, keeps the old day, and refuses a stale form', async () => {
    await suit.docket('SERVICE');
    const [{ id: deadlineId }] = await all();
    const form = { deadlineId, dueOn: '2026-05-02', reason, seenRevision: await suit.revision() };
    expect(await suit.fault(extendDeadline, { ...form, reason: '' })).toBe(
      'INVALID_INPUT at reason',
    );
    expect(await suit.fault(extendDeadline, form, await court.staff('CASHIER'))).toBe(
      'NOT_PERMITTED',
    );
    await suit.run(extendDeadline, form);
    expect((await suit.entry('DEADLINE_CHANGED')).text).toBe(
      'Answer: from 2026-04-08 to 2026-05-02. As ordered.',
    );
    expect(await suit.fault(extendDeadline, { ...form, dueOn: '2026-05-05' })).toBe(
      'CHANGED_SINCE_SHOWN',
    );
  });

  test('one closed by hand stays so until it is reopened by hand', async () => {
    const { deadlineId } = await suit.run(setDeadline, {
      name: 'Status letter',
      dueOn: '2026-04-01',
      metByEntry: 'LETTER',
    });
    await suit.run(closeDeadline, { deadlineId, isMet: false, reason });
    await suit.docket('LETTER');
    expect(await shown()).toEqual(['Status letter 2026-04-01 LAPSED']);
    await suit.run(reopenDeadline, { deadlineId, reason });
    expect(await shown()).toEqual(['Status letter 2026-04-01 MET']);
  });

  test('a past day, or a time that the clocks repeat, is refused', async () => {
    expect(await suit.fault(setDeadline, { name: 'X', dueOn: '2026-03-08' })).toBe(
      'DATE_IN_PAST at dueOn',
    );
    expect(
      await suit.fault(setDeadline, { name: 'X', dueOn: '2026-11-01', dueTime: '01:30' }),
    ).toBe('TIME_IS_AMBIGUOUS at dueTime');
  });

  test('a rule that nothing could start is refused', async () => {
    const rule = { code: 'X', name: 'X', startsWith: 'ENTRY', length: 1 } as const;
    const refused = court.refused(
      loadCourtProfile,
      testProfile('ELM', { tables: { deadlineRules: [rule] } }),
    );
    expect(await faultOf(refused)).toBe('NOTHING_STARTS_IT at tables.deadlineRules.0.entryCodes');
  });

  test('pass at midnight by the court’s clock, and are put right by a closure entered afterwards', async () => {
    await suit.docket('SERVICE', { filedOn: '2026-03-02' });
    const isMissed = async () => (await all())[0].isMissed;
    await court.work('2026-04-02T04:59:00.000Z');
    expect(await isMissed()).toBe(false);
    await court.work('2026-04-02T05:00:00.000Z');
    expect(await isMissed()).toBe(true);
    await court.run(loadCourtProfile, profile([closed('2026-04-01')]));
    await court.work();
    expect([await shown(), await isMissed()]).toEqual([['Answer 2026-04-02 OPEN'], false]);
  });
});

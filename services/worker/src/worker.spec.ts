import { stuckWork, workerStatus } from '@courtroll/agenda';
import { defineCaseTimer, fileDocketEntry } from '@courtroll/cases';
import { loadCourtProfile } from '@courtroll/courts';
import { deadlinesSlice, setDeadline } from '@courtroll/deadlines';
import { instant, type Timer } from '@courtroll/kernel';
import { TestCase, TestCourt, testProfile } from '@courtroll/test-court';
import { describeWithKurrent, describeWithMongo, waitUntil } from '@courtroll/test-engines';
import { doDueWork, serveWorker } from './index';

const APRIL = '2026-04-20T15:00:00.000Z';

async function dueOn(court: TestCourt, ...days: string[]) {
  const file = await TestCase.open(court);
  for (const day of days) await file.run(setDeadline, { name: day, dueOn: day });
  return file;
}

async function misses(court: TestCourt, { id }: TestCase) {
  const events = (await court.file(id))
    .eventsAfter(-1)
    .filter(({ type }) => type === 'DeadlineMissed');
  return events.map(({ actorId, effectiveOn }) => `${effectiveOn} ${actorId}`);
}

function worksOn(engines: () => Promise<Record<string, string>>) {
  test('after downtime, two workers catch up in order and do each task once', async () => {
    const court = await TestCourt.open([testProfile()], await engines());
    const file = await dueOn(court, '2026-04-03', '2026-05-01', '2026-03-20');
    await court.work();
    expect(await misses(court, file)).toEqual([]);

    court.setTime(APRIL);
    expect((await workerStatus(court.installation)).lagSeconds).toBeGreaterThan(30 * 86_400);
    await Promise.all([court.work(), court.work()]);
    expect(await misses(court, file)).toEqual(['2026-03-20 worker', '2026-04-03 worker']);

    // With its agenda lost, it finds what is still to come, and repeats nothing.
    for (const name of ['agenda', 'bookmarks']) await court.installation.store.drop({ name });
    await court.work('2026-05-02T05:00:00.000Z');
    expect((await misses(court, file)).slice(2)).toEqual(['2026-05-01 worker']);
    expect(await workerStatus(court.installation)).toEqual({ lagSeconds: 0, stuck: 0 });
    await court.installation.close();
  });
}

describe('on the embedded stores', () => worksOn(async () => ({})));
describeWithMongo('with the agenda in MongoDB', (mongo) =>
  worksOn(async () => ({ COURTROLL_MONGODB_URL: await mongo.freshUrl() })),
);
describeWithKurrent('with the log in KurrentDB', (kurrent) =>
  worksOn(async () => ({ COURTROLL_EVENTSTORE_URL: await kurrent.freshUrl() })),
);

describe('a task that cannot be done', () => {
  const filing = (name: string, code: string): Timer =>
    defineCaseTimer({
      name,
      command: fileDocketEntry,
      tasks: ({ stream }) =>
        stream.eventsAfter(-1).some(({ data }) => (data as { code?: string }).code === code)
          ? []
          : [{ key: 'once', input: { code, filerName: 'The court' } }],
    });

  test('is listed, holds up no other, and is tried again later', async () => {
    const court = await TestCourt.open();
    const file = await TestCase.open(court);
    const broken = defineCaseTimer({
      name: 'broken',
      command: fileDocketEntry,
      tasks: () => Promise.reject(new Error('Dana')),
    });
    const faults: string[] = [];
    const work = (...timers: Timer[]) =>
      doDueWork(court.installation, { timers, onFault: (timer) => faults.push(timer) });

    await work(broken, filing('note', 'NOTE'));
    expect([faults[0], (await file.entry('NOTE')).code]).toEqual(['broken', 'NOTE']);
    expect(JSON.stringify(await stuckWork(court.installation.store, 5))).not.toContain('Dana');

    const unknown = filing('unknown', 'REMINDER');
    await work(unknown);
    expect(await stuckWork(court.installation.store, 5)).toMatchObject([
      { setback: { timer: 'unknown', code: 'UNKNOWN_CODE' } },
    ]);
    await court.run(
      loadCourtProfile,
      testProfile('ELM', {
        tables: { entryCodes: [{ code: 'REMINDER', name: 'Reminder', kind: 'MINUTE' }] },
      }),
    );
    court.setTime(APRIL);
    await work(unknown);
    expect((await file.entry('REMINDER')).filedOn).toBe('2026-04-20');
    expect(await workerStatus(court.installation)).toEqual({ lagSeconds: 0, stuck: 0 });
  });

  test('a timer that keeps asking for a task has it done only once', async () => {
    const court = await TestCourt.open();
    const file = await TestCase.open(court);
    const input = { code: 'NOTE', filerName: 'The court' };
    const timers = [
      defineCaseTimer({
        name: 'nagging',
        command: fileDocketEntry,
        tasks: () => [{ key: 'once', input }],
      }),
    ];
    await doDueWork(court.installation, { timers });
    court.setTime(APRIL);
    await doDueWork(court.installation, { timers });
    expect((await file.entries()).filter(({ code }) => code === 'NOTE')).toHaveLength(1);
    expect(await stuckWork(court.installation.store, 5)).toMatchObject([
      { setback: { code: 'STILL_DUE' } },
    ]);
  });
});

test('the service follows the clock that it is given, and stops when told', async () => {
  const court = await TestCourt.open();
  const file = await dueOn(court, '2026-04-01');
  let now = court.installation.clock();
  const stop = new AbortController();
  const serving = serveWorker(court.installation.settings, stop.signal, () => now);
  now = instant.parse(APRIL);
  await waitUntil(
    'the deadline passes',
    async () => (await file.state(deadlinesSlice))[0].isMissed,
  );
  stop.abort();
  await serving;
  expect(await misses(court, file)).toEqual(['2026-04-01 worker']);
});

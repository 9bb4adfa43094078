import { debtsOf, delinquencyOf } from '@courtroll/accounts';
import {
  appealsSlice,
  awaitedTranscripts,
  caseSlice,
  caseStatus,
  registerSlice,
} from '@courtroll/cases';
import { caseKind, listCourts } from '@courtroll/courts';
import { OPERATOR, unique, type ReadStream } from '@courtroll/kernel';
import { awaitedHearings } from '@courtroll/scheduling';
import { liveAndRebuilt, TEST_NOW, TestCourt } from '@courtroll/test-court';
import { fillDemoCourt } from './fill';
import type { DemoSignIn } from './staff';

const PAGE = { first: 1000 };

let court: TestCourt;
let signIns: DemoSignIn[];
const progress: number[] = [];

beforeAll(async () => {
  court = await TestCourt.open([]);
  signIns = await fillDemoCourt(court.installation, (fraction) => progress.push(fraction));
}, 240_000);

async function everyCase(): Promise<ReadStream[]> {
  const { items } = await (await court.queries()).dockets.cases({}, PAGE);
  return Promise.all(items.map(({ item }) => court.file(item.id)));
}

describe('the demo court', () => {
  it('is listed first, has staff with passwords of their own, and is made only once', async () => {
    expect(await listCourts(court.installation.journal)).toEqual(['LARKSPUR', 'TAMARACK']);
    expect(unique(signIns.map(({ password }) => password))).toHaveLength(9);
    expect(progress.at(-1)).toBe(1);
    await expect(fillDemoCourt(court.installation)).rejects.toThrow('needs an empty installation');
  });

  it('has a few hundred cases, of every kind and status, one with a long docket', async () => {
    const files = await everyCase();
    const all = files.map((file) => file.state(caseSlice)!);
    expect(all.length).toBeGreaterThan(300);
    expect(new Set(all.map(({ kind }) => kind))).toEqual(new Set(caseKind.options));
    expect(new Set(all.map(({ status }) => status))).toEqual(new Set(caseStatus.options));
    expect(Math.max(...files.map((file) => file.state(registerSlice).lastNumber))).toBeGreaterThan(
      120,
    );
  });

  it('has something on every work list, and a transcript that is late', async () => {
    const { dockets } = await court.queries();
    const flags = [
      'INCOMPLETE',
      'UNDECIDED_MOTION',
      'UNDER_ADVISEMENT',
      'OPEN_APPEAL',
      'OPEN_JUDGMENT',
      'TRANSFER_WAITING',
    ] as const;
    for (const flag of flags) expect((await dockets.cases({ flag }, PAGE)).items).not.toEqual([]);
    expect((await dockets.incomingTransfers('LARKSPUR', PAGE)).items).toHaveLength(2);
    const awaited = (await everyCase()).flatMap((file) =>
      awaitedTranscripts(file.state(appealsSlice)),
    );
    expect(awaited.filter(({ dueOn }) => dueOn < '2026-03-09')).toHaveLength(1);
  });

  it('has a delinquent case, interest, and debts relieved in most ways', async () => {
    const files = await everyCase();
    const debts = files.flatMap(debtsOf);
    expect(files.filter((file) => delinquencyOf(file).delinquentSince)).toHaveLength(1);
    expect(debts.map(({ kind }) => kind)).toContain('INTEREST');
    expect(unique(debts.flatMap(({ adjustments }) => Object.keys(adjustments)))).toEqual(
      expect.arrayContaining(['WAIVED', 'WRITTEN_OFF', 'JAIL_CREDIT', 'SERVICE_CREDIT', 'JOINED']),
    );
  });

  it('has cases set for today and for the coming weeks', async () => {
    const days = (await everyCase()).flatMap(awaitedHearings).map(({ setting }) => setting.day);
    expect(days.filter((day) => day === '2026-03-09')).toHaveLength(18);
    expect(unique(days).length).toBeGreaterThan(10);
  });

  it('was keyed by staff, in order of time, and never in the future', async () => {
    for (const file of await everyCase()) {
      const events = file.eventsAfter(-1);
      const times = [...events.map(({ recordedAt }) => recordedAt), TEST_NOW];
      expect(times).toEqual(times.toSorted());
      expect(events.map(({ actorId }) => actorId)).not.toContain(OPERATOR.id);
    }
  });

  it('reads the same after a rebuild', async () => {
    const { live, rebuilt } = await liveAndRebuilt(court);
    expect(rebuilt).toEqual(live);
  }, 120_000);
});

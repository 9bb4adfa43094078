import { readFileSync } from 'node:fs';
import { debtsOf, delinquencyOf } from '@courtroll/accounts';
import {
  appealsSlice,
  awaitedTranscripts,
  caseSlice,
  caseStatus,
  registerSlice,
} from '@courtroll/cases';
import { caseKind, listCourts } from '@courtroll/courts';
import { fillDemoCourt } from '@courtroll/demo';
import { OPERATOR, unique, type ReadStream } from '@courtroll/kernel';
import { awaitedHearings } from '@courtroll/scheduling';
import { Api, liveAndRebuilt, TEST_NOW, TestCourt } from '@courtroll/test-court';
import { temporaryFolder } from '@courtroll/test-engines';
import { startingAt } from './support/court';
import { demoPassword, printed, serve, type Server } from './support/processes';

const PAGE = { first: 1000 };

const data = temporaryFolder();
/** Filling it takes a while, during which its clock goes on. */
const SOON_AFTER = '2026-03-09T15:10:00.000Z';

let first: Server;
let court: TestCourt;

beforeAll(async () => {
  first = await serve(['--demo', '--data', data], startingAt(TEST_NOW));
  expect(await first.end()).toBe(0);
  court = await TestCourt.open([], { COURTROLL_DATA: data });
  court.setTime(SOON_AFTER);
}, 300_000);

async function everyCase(): Promise<ReadStream[]> {
  const { items } = await (await court.queries()).dockets.cases({}, PAGE);
  return Promise.all(items.map(({ item }) => court.file(item.id)));
}

describe('the demo court', () => {
  it('is listed first, has staff with passwords of their own, and is made only once', async () => {
    expect(await listCourts(court.installation.journal)).toEqual(['LARKSPUR', 'TAMARACK']);
    expect(unique(first.output.stdout.match(/(\w{4}-){3}\w{4}/g)!)).toHaveLength(9);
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
      const times = [...events.map(({ recordedAt }) => recordedAt), SOON_AFTER];
      expect(times).toEqual(times.toSorted());
      expect(events.map(({ actorId }) => actorId)).not.toContain(OPERATOR.id);
    }
  });

  it('reads the same after a rebuild', async () => {
    const { live, rebuilt } = await liveAndRebuilt(court);
    expect(rebuilt).toEqual(live);
  }, 120_000);

  it('keeps its sign-ins at the next start, and answers the documented examples', async () => {
    const password = demoPassword(first, 'clerk');
    const second = await serve(['--demo', '--data', data], startingAt(SOON_AFTER));
    expect(demoPassword(second, 'clerk')).toBe(password);
    expect(await (await fetch(`${second.url}/cases/anything`)).text()).toContain(
      '<title>Courtroll</title>',
    );
    const clerk = await new Api(second.url).signIn('clerk', password);
    const examples = [...readFileSync('docs/api.md', 'utf8').matchAll(/```graphql\n([^]*?)```/g)];
    expect(await Promise.all(examples.map(([, example]) => clerk.query(example)))).toMatchObject([
      { openCase: { cases: [{ number: expect.stringContaining('-SC-') }] } },
      {
        searchParties: {
          nodes: expect.arrayContaining([expect.objectContaining({ closeness: 'NEAR_SPELLING' })]),
        },
      },
    ]);
    for (const role of [
      'admin',
      'clerk',
      'cashier',
      'judge',
      'auditor',
      'analyst',
      'partner',
      'filer',
    ]) {
      const api = Api.withToken(
        second.url,
        await printed(['token', '--role', role, '--data', data]),
      );
      expect((await api.query('{ viewer { name } }')).viewer.name).toBe(`Program (${role})`);
    }
    expect(await second.end()).toBe(0);
  }, 180_000);
});

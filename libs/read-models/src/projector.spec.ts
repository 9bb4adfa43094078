import { fileDocketEntries, fileDocketEntry, reclassifyCase } from '@courtroll/cases';
import { EVERYTHING, type Collection } from '@courtroll/document-store';
import { instant } from '@courtroll/kernel';
import { TEST_NOW, TestCourt } from '@courtroll/test-court';
import { waitUntil } from '@courtroll/test-engines';
import { jest } from '@jest/globals';
import { advance } from './batch';
import { generations, storedIn } from './generation';
import type { Projection } from './projection';
import { catchUp, runProjector } from './projector';
import { ReadModelBehind, ReadModels } from './read-models';
import { beginBuild, dropRetired, rebuild } from './rebuild';

const tallies: Collection<{ id: string; count: number }> = { name: 'tallies' };

/** Counts events by type, so an event applied twice or never shows at once. */
function tally(
  more: Partial<Projection> = {},
  before = (type: string): unknown => type,
): Projection {
  return {
    name: 'tally',
    version: 1,
    collections: [tallies],
    streamKinds: ['case'],
    async apply({ type }, documents) {
      await before(type);
      documents.put(tallies, {
        id: type,
        count: ((await documents.get(tallies, type))?.count ?? 0) + 1,
      });
    },
    ...more,
  };
}

let court: TestCourt;
let caseId: string;
const stops: (() => Promise<void>)[] = [];

const head = () => court.installation.journal.log.head();
const readers = (projection: Projection, patienceMs = 0) =>
  ReadModels.open(court.installation, [projection], patienceMs);
const entriesIn = async (models: ReadModels, after?: string) =>
  (await models.view(after).getMany(tallies, ['EntryDocketed']))[0]?.count;
const fileNote = () => court.run(fileDocketEntry, { caseId, code: 'NOTE' });

function follow(projection: Projection) {
  const stop = new AbortController();
  const running = runProjector(
    { ...court.installation, projections: [projection], onFault: () => undefined },
    stop.signal,
  );
  stops.push(() => (stop.abort(), running));
}

beforeEach(async () => {
  court = await TestCourt.open();
  caseId = await court.openCase();
});
afterEach(async () => {
  jest.restoreAllMocks();
  await Promise.all(stops.splice(0).map((stop) => stop()));
});

describe('the projector', () => {
  it('applies each event once, even with two running and a rebuild beside them', async () => {
    const projection = tally();
    await catchUp(court.installation, [projection]);
    follow(projection);
    follow(projection);

    for (let note = 0; note < 30; note += 1)
      await Promise.all([fileNote(), note === 15 && rebuild(court.installation, projection)]);

    expect(await entriesIn(await readers(projection, 30_000), await head())).toBe(32);
  });

  it('never stops inside a command, however many events that has', async () => {
    const projection = tally();
    const caseIds = [caseId];
    while (caseIds.length < 60) caseIds.push(await court.openCase());
    await catchUp(court.installation, [projection]);
    await court.run(fileDocketEntries, { caseIds, entries: Array(20).fill({ code: 'NOTE' }) });
    const [live] = await court.installation.store.getMany(generations, ['tally']);

    const { generation, events } = await advance(court.installation, projection, live);

    expect({ events, position: generation.position }).toEqual({
      events: 1201,
      position: await head(),
    });
  });

  it('stays before an event that it cannot apply, says so, and goes on once it can', async () => {
    let isBroken = false;
    const projection = tally({}, () => isBroken && Promise.reject(new Error('Dana Whitlock')));
    await catchUp(court.installation, [projection]);
    const [models, stoppedAt] = [await readers(projection, 30_000), await head()];
    const status = async () =>
      (await models.status(instant.parse(TEST_NOW.replace('15:00', '15:02'))))[0];
    isBroken = true;
    await fileNote();

    follow(projection);

    await waitUntil('the fault is published', async () => (await status()).fault !== undefined);
    expect(await status()).toMatchObject({
      position: stoppedAt,
      lagSeconds: 120,
      fault: expect.stringMatching(/^tally cannot apply EntryDocketed at position \d+\.$/),
    });
    isBroken = false;
    expect(await entriesIn(models, await head())).toBe(3);
    expect(await status()).toMatchObject({ lagSeconds: 0, fault: undefined });
  });

  it('takes back a passing fault, though no event follows it', async () => {
    const projection = tally();
    await catchUp(court.installation, [projection]);
    const models = await readers(projection);
    const fault = async () => (await models.status(instant.parse(TEST_NOW)))[0].fault;
    jest
      .spyOn(court.installation.journal.log, 'waitForEvents')
      .mockRejectedValueOnce(new Error('The log is restarting.'));
    follow(projection);
    await waitUntil('the fault is published', async () => (await fault()) !== undefined);
    await stops.pop()!();

    await catchUp(court.installation, [projection]);

    expect(await fault()).toBeUndefined();
  });

  it('builds afresh when the log has been restored to before its checkpoint', async () => {
    const { store } = court.installation;
    await catchUp(court.installation, [tally()]);
    const [live] = await store.getMany(generations, ['tally']);
    await store.commit([
      { collection: generations, put: { ...live, position: '99999' } },
      { collection: storedIn(live, tallies), put: { id: 'EntryDocketed', count: 70 } },
    ]);
    await fileNote();

    await catchUp(court.installation, [tally()]);

    expect(await entriesIn(await readers(tally()))).toBe(3);
  });

  it('builds afresh when the projection’s version changes, serving nothing of the old shape', async () => {
    await catchUp(court.installation, [tally()]);
    const second = tally({ version: 2 });
    const models = await readers(second);
    await expect(entriesIn(models)).rejects.toThrow(ReadModelBehind);

    await catchUp(court.installation, [second]);

    expect(await entriesIn(models)).toBe(2);
  });

  it('does not take another installation’s read models for its own', async () => {
    const [projection, other] = [tally(), await TestCourt.open()];
    await catchUp(court.installation, [projection]);
    const mixed = { journal: other.installation.journal, store: court.installation.store };

    await expect(entriesIn(await ReadModels.open(mixed, [projection], 0))).rejects.toThrow(
      ReadModelBehind,
    );
  });
});

describe('a rebuild', () => {
  it('leaves the old documents served until it is done, and drops them only later', async () => {
    const { store } = court.installation;
    await catchUp(court.installation, [tally()]);
    const [old] = await store.getMany(generations, ['tally']);
    const models = await readers(tally());
    const seenMeanwhile = new Set();
    const progress: number[] = [];

    await rebuild(
      court.installation,
      tally({}, async () => seenMeanwhile.add(await entriesIn(models))),
      ({ fraction }) => progress.push(fraction),
    );

    expect([...seenMeanwhile]).toEqual([2]);
    expect(progress.at(-1)).toBe(1);
    await dropRetired(store);
    expect(await store.count(storedIn(old, tallies), EVERYTHING)).toBeGreaterThan(0);
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 120_000);
    await dropRetired(store);
    // Not `toThrow`: SQLite's error class belongs to whichever spec in the process loaded it first.
    await expect(store.count(storedIn(old, tallies), EVERYTHING)).rejects.toMatchObject({
      message: expect.stringContaining('no such table'),
    });
    expect(await entriesIn(models)).toBe(2);
  });

  it('takes over from one that was killed', async () => {
    await catchUp(court.installation, [tally()]);
    await beginBuild(court.installation, tally());

    await rebuild(court.installation, tally());

    expect(await court.installation.store.getMany(generations, ['tally.building'])).toEqual([]);
    expect(await entriesIn(await readers(tally()))).toBe(2);
  });
});

describe('a reader, while the projector is stopped', () => {
  it('is refused rather than shown the record without their own write', async () => {
    await catchUp(court.installation, [tally()]);
    const models = await readers(tally());
    await fileNote();

    expect(await entriesIn(models)).toBe(2);
    await expect(entriesIn(models, await head())).rejects.toThrow(ReadModelBehind);
  });

  it('is refused, whoever they are, once something has been hidden', async () => {
    await catchUp(court.installation, [tally()]);
    const models = await readers(tally());

    await court.run(reclassifyCase, {
      caseId,
      caseType: 'JUV',
      reason: 'The defendant is sixteen.',
    });

    await expect(entriesIn(models)).rejects.toThrow(ReadModelBehind);
  });

  it('does not wait for a position that the log has never had', async () => {
    await catchUp(court.installation, [tally()]);

    expect(await entriesIn(await readers(tally()), '99999999')).toBe(2);
  });
});

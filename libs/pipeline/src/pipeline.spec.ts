import { openCase } from '@courtroll/caseflow';
import { captionCase, caseSlice, fileDocketEntry, registerSlice } from '@courtroll/cases';
import { LogUnavailable } from '@courtroll/event-store';
import { defineCommand, OPERATOR } from '@courtroll/kernel';
import { TestCourt, testProfile } from '@courtroll/test-court';
import { jest } from '@jest/globals';
import { z } from 'zod';
import { AccessNarrowed } from './events';

let court: TestCourt;
let caseId: string;
const note = (text = 'A note.') => ({ caseId, code: 'NOTE', text });
const entryCount = async () => (await court.file(caseId)).state(registerSlice).lastNumber;

beforeAll(async () => (court = await TestCourt.open([testProfile(), testProfile('OAK')])));
beforeEach(async () => (caseId = await court.openCase()));
afterEach(() => jest.restoreAllMocks());

describe('a repeated command', () => {
  it('is carried out once when sent ten times at once, and all get the one answer', async () => {
    const outcomes = await Promise.all(
      Array.from({ length: 10 }, () => court.send(fileDocketEntry, note(), { commandId: 'ten' })),
    );

    expect(await entryCount()).toBe(3);
    expect(
      new Set(outcomes.map((outcome) => JSON.stringify({ ...outcome, repeated: 0 }))).size,
    ).toBe(1);
    expect(outcomes.filter((outcome) => outcome.accepted && !outcome.repeated)).toHaveLength(1);
  });

  it('gets its first answer although the record would now refuse it', async () => {
    const filing = {
      court: 'ELM',
      caseType: 'CIV',
      skeleton: true,
      identifiers: [{ type: 'CITATION', value: 'R1' }],
    };
    const first = await court.run(openCase, filing, { commandId: 'unique' });

    expect(await court.run(openCase, filing, { commandId: 'unique' })).toEqual(first);
    expect(await court.refused(openCase, filing)).toMatchObject({ code: 'IDENTIFIER_USED' });
  });

  it('is refused if its content differs, but not for the order of its fields', async () => {
    await court.run(fileDocketEntry, note(), { commandId: 'same' });

    expect(
      await court.send(
        fileDocketEntry,
        { text: 'A note.', code: 'NOTE', caseId },
        { commandId: 'same' },
      ),
    ).toMatchObject({ repeated: true });
    expect(
      await court.refused(fileDocketEntry, note('Another.'), { commandId: 'same' }),
    ).toMatchObject({ code: 'COMMAND_ID_REUSED' });
  });

  it('is another command when another caller sends it', async () => {
    await court.run(fileDocketEntry, note(), { commandId: '1' });

    expect(
      await court.run(fileDocketEntry, note(), { commandId: '1', as: await court.staff('CLERK') }),
    ).toEqual({ number: 4 });
  });

  it('may reuse the id of one that was refused', async () => {
    await court.refused(fileDocketEntry, { ...note(), code: 'NOPE' }, { commandId: 'retry' });

    expect(await court.run(fileDocketEntry, note(), { commandId: 'retry' })).toEqual({ number: 3 });
  });

  it('finds its answer when the log wrote it but never said so', async () => {
    const { log } = court.installation.journal;
    const append = log.append.bind(log);
    jest.spyOn(log, 'append').mockImplementationOnce(async (writes) => {
      await append(writes);
      throw new LogUnavailable('Timed out.');
    });

    expect(await court.send(fileDocketEntry, note(), { commandId: 'lost' })).toMatchObject({
      refusal: { kind: 'BUSY' },
    });
    expect(await court.send(fileDocketEntry, note(), { commandId: 'lost' })).toMatchObject({
      repeated: true,
      result: { number: 3 },
    });
    expect(await entryCount()).toBe(3);
  });
});

describe('two people editing one thing', () => {
  it('accepts one of two forms that showed the same revision, and refuses the other as stale', async () => {
    const { revision: seenRevision } = await court.file(caseId);

    const outcomes = await Promise.all(
      ['One', 'Two'].map((caption) => court.send(captionCase, { caseId, caption, seenRevision })),
    );

    expect(outcomes).toMatchObject([{ accepted: true }, { refusal: { kind: 'STALE' } }]);
    expect((await court.file(caseId)).state(caseSlice)?.caption).toBe('One');
  });
});

describe('a command that is not allowed', () => {
  it.each([
    ['someone with no role', async () => ({ id: 'nobody', grants: [] }), 'FORBIDDEN'],
    ['a role without the permission', () => court.staff('CASHIER'), 'FORBIDDEN'],
    [
      'another court’s clerk, as if there were no such case',
      () => court.staff('CLERK', 'OAK'),
      'NOT_FOUND',
    ],
  ])('is refused to %s', async (_, actor, kind) => {
    expect(await court.refused(fileDocketEntry, note(), { as: await actor() })).toMatchObject({
      kind,
    });
  });

  it('is refused to a clerk who may only read this court', async () => {
    const [home, here] = [await court.staff('CLERK', 'OAK'), await court.staff('CASHIER')];

    const as = { id: 'visitor', grants: [...home.grants, ...here.grants] };

    expect(await court.refused(fileDocketEntry, note(), { as })).toMatchObject({
      kind: 'FORBIDDEN',
    });
  });

  it('cannot record anything before it is authorised', async () => {
    const hasty = defineCommand({
      name: 'hasty',
      description: '',
      permission: 'EDIT_CASES',
      input: z.object({}),
      result: z.object({}),
      async load(_, tx) {
        (await tx.read({ name: 'restrictions' })).record(AccessNarrowed, {});
        return { scope: { court: 'ELM' } };
      },
      decide: () => ({}),
    });

    await expect(court.send(hasty, {})).rejects.toThrow('before it was authorised');
  });

  it('names every malformed field', async () => {
    const { problems } = await court.refused(fileDocketEntry, {
      caseId: 'x',
      code: '',
      text: 'a\0b',
      filedOn: '2026-02-30',
    });

    expect(problems.map(({ field }) => field).sort()).toEqual([
      'caseId',
      'code',
      'filedOn',
      'text',
    ]);
    expect(
      await court.refused(fileDocketEntry, note(), { commandId: 'Dana Whitlock' }),
    ).toMatchObject({ problems: [{ field: 'commandId' }] });
  });
});

describe('a dry run', () => {
  it('gives the answer, writes nothing and leaves its id free', async () => {
    const { log } = court.installation.journal;
    const before = await log.head();

    expect(await court.run(fileDocketEntry, note(), { commandId: 'dry', dryRun: true })).toEqual({
      number: 3,
    });

    expect(await log.head()).toBe(before);
    expect(
      await court.send(fileDocketEntry, note(), { commandId: 'dry', as: OPERATOR }),
    ).toMatchObject({ repeated: false, result: { number: 3 } });
  });
});

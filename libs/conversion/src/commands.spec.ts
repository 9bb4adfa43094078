import { closeCase } from '@courtroll/caseflow';
import {
  caseSlice,
  counselSlice,
  EntryDocketed,
  participantsSlice,
  reopenCase,
} from '@courtroll/cases';
import { chargesSlice, vacateDisposition } from '@courtroll/charges';
import { enterCitation } from '@courtroll/citations';
import { is } from '@courtroll/kernel';
import { mergeParties, partySlice, partyStream, type Party } from '@courtroll/parties';
import { TestCourt } from '@courtroll/test-court';
import type { z } from 'zod';
import { ALREADY_CONVERTED, convertCase } from './commands';

type Legacy = z.input<typeof convertCase.input>;
type Count = NonNullable<Legacy['counts']>[number];

let court: TestCourt;
beforeEach(async () => {
  court = await TestCourt.open();
});

const defendant = (
  party: object = {},
  key = 'P1',
): NonNullable<Legacy['participants']>[number] => ({
  key,
  role: 'DEFENDANT',
  party: { name: { first: 'Ada', last: 'Thorne' }, ...party },
});

const count = (changes: Partial<Count> = {}): Count => ({
  defendant: 0,
  number: 1,
  offenceOn: '2020-01-05',
  versions: [{ stage: 'FILED', offence: 'THEFT' }],
  disposition: 'DISMISSED',
  disposedOn: '2020-03-01',
  ...changes,
});

const legacy = (changes: Partial<Legacy> = {}): Legacy => ({
  court: 'ELM',
  key: changes.number ?? 'old-7',
  number: '2020-CM-000007',
  caseType: 'MIS',
  filedOn: '2020-01-10',
  closedOn: '2020-03-04',
  participants: [defendant()],
  counts: [count()],
  ...changes,
});

async function convert(changes?: Partial<Legacy>) {
  const result = await court.run(convertCase, legacy(changes));
  const file = await court.file(result.caseId);
  const { statusHistory } = file.state(caseSlice)!;
  return {
    ...result,
    ...file.state(chargesSlice),
    file,
    partyId: file.state(participantsSlice)[0]!.partyId,
    history: statusHistory.map(({ status, on }) => `${on} ${status}`),
    entries: file
      .eventsAfter(-1)
      .flatMap((event) => (is(event, EntryDocketed) ? [event.data] : [])),
  };
}

const partyOf = async (partyId: string): Promise<Party> =>
  (await court.installation.journal.read(partyStream(partyId))).state(partySlice)!;

describe('a converted case', () => {
  it('keeps its number, key and dates, and has a register in order of date', async () => {
    const { file, entries, history, oddities } = await convert({
      judge: 'OKAFOR',
      counts: [count({ number: 2, disposedOn: '2020-02-01' }), count()],
      notes: [{ label: 'Box', text: '14' }],
    });
    expect(file.state(caseSlice)).toMatchObject({
      number: '2020-CM-000007',
      legacyKey: 'old-7',
      caption: 'State v. Ada Thorne',
    });
    expect(history).toEqual(['2020-01-10 PENDING', '2020-03-01 DISPOSED', '2020-03-04 CLOSED']);
    expect(entries.map(({ filedOn, code }) => `${filedOn} ${code}`)).toEqual([
      '2020-01-10 CASE_OPENED',
      '2020-01-10 JUDGE_ASSIGNED',
      '2020-01-10 CHARGE_FILED',
      '2020-01-10 CHARGE_FILED',
      '2020-02-01 DISPOSITION',
      '2020-03-01 DISPOSITION',
      '2020-03-01 CASE_DISPOSED',
      '2020-03-04 CASE_CLOSED',
      '2026-03-09 CASE_CONVERTED',
    ]);
    expect(entries.at(-1)?.text).toBe('Known in the earlier system as old-7.\nBox: 14');
    expect(oddities).toEqual([]);
  });

  it('is followed in its series by new cases', async () => {
    await convert({
      number: '2026-CM-000040',
      filedOn: '2026-01-05',
      closedOn: undefined,
      counts: [],
    });
    expect((await court.file(await court.openCase())).state(caseSlice)?.number).toBe(
      '2026-CM-000041',
    );
  });

  it('takes the right to import', async () => {
    const refusal = await court.refused(convertCase, legacy(), {
      as: await court.staff('SUPERVISOR'),
    });
    expect(refusal.kind).toBe('FORBIDDEN');
  });

  it('keeps a version that files or changes the charge, and no other', async () => {
    const stagesOf = async (number: string, versions: Count['versions']): Promise<string[]> =>
      (await convert({ number, counts: [count({ versions })] })).charges[0]!.versions.map(
        ({ on, stage, offence }) => `${on} ${stage} ${offence}`,
      );
    const arrest = { stage: 'ARREST', offence: 'THEFT', on: '2020-01-05' } as const;
    const filed = { stage: 'FILED', offence: 'THEFT', on: '2020-01-20' } as const;
    expect(await stagesOf('A1', [arrest, filed, { stage: 'FILED', offence: 'THEFT' }])).toEqual([
      '2020-01-10 ARREST THEFT',
      '2020-01-20 FILED THEFT',
    ]);
    expect(await stagesOf('A2', [filed, { stage: 'FILED', offence: 'TRESPASS' }])).toEqual([
      '2020-01-20 FILED THEFT',
      '2020-03-01 AMENDED TRESPASS',
    ]);
    expect(await stagesOf('A3', [arrest, { stage: 'AMENDED', offence: 'THEFT' }])).toEqual([
      '2020-01-10 ARREST THEFT',
    ]);
  });

  it('can be reopened and closed again, though its sentence stayed behind', async () => {
    const { caseId, oddities } = await convert({ counts: [count({ disposition: 'GUILTY_PLEA' })] });
    expect(oddities).toEqual(['NO_SENTENCE']);
    await court.run(reopenCase, { caseId, reason: 'Motion filed.' });
    await court.run(closeCase, { caseId, closureReason: 'DECIDED' });
    expect((await court.file(caseId)).state(caseSlice)?.status).toBe('CLOSED');
  });

  it('stops its citation from being keyed again, yet shares it with another converted case', async () => {
    const counts = [count({ circumstances: { citationNumber: 'E1234567' } })];
    expect((await convert({ counts })).oddities).toEqual([]);
    const second = await convert({ number: 'B2', counts });
    expect(second.oddities).toEqual(['NUMBER_SHARED']);
    expect(second.file.state(caseSlice)?.identifiers).toMatchObject([{ value: 'E1234567' }]);
    const refusal = await court.refused(enterCitation, {
      court: 'ELM',
      number: 'e-1234567',
      officer: 'PD-12',
      offenceOn: '2026-03-01',
      defendant: { newParty: { name: { last: 'Vale' } } },
      violations: [{ offence: 'SPEED' }],
    });
    expect(refusal.code).toBe('CITATION_NUMBER_USED');
  });
});

describe('a record that breaks today’s rules', () => {
  it('keeps a disposition’s own date, and still closes on the day it closed', async () => {
    const { dispositions, history, oddities, entries } = await convert({
      counts: [count({ disposedOn: '2020-04-01' })],
    });
    expect(dispositions[0]?.on).toBe('2020-04-01');
    expect(history.slice(1)).toEqual(['2020-03-04 DISPOSED', '2020-03-04 CLOSED']);
    expect(oddities).toEqual(['DISPOSED_AFTER_CLOSING']);
    expect(entries.at(-1)?.text).toContain('dated after the case closed (count 1).');
  });

  it.each<[string, Partial<Legacy>, string]>([
    [
      'OFFENCE_AFTER_CLOSING',
      { counts: [count({ offenceOn: '2020-06-01' })] },
      '2020-03-04 CLOSED',
    ],
    ['CLOSED_UNDECIDED', { counts: [count({ disposition: undefined })] }, '2020-03-04 CLOSED'],
    ['DISPOSITION_UNDATED', { counts: [count({ disposedOn: undefined })] }, '2020-03-04 CLOSED'],
    ['STATUS_OUT_OF_ORDER', { closedOn: '2020-01-09' }, '2020-01-10 CLOSED'],
    ['STATUS_UNDATED', { status: 'REOPENED' }, '2020-03-04 PENDING'],
    ['REOPENING_UNPLACED', { reopenedOn: '2020-02-01' }, '2020-03-04 CLOSED'],
    ['INCOMPLETE', { counts: [] }, '2020-03-04 CLOSED'],
  ])('loads with the warning %s', async (oddity, changes, last) => {
    const { oddities, history } = await convert(changes);
    expect(oddities).toContain(oddity);
    expect(history.at(-1)).toBe(last);
  });

  it('is pending from the day it was reopened', async () => {
    const { history, oddities } = await convert({ reopenedOn: '2021-05-05' });
    expect(history.slice(-2)).toEqual(['2020-03-04 CLOSED', '2021-05-05 PENDING']);
    expect(oddities).toEqual([]);
  });

  it.each<[string, Partial<Legacy>]>([
    ['closedOn', { status: 'CLOSED', closedOn: undefined }],
    ['closedOn', { closedOn: '2030-01-01' }],
    ['counts.0.disposedOn', { closedOn: undefined, counts: [count({ disposedOn: undefined })] }],
    ['counts.1.disposition', { counts: [count(), count({ number: 2, disposition: 'LOST' })] }],
  ])('is refused at %s where a fact would have to be made up', async (field, changes) => {
    expect((await court.refused(convertCase, legacy(changes))).problems).toMatchObject([{ field }]);
  });
});

describe('people', () => {
  it('are one record for one key, with each distinct address and name', async () => {
    const home = { line1: '1 Elm St.', city: 'Elm' };
    const first = await convert({ participants: [defendant({ addresses: [home] })] });
    const moved = {
      name: { first: 'Ada', last: 'Thorne-Lee' },
      addresses: [{ line1: '1 ELM ST', city: 'ELM' }, { line1: '9 Ash Rd' }],
    };
    const second = await convert({ number: 'B2', participants: [defendant(moved)] });
    expect(second.partyId).toBe(first.partyId);
    expect((await partyOf(first.partyId)).details).toMatchObject({
      addresses: [{ line1: '1 Elm St.', source: 'CONVERSION' }, { line1: '9 Ash Rd' }],
      otherNames: [{ name: { last: 'Thorne-Lee' } }],
    });
  });

  it('lists an attorney once, whichever side they act for', async () => {
    const attorney = { first: 'Priya', last: 'Oxbow' };
    const cases = [
      await convert({ prosecutors: [attorney] }),
      await convert({
        number: 'B2',
        participants: [{ ...defendant(), counsel: [{ kind: 'UNSPECIFIED', attorney }] }],
      }),
    ];
    const [one, other] = cases.map(({ file }) => file.state(counselSlice)[0]!.attorneyId!);
    expect(other).toBe(one);
    expect((await partyOf(one!)).admission?.standing).toBe('ACTIVE');
  });

  it('follows a merge that staff have made', async () => {
    const duplicateId = (await convert()).partyId;
    const survivorId = (await convert({ number: 'B2', participants: [defendant({}, 'P2')] }))
      .partyId;
    await court.run(mergeParties, {
      duplicateId,
      survivorId,
      reason: 'One person.',
      confirmed: true,
    });
    expect((await convert({ number: 'B3' })).partyId).toBe(survivorId);
    for (const again of [legacy(), legacy({ number: 'B3' })]) {
      expect((await court.refused(convertCase, again)).code).toBe(ALREADY_CONVERTED);
    }
  });
});

describe('a case that was converted before', () => {
  it('is known again where only some of its like counts have numbers', async () => {
    const counts = [count({ number: undefined }), count()];
    await convert({ counts });
    expect((await court.refused(convertCase, legacy({ counts }))).code).toBe(ALREADY_CONVERTED);
  });

  it('is not written again, and what staff have vacated stays so', async () => {
    const { caseId, dispositions } = await convert();
    await court.run(vacateDisposition, {
      caseId,
      dispositionId: dispositions[0]!.id,
      reason: 'In error.',
    });
    expect((await court.refused(convertCase, legacy())).code).toBe(ALREADY_CONVERTED);
  });

  it.each([
    [1, 2],
    [undefined, undefined],
  ])('gains the counts it lacks (numbered %s)', async (one, two) => {
    await convert({ counts: [count({ number: one })] });
    const { charges, chargesAdded, history } = await convert({
      counts: [count({ number: one }), count({ number: two })],
    });
    expect([chargesAdded, charges.map((charge) => charge.count)]).toEqual([1, [1, 2]]);
    expect(history.at(-1)).toBe('2020-03-04 CLOSED');
  });

  it.each<[string, Partial<Legacy>]>([
    ['counts.0.disposition', { counts: [count({ disposition: 'NOLLE' })] }],
    ['counts.0.versions.0.offence', { counts: [count({ offenceOn: '2020-01-06' })] }],
    ['participants.0.party', { participants: [defendant({}, 'P2')] }],
    ['filedOn', { filedOn: '2020-01-11' }],
  ])('is refused, not overwritten, where %s now differs', async (field, changes) => {
    await convert();
    expect(await court.refused(convertCase, legacy(changes))).toMatchObject({
      code: 'DIFFERS_FROM_RECORD',
      problems: [{ field }],
    });
  });
});

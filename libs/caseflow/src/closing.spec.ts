import {
  addParticipant,
  fileAppeal,
  fileDocketEntry,
  placeCaseInactive,
  reactivateCase,
  reopenCase,
  type CaseStatus,
} from '@courtroll/cases';
import {
  addCharge,
  chargesSlice,
  disposeCase,
  disposeCharges,
  imposeSentence,
  standingDispositions,
  vacateDisposition,
} from '@courtroll/charges';
import { tableCommands } from '@courtroll/courts';
import {
  CIVIL_SUIT,
  counts,
  liveAndRebuilt,
  named,
  reason,
  TestCase,
  TestCourt,
  testProfile,
} from '@courtroll/test-court';
import { holdWarrant, issueWarrant, recallWarrant } from '@courtroll/warrants';
import { closeCase, completeCase } from './closing';
import { transferCase, withdrawTransfer } from './transfers/commands';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open([testProfile(), testProfile('OAK')]);
  const traffic = (await court.profile()).require('caseTypes', 'TRF', { field: 'code' });
  await court.run(tableCommands.caseTypes, {
    court: 'ELM',
    row: { ...traffic, closesAs: 'DECIDED' },
  });
});

const closure = { closureReason: 'DECIDED' };
const terms = [{ kind: 'SERVICE' as const, hours: 8 }];
const ticket = (): Promise<TestCase> =>
  TestCase.open(court, { caseType: 'TRF', charges: counts('SPEED') });
const statusOf = async (file: TestCase): Promise<string> => (await file.case()).status;

async function convict(file: TestCase): Promise<TestCase> {
  await file.run(disposeCharges, {
    chargeIds: await file.chargeIds(),
    disposition: 'GUILTY_PLEA',
    sentence: terms,
  });
  return file;
}

async function closedSuit(): Promise<TestCase> {
  const file = await TestCase.open(court, CIVIL_SUIT);
  await file.run(disposeCase, { disposition: 'DECREE' });
  await file.run(closeCase, closure);
  return file;
}

describe('becoming disposed', () => {
  it('dates from the last disposition, in whatever order they were keyed', async () => {
    const file = await TestCase.open(court, { charges: counts('THEFT', 'TRESPASS') });
    const [first, second] = await file.chargeIds();
    await file.run(disposeCharges, { chargeIds: [first], disposition: 'NOLLE', on: '2026-03-02' });
    await file.run(disposeCharges, { chargeIds: [second], disposition: 'NOLLE', on: '2026-02-20' });
    expect(await file.case()).toMatchObject({ status: 'DISPOSED', statusSince: '2026-03-02' });
    await file.run(addCharge, { participantId: await file.idOf('D-1'), ...counts('SPEED')[0] });
    expect(await statusOf(file)).toBe('PENDING');
  });

  it('takes every defendant of a civil case, and not one issue', async () => {
    const file = await TestCase.open(court, CIVIL_SUIT);
    const second = await file.run(addParticipant, named('DEFENDANT', 'Eli Egret'));
    await file.run(disposeCase, { disposition: 'DISMISSED', issue: 'The fraud claim' });
    await file.run(disposeCase, { disposition: 'SETTLED', participantId: await file.idOf('D-1') });
    expect(await statusOf(file)).toBe('PENDING');
    await file.run(disposeCase, { disposition: 'SETTLED', ...second });
    expect(await statusOf(file)).toBe('DISPOSED');
  });
});

describe('closing by hand', () => {
  it('first lists everything in the way', async () => {
    const file = await TestCase.open(court, { charges: counts('THEFT', 'TRESPASS') });
    await file.docket('MOTION');
    await file.run(disposeCharges, {
      chargeIds: (await file.chargeIds()).slice(1),
      disposition: 'GUILTY_PLEA',
    });
    const { problems } = await court.refused(closeCase, { caseId: file.id, ...closure });
    expect(problems.map(({ message }) => message)).toEqual([
      'Count 1 has no disposition.',
      'Count 2 has no sentence.',
      'Entry 4 (Motion) has no ruling.',
    ]);
  });

  it('stops most work, and takes a filing only after a warning', async () => {
    const file = await closedSuit();
    expect(await file.fault(addParticipant, named('WITNESS', 'Wren'))).toBe('CASE_IS_CLOSED');
    expect(await file.fault(fileDocketEntry, { code: 'LETTER' })).toBe('FILING_ON_CLOSED_CASE');
    await file.docket('MOTION', { confirmed: true });
    await file.docket('LETTER', { confirmed: true });
    await file.strike('LETTER');
    expect(await statusOf(file)).toBe('CLOSED');
  });

  it('waits for money, unless the debt is left owing, and then is not completion', async () => {
    const file = await ticket();
    await file.run(disposeCharges, {
      chargeIds: await file.chargeIds(),
      disposition: 'GUILTY_PLEA',
      sentence: [{ kind: 'FINE', amountCents: 5000 }],
    });
    expect(await file.fault(closeCase, closure)).toBe('CANNOT_CLOSE');
    await file.run(closeCase, { ...closure, leaveOwing: true });
    expect(await file.fault(completeCase, {})).toBe('CANNOT_COMPLETE');
  });

  it('is not completion while an appeal is open', async () => {
    const file = await closedSuit();
    await file.run(completeCase, {});
    await file.run(fileAppeal, { appellantId: await file.idOf('D-1'), appellateCourt: 'Appeals' });
    expect((await file.statuses()).slice(-2)).toEqual(['COMPLETED', 'CLOSED']);
    expect(await file.fault(completeCase, {})).toBe('CANNOT_COMPLETE');
  });
});

describe('closing by rule', () => {
  it('waits for the sentence', async () => {
    const file = await ticket();
    await file.run(disposeCase, { disposition: 'GUILTY_PLEA' });
    expect(await statusOf(file)).toBe('DISPOSED');
    await file.run(imposeSentence, { participantId: await file.idOf('D-1'), terms });
    expect((await file.case()).statusHistory.at(-1)).toMatchObject({
      status: 'CLOSED',
      ...closure,
    });
  });

  it.each<[string, (file: TestCase, answers: number) => Promise<unknown>]>([
    ['ruled on', (file, answers) => file.docket('RULING', { answers })],
    ['struck', (file) => file.strike('MOTION')],
  ])('waits until a motion is %s', async (_, end) => {
    const file = await ticket();
    const motion = await file.docket('MOTION');
    expect(await statusOf(await convict(file))).toBe('DISPOSED');
    await end(file, motion);
    expect(await statusOf(file)).toBe('CLOSED');
  });

  it('waits until a transfer is taken back', async () => {
    const file = await ticket();
    await file.run(transferCase, {
      toCourt: 'OAK',
      kind: 'TRANSFER',
      disposition: 'TRANSFERRED',
      bailStatus: 'Released',
      reason,
    });
    expect(await statusOf(await convict(file))).toBe('DISPOSED');
    await file.run(withdrawTransfer, { reason });
    expect(await statusOf(file)).toBe('CLOSED');
  });

  it.each([
    ['DISPOSITION', 'PENDING'],
    ['SENTENCE', 'DISPOSED'],
  ])('is undone by striking the %s, and redone by restoring it', async (code, status) => {
    const file = await convict(await ticket());
    const number = await file.strike(code);
    expect((await file.case()).statusHistory.at(-1)).toMatchObject({ status, isCorrection: true });
    await file.restore(number);
    expect(await statusOf(file)).toBe('CLOSED');
  });
});

describe('reopening', () => {
  it('leaves a case pending on its old disposition, even after a stay', async () => {
    const file = await closedSuit();
    for (const command of [reopenCase, placeCaseInactive, reactivateCase]) {
      await file.run(command, { reason });
      await file.run(addParticipant, named('WITNESS', 'Wren'));
    }
    expect(await file.statuses()).toEqual([
      'PENDING',
      'DISPOSED',
      'CLOSED',
      'PENDING',
      'INACTIVE',
      'PENDING',
    ]);
  });

  it('lets a new issue be decided without vacating the decree', async () => {
    const file = await closedSuit();
    await file.run(reopenCase, { reason });
    await file.run(disposeCase, { disposition: 'DECREE', issue: 'Modification of support' });
    expect(await statusOf(file)).toBe('DISPOSED');
    expect(standingDispositions(await file.state(chargesSlice))).toHaveLength(2);
  });

  it('follows from vacating the last disposition, in every view, live and rebuilt', async () => {
    const file = await convict(await ticket());
    const partyIds = [(await file.participant('D-1')).partyId];
    const listedAs = async (status: CaseStatus): Promise<number> =>
      (
        await (await court.queries()).dockets.cases({ partyIds, statuses: [status] }, { first: 5 })
      ).count();
    expect(await listedAs('CLOSED')).toBe(1);

    const [{ id: dispositionId }] = (await file.state(chargesSlice)).dispositions;
    await file.run(vacateDisposition, { dispositionId, reason });
    expect([await statusOf(file), await listedAs('PENDING'), await listedAs('CLOSED')]).toEqual([
      'PENDING',
      1,
      0,
    ]);
    const { live, rebuilt } = await liveAndRebuilt(court);
    expect(rebuilt).toEqual(live);
    expect(await listedAs('PENDING')).toBe(1);
    expect(await statusOf(await convict(file))).toBe('CLOSED');
  });
});

it('closes no case, by hand or by rule, while a warrant is outstanding or only held', async () => {
  const matter = await TestCase.open(court, { caseType: 'TRF', charges: counts('SEATBELT') });
  const warrant = { participantId: await matter.idOf('D-1'), type: 'ARREST', judge: 'OKAFOR' };
  const { number } = await matter.run(issueWarrant, { ...warrant, reason });
  await matter.run(holdWarrant, { number, reason });
  await matter.run(disposeCase, { disposition: 'DIVERSION' });

  const { problems } = await court.refused(closeCase, {
    caseId: matter.id,
    closureReason: 'DECIDED',
  });
  expect(problems).toEqual([{ message: `Warrant ${number} is outstanding.` }]);
  await matter.run(recallWarrant, { number, reason });

  expect(await matter.statuses()).toEqual(['PENDING', 'INACTIVE', 'DISPOSED', 'CLOSED']);
});

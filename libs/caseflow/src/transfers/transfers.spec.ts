import { linksSlice, participantsSlice } from '@courtroll/cases';
import { chargesSlice, disposeCase, disposeCharges } from '@courtroll/charges';
import {
  counts,
  DELINQUENCY,
  faultOf,
  named,
  reason,
  TestCase,
  TestCourt,
  testProfile,
} from '@courtroll/test-court';
import { closeCase } from '../closing';
import { acceptTransfer, returnTransfer, transferCase, withdrawTransfer } from './commands';
import { transfersSlice } from './transfers';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open([testProfile(), testProfile('OAK')]);
});

const sending = {
  toCourt: 'OAK',
  kind: 'TRANSFER',
  disposition: 'TRANSFERRED',
  bailStatus: 'Held on $500.',
  reason,
} as const;

async function isQueuedFor(role: string, code: string, file: TestCase): Promise<boolean> {
  const { dockets } = await court.queries(await court.staff(role, code));
  return (await dockets.incomingTransfers(undefined, { first: 50 })).items.some(
    ({ item }) => item.caseId === file.id,
  );
}

async function accept(file: TestCase, caseType: string, role = 'SUPERVISOR'): Promise<TestCase> {
  const { cases } = await court.run(
    acceptTransfer,
    { caseId: file.id, caseType },
    { as: await court.staff(role, 'OAK') },
  );
  return new TestCase(court, cases[0].id);
}

describe('a transfer', () => {
  it('waits for the receiving court, which opens its own linked case with the open counts', async () => {
    const file = await TestCase.open(court, { charges: counts('THEFT', 'TRESPASS') });
    await file.run(disposeCharges, {
      chargeIds: (await file.chargeIds()).slice(0, 1),
      disposition: 'NOLLE',
    });
    await file.run(transferCase, sending);
    expect([
      await isQueuedFor('CLERK', 'OAK', file),
      await isQueuedFor('CLERK', 'ELM', file),
    ]).toEqual([true, false]);
    const bySender = court.refused(
      acceptTransfer,
      { caseId: file.id, caseType: 'MIS' },
      { as: await court.staff('ADMIN') },
    );
    expect(await faultOf(bySender)).toBe('NO_TRANSFER at caseId');

    const received = await accept(file, 'MIS', 'CLERK');
    expect(await received.case()).toMatchObject({
      court: 'OAK',
      origin: 'TRANSFERRED_IN',
      number: '2026-CM-000001',
    });
    expect((await received.state(chargesSlice)).charges).toMatchObject([
      { versions: [{ offence: 'TRESPASS' }] },
    ]);
    expect((await received.entry('CASE_OPENED')).text).toContain(
      `From ELM Test Court, ${(await file.case()).number}. Held on $500.`,
    );
    expect((await file.state(linksSlice)).all).toEqual([
      { kind: 'TRANSFERRED_TO', otherId: received.id },
    ]);
    expect([(await file.case()).status, await isQueuedFor('CLERK', 'OAK', file)]).toEqual([
      'DISPOSED',
      false,
    ]);
  });

  it('can be returned, sent again and withdrawn', async () => {
    const file = await TestCase.open(court);
    await file.run(transferCase, sending);
    expect(await file.fault(transferCase, sending)).toBe('TRANSFER_IS_WAITING');
    await court.run(
      returnTransfer,
      { caseId: file.id, reason: 'No order.' },
      { as: await court.staff('CLERK', 'OAK') },
    );
    await file.run(transferCase, sending);
    await file.run(withdrawTransfer, { reason });
    expect(await file.state(transfersSlice)).toMatchObject([
      { ended: { outcome: 'RETURNED', note: 'No order.' } },
      { ended: { outcome: 'WITHDRAWN' } },
    ]);
    expect(await file.fault(withdrawTransfer, { reason })).toBe('NO_TRANSFER');
  });

  it.each<[object, string]>([
    [{ toCourt: 'ELM' }, 'SAME_COURT at toCourt'],
    [{ toCourt: 'NONE' }, 'UNKNOWN_COURT at toCourt'],
    [{ disposition: 'NOLLE' }, 'DISPOSITION_REQUIRED at disposition'],
    [{ bailStatus: undefined }, 'BAIL_STATUS_REQUIRED at bailStatus'],
  ])('refuses %j', async (change, fault) => {
    expect(await (await TestCase.open(court)).fault(transferCase, { ...sending, ...change })).toBe(
      fault,
    );
  });

  it('tries every count again on appeal, and leaves the first case closed', async () => {
    const file = await TestCase.open(court);
    await file.run(disposeCase, { disposition: 'WITHHELD' });
    await file.run(closeCase, { closureReason: 'DECIDED' });
    await file.run(transferCase, { toCourt: 'OAK', kind: 'APPEAL', reason });
    const received = await accept(file, 'MIS');
    expect(await received.case()).toMatchObject({ origin: 'DE_NOVO_APPEAL', status: 'PENDING' });
    expect([(await received.chargeIds()).length, (await file.case()).status]).toEqual([
      1,
      'CLOSED',
    ]);
  });
});

describe('a juvenile transfer', () => {
  it('reaches the juvenile clerk and no other, and stays non-public', async () => {
    const file = await TestCase.open(court, DELINQUENCY);
    await file.run(transferCase, sending);
    expect([
      await isQueuedFor('JUVENILE_CLERK', 'OAK', file),
      await isQueuedFor('CLERK', 'OAK', file),
    ]).toEqual([true, false]);
    expect(await faultOf(court.refused(acceptTransfer, { caseId: file.id, caseType: 'MIS' }))).toBe(
      'CASE_WOULD_BECOME_PUBLIC at caseType',
    );
    expect((await (await accept(file, 'JUV', 'JUVENILE_CLERK')).case()).caption).toBe(
      'In the interest of K.Y.',
    );
  });

  it('when bound over, leaves the parent behind and discloses neither a name nor the old number', async () => {
    const file = await TestCase.open(court, {
      ...DELINQUENCY,
      participants: [...DELINQUENCY.participants, named('WITNESS', 'Wren')],
    });
    await file.run(transferCase, { ...sending, kind: 'BIND_OVER', disposition: 'BOUND_OVER' });
    const felony = await accept(file, 'FEL');
    expect(await felony.state(participantsSlice)).toMatchObject([
      { role: 'DEFENDANT', confidential: true },
      { role: 'WITNESS', confidential: true },
    ]);
    expect(JSON.stringify([await felony.case(), await felony.entries()])).not.toMatch(
      /Youngblood|Wren|-JV-/,
    );
  });
});

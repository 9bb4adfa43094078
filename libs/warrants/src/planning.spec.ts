import { cash, fine, named, reason, TestCase, TestOffice } from '@courtroll/test-court';
import { holdWarrant, recallWarrant, releaseWarrant, serveWarrant } from './advancing';
import { issueWarrant } from './issuing';
import { reviewWarrantPayment } from './paying';
import { dropWarrantPlan, planWarrantStep } from './planning';
import { recordAgencyContact } from './telling';
import { awaitsAcknowledgement, warrantsSlice } from './warrant';

let office: TestOffice;
let file: TestCase;
const ONE = { number: 1, reason };
const TERMS = { type: 'BENCH', judge: 'OKAFOR', reason };

async function wanted(opened: TestCase) {
  file = opened;
  await file.run(issueWarrant, { ...TERMS, participantId: await file.idOf('D-1') });
}
const warrant = async () => (await file.state(warrantsSlice)).all.at(-1)!;
const steps = async () => (await warrant()).history.map(({ status, on }) => `${status} ${on}`);

beforeEach(async () => {
  office = await TestOffice.open();
  await wanted(await TestCase.open(office.court));
});

describe('a step dated ahead', () => {
  it('is docketed by the worker on its own day, however late the worker is', async () => {
    await file.run(planWarrantStep, { ...ONE, status: 'HELD', on: '2026-03-12' });
    await file.run(planWarrantStep, { ...ONE, status: 'RECALLED', on: '2026-03-20' });
    await office.court.work('2026-04-01T15:00:00.000Z');
    expect(await steps()).toEqual(['ACTIVE 2026-03-09', 'HELD 2026-03-12', 'RECALLED 2026-03-20']);
    expect((await file.entry('WARRANT_RECALLED')).filedOn).toBe('2026-03-20');
    expect((await file.case()).status).toBe('PENDING');
  });

  it('binds commands with no worker at all', async () => {
    await file.run(holdWarrant, { ...ONE, releaseOn: '2026-03-12' });
    await file.run(planWarrantStep, { ...ONE, status: 'RECALLED', on: '2026-03-20' });
    office.court.setTime('2026-03-20T05:00:00.000Z');
    expect(await file.fault(serveWarrant, ONE)).toBe('WRONG_WARRANT_STATUS');
    office.court.setTime('2026-03-20T04:59:59.000Z');
    await file.run(serveWarrant, { ...ONE, service: { officer: 'Deputy Roe' } });
    await office.court.work('2026-04-01T15:00:00.000Z');
    expect((await steps()).slice(2)).toEqual(['ACTIVE 2026-03-12', 'SERVED 2026-03-19']);
  });

  it('never revives a warrant, nor ends a later hold', async () => {
    await file.run(holdWarrant, { ...ONE, releaseOn: '2026-03-20' });
    await file.run(releaseWarrant, ONE);
    await file.run(holdWarrant, ONE);
    expect((await warrant()).planned).toEqual([]);
    await file.run(planWarrantStep, { ...ONE, status: 'ACTIVE', on: '2026-03-20' });
    await file.run(recallWarrant, ONE);
    await office.court.work('2026-04-01T15:00:00.000Z');
    expect((await warrant()).status).toBe('RECALLED');
  });

  it('must be possible, and lets no clerk put a warrant in force', async () => {
    const [clerk, on] = [await office.court.staff('CLERK'), '2026-03-20'];
    const fault = (status: 'ACTIVE' | 'SERVED' | 'HELD', day = on) =>
      file.fault(planWarrantStep, { ...ONE, status, on: day });
    expect(await fault('ACTIVE')).toBe('WRONG_WARRANT_STATUS');
    expect(await fault('SERVED')).toBe('WRONG_STEP at status');
    expect(await fault('HELD', '2026-03-09')).toBe('DATE_OUT_OF_ORDER at on');
    expect(await file.fault(holdWarrant, { ...ONE, releaseOn: on }, clerk)).toBe('NOT_PERMITTED');
    await file.run(planWarrantStep, { ...ONE, status: 'RECALLED', on }, clerk);
    expect(await file.fault(dropWarrantPlan, ONE, clerk)).toBe('NOT_PERMITTED');
    await file.run(dropWarrantPlan, ONE);
    await office.court.work('2026-04-01T15:00:00.000Z');
    expect((await warrant()).status).toBe('ACTIVE');
  });
});

it('wants each hold or recall acknowledged for itself', async () => {
  const word = { number: 1, kind: 'ACKNOWLEDGED', note: 'Dispatch, by phone.' } as const;
  await file.run(holdWarrant, ONE);
  await file.run(recordAgencyContact, { ...word, status: 'HELD' });
  expect(awaitsAcknowledgement(await warrant())).toBe(false);
  await file.run(recallWarrant, ONE);
  expect(await file.fault(recordAgencyContact, { ...word, status: 'HELD' })).toBe(
    'CHANGED_SINCE_SHOWN',
  );
  await file.run(recordAgencyContact, { ...word, kind: 'TOLD', status: 'RECALLED' });
  expect(awaitsAcknowledgement(await warrant())).toBe(true);
});

it('puts part payments before staff, and not the one that recalls it', async () => {
  await wanted(await office.sentenced([fine(10_000)]));
  await office.pay(file, cash(1000));
  await office.pay(file, cash(2000));
  expect((await warrant()).unreviewed?.cents).toBe(3000);
  await file.run(reviewWarrantPayment, { number: 2, reason });
  expect((await warrant()).unreviewed).toBeUndefined();
  await office.pay(file, cash(7000));
  expect(await warrant()).toMatchObject({ status: 'RECALLED', unreviewed: undefined });
});

it('can name counsel, who had no part in the case', async () => {
  const nonParty = named('COUNSEL', 'Lee Lapwing');
  expect(await file.fault(issueWarrant, TERMS)).toBe('SUBJECT_NOT_CHOSEN at participantId');
  expect(await file.fault(issueWarrant, { ...TERMS, nonParty: named('VICTIM', 'Vi') })).toBe(
    'NOT_A_NON_PARTY at nonParty.role',
  );
  await file.run(issueWarrant, { ...TERMS, nonParty });
  expect(await warrant()).toMatchObject({
    participantId: await file.idOf('ATT-1'),
    makesInactive: false,
  });
});

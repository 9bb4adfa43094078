import {
  CIVIL_SUIT,
  DELINQUENCY,
  reason,
  TestCase,
  TestCourt,
  testProfile,
} from '@courtroll/test-court';
import { reclassifyCase } from './corrections';
import { captionCase } from './participants/caption';
import { discloseParticipant } from './participants/recasting';
import { assignJudge, placeCaseInactive, reactivateCase, reopenCase } from './status';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open([testProfile(), testProfile('OAK')]);
});

describe('status', () => {
  it('keeps a dated history, in order', async () => {
    const file = await TestCase.open(court);
    expect(await file.fault(reactivateCase, { reason })).toBe('WRONG_STATUS');
    expect(await file.fault(reopenCase, { reason })).toBe('WRONG_STATUS');
    expect(await file.fault(placeCaseInactive, { reason, on: '2026-02-01' })).toBe(
      'DATE_BEFORE_FILING at on',
    );
    await file.run(placeCaseInactive, { reason, on: '2026-02-10' });
    expect(await file.fault(reactivateCase, { reason, on: '2026-02-09' })).toBe(
      'DATE_OUT_OF_ORDER at on',
    );
    await file.run(reactivateCase, { reason });
    expect((await file.case()).statusHistory.map(({ status, on }) => `${status} ${on}`)).toEqual([
      'PENDING 2026-02-02',
      'INACTIVE 2026-02-10',
      'PENDING 2026-03-09',
    ]);
  });
});

describe('the judge', () => {
  it('changes, with the earlier assignments kept in order', async () => {
    const file = await TestCase.open(court, { judge: 'okafor' });
    expect(await file.fault(assignJudge, { judge: 'OKAFOR' })).toBe('ALREADY_ASSIGNED at judge');
    await file.run(assignJudge, { judge: 'LINDQVIST', reason: 'Recusal.', on: '2026-03-01' });
    expect(await file.fault(assignJudge, { judge: 'OKAFOR', on: '2026-02-20' })).toBe(
      'DATE_OUT_OF_ORDER at on',
    );
    expect((await file.case()).judges).toMatchObject([
      { judge: 'OKAFOR' },
      { judge: 'LINDQVIST', reason: 'Recusal.' },
    ]);
  });
});

describe('a form', () => {
  it('is stale once the same thing changes, whatever else was done to the case', async () => {
    const file = await TestCase.open(court);
    const seen = { seenRevision: await file.revision(), reason };
    await file.docket('NOTE');
    await file.run(assignJudge, { ...seen, judge: 'OKAFOR' });
    await file.run(placeCaseInactive, seen);
    await file.run(captionCase, { ...seen, longTitle: 'In full' });
    await file.run(reclassifyCase, { ...seen, caseType: 'FEL' });

    expect([
      await file.fault(assignJudge, { ...seen, judge: 'LINDQVIST' }),
      await file.fault(reactivateCase, seen),
      await file.fault(captionCase, seen),
      await file.fault(reclassifyCase, { ...seen, caseType: 'MIS' }),
    ]).toEqual(Array(4).fill('CHANGED_SINCE_SHOWN'));
  });
});

describe('reclassifying', () => {
  it('keeps the number and the earlier type', async () => {
    const file = await TestCase.open(court, { ...CIVIL_SUIT, category: 'DEBT' });
    const { number } = await file.case();
    expect(await file.fault(reclassifyCase, { caseType: 'SMC', category: 'ESTATE', reason })).toBe(
      'CODE_NOT_FOR_CASE_TYPE at category',
    );
    await file.run(reclassifyCase, { caseType: 'SMC', location: 'MAIN', reason });
    expect(await file.case()).toMatchObject({
      number,
      kind: 'SMALL_CLAIMS',
      category: undefined,
      formerClassifications: [{ caseType: 'CIV', category: 'DEBT' }],
    });
  });

  it('makes a defendant who proves to be a minor the child', async () => {
    const file = await TestCase.open(court);
    await file.run(reclassifyCase, { caseType: 'JUV', reason });
    expect(await file.case()).toMatchObject({
      level: 'NON_PUBLIC',
      caption: 'In the interest of D.W.',
    });
    expect(await file.participant('D-1')).toMatchObject({ role: 'CHILD', confidential: true });
  });

  it('makes a case public only after a warning, and its child only when a supervisor says so', async () => {
    const file = await TestCase.open(court, DELINQUENCY);
    const disclosure = { participantId: await file.idOf('C-1'), reason };
    expect(await file.fault(discloseParticipant, disclosure)).toBe(
      'ROLE_IS_CONFIDENTIAL at participantId',
    );
    expect(await file.fault(reclassifyCase, { caseType: 'MIS', reason })).toBe(
      'CASE_BECOMES_PUBLIC',
    );
    await file.run(reclassifyCase, { caseType: 'MIS', reason, confirmed: true });
    expect((await file.case()).caption).toBe('State v. K.Y.');

    expect(await file.fault(discloseParticipant, disclosure, await court.staff('CLERK'))).toBe(
      'NOT_PERMITTED',
    );
    await file.run(discloseParticipant, disclosure, await court.staff('SUPERVISOR'));
    expect((await file.case()).caption).toBe('State v. Kit Youngblood');
    const { parties } = await court.queries(await court.staff('CLERK'));
    expect(await parties.partiesById([(await file.participant('C-1')).partyId])).toHaveLength(1);
  });
});

describe('roles', () => {
  it.each([
    ['CASHIER', 'ELM', 'NOT_PERMITTED'],
    ['JUVENILE_CLERK', 'ELM', 'UNKNOWN_CASE at caseId'],
    ['ADMIN', 'OAK', 'UNKNOWN_CASE at caseId'],
  ])('keep a %s of %s from changing an adult case of ELM', async (role, code, fault) => {
    const file = await TestCase.open(court);
    expect(await file.fault(placeCaseInactive, { reason }, await court.staff(role, code))).toBe(
      fault,
    );
  });

  it('do not lend a permission held in one court to another where the user may only look', async () => {
    const [viewer, editor] = [await court.staff('CASHIER'), await court.staff('CLERK', 'OAK')];
    const both = { id: 'both', grants: [...viewer.grants, ...editor.grants] };
    expect(await (await TestCase.open(court)).fault(placeCaseInactive, { reason }, both)).toBe(
      'NOT_PERMITTED',
    );
  });
});

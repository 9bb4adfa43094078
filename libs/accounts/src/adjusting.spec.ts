import { tableCommands } from '@courtroll/courts';
import {
  cash,
  DELINQUENCY,
  fine,
  flatFee,
  reason,
  restitution,
  TestCase,
  TestOffice,
} from '@courtroll/test-court';
import { creditTime, orderPriority, raiseDebt, relieveDebts } from './adjusting';
import { assessFee } from './assessing';
import { deferDebts } from './deferring';
import { orderInterest, postInterest } from './interest';
import { fundsOf, overrideShares } from './shares';

let office: TestOffice;
let file: TestCase;
let obligationId: string;
let obligationIds: string[];
beforeEach(async () => {
  office = await TestOffice.open();
  file = await office.sentenced([fine(20_000)]);
  obligationId = await office.debtId(file, 'FINE');
  obligationIds = [obligationId];
});

describe('relief', () => {
  it('is kept apart from what was paid, by kind, and is docketed with its reason', async () => {
    await office.pay(file, cash(5000));
    await file.run(relieveDebts, { obligationIds, relief: 'WAIVED', amountCents: 4000, reason });
    await file.run(relieveDebts, { obligationIds, relief: 'WRITTEN_OFF', reason: 'Deceased.' });
    expect(await office.debts(file)).toMatchObject([
      { paidCents: 5000, owingCents: 0, adjustments: { WAIVED: -4000, WRITTEN_OFF: -11_000 } },
    ]);
    expect((await file.entry('DEBT_WRITTEN_OFF')).text).toBe('$110.00 of Fine. Deceased.');
    expect(await office.ledger()).toEqual({ TILLS: 5000, 'FUND:CITY': -3500, 'FUND:STATE': -1500 });
  });

  it('cannot exceed what is owing, or rest on an account that has since changed', async () => {
    const waiver = { obligationIds, relief: 'WAIVED', reason } as const;
    const seenRevision = await file.revision();
    await office.pay(file, cash(1));
    expect(await file.fault(relieveDebts, { ...waiver, seenRevision })).toBe('CHANGED_SINCE_SHOWN');
    expect(await file.fault(relieveDebts, { ...waiver, amountCents: 20_000 })).toBe(
      'MORE_THAN_OWED at amountCents',
    );
  });

  it('can be taken back, but no further, and a fine is raised only by its sentence', async () => {
    await file.run(relieveDebts, { obligationIds, relief: 'SUSPENDED', amountCents: 5000, reason });
    const raise = { obligationId, amountCents: 5000, reason };
    const again = { ...raise, reinstating: 'SUSPENDED' } as const;
    await file.run(raiseDebt, again);
    expect(await office.balance(file)).toBe(20_000);
    expect(await file.fault(raiseDebt, again)).toBe('MORE_THAN_RELIEVED at amountCents');
    expect(await file.fault(raiseDebt, raise)).toBe('CHANGE_THE_SENTENCE');
  });

  it('needs authority in the case’s own court, and a case that may be seen', async () => {
    const waiver = { obligationIds, relief: 'WAIVED', reason } as const;
    const faultAs = async (role: string, court?: string) =>
      file.fault(relieveDebts, waiver, await office.court.staff(role, court));
    expect(await faultAs('CASHIER')).toBe('NOT_PERMITTED');
    expect(await faultAs('JUDGE', 'OAK')).toBe('UNKNOWN_CASE at caseId');
    const juvenile = await TestCase.open(office.court, DELINQUENCY);
    const clerk = await office.court.staff('CLERK');
    expect(await juvenile.fault(assessFee, { fee: 'PLAN' }, clerk)).toBe('UNKNOWN_CASE at caseId');
    await file.run(relieveDebts, waiver, await office.court.staff('JUDGE'));
    expect(await office.balance(file)).toBe(0);
  });
});

it('raises a fee, until what ordered it is struck', async () => {
  const fee = await file.run(assessFee, { fee: 'PLAN' });
  await file.run(raiseDebt, { ...fee, amountCents: 500, reason });
  expect(await office.owing(file)).toEqual({ FINE: 20_000, PLAN: 3000 });
  await file.strike('FEE_ASSESSED');
  expect(await office.owing(file)).toEqual({ FINE: 20_000 });
  expect(await file.fault(raiseDebt, { ...fee, amountCents: 1, reason })).toBe('DEBT_IS_REVERSED');
});

describe('time served', () => {
  it('is credited at the court’s rates, outside the till, and never against restitution', async () => {
    const owing = await office.sentenced([fine(20_000), restitution(9000)]);
    const served = { debtorId: await owing.idOf('D-1'), reason };
    await owing.run(creditTime, { ...served, serviceHours: 3 });
    await owing.run(creditTime, { ...served, jailDays: 30 });
    expect((await office.debts(owing))[0].adjustments).toEqual({
      SERVICE_CREDIT: -3000,
      JAIL_CREDIT: -17_000,
    });
    expect(await office.ledger()).toEqual({ RECEIVABLE: 29_000, UNCOLLECTED: -29_000 });
    expect(await owing.fault(creditTime, { ...served, jailDays: 1 })).toBe(
      'NOTHING_OWED at debtorId',
    );
  });

  it('needs one measure, and a rate for it', async () => {
    const served = { debtorId: await file.idOf('D-1'), jailDays: 1, reason };
    expect(await file.fault(creditTime, { ...served, serviceHours: 1 })).toBe(
      'TIME_REQUIRED at jailDays',
    );
    await office.run(tableCommands.moneyRules, {
      court: 'ELM',
      row: { code: 'RULES', name: 'Rules' },
    });
    expect(await file.fault(creditTime, served)).toBe('RATE_NOT_SET_UP at jailDays');
  });
});

it('defers a debt to a day to come, or until further order', async () => {
  await file.run(deferDebts, { obligationIds, reason });
  expect(await office.debts(file)).toMatchObject([{ dueOn: undefined, owingCents: 20_000 }]);
  await file.run(deferDebts, { obligationIds, dueOn: '2026-09-01', reason });
  expect(await office.debts(file)).toMatchObject([{ dueOn: '2026-09-01', isDeferred: true }]);
  const past = { obligationIds, dueOn: '2026-03-08', reason };
  expect(await file.fault(deferDebts, past)).toBe('DATE_IN_PAST at dueOn');
});

describe('interest', () => {
  beforeEach(() => file.run(orderInterest, { obligationId, interestPercent: 10, reason }));

  it('runs from the due date on what is unpaid, and bears none itself', async () => {
    await office.goTo('2027-04-08');
    await office.pay(file, cash(10_000));
    expect(await office.owing(file)).toEqual({ FINE: 10_000, INTEREST: 2000 });
    await office.goTo('2028-04-07');
    await office.run(postInterest, { caseIds: [file.id] });
    await office.run(postInterest, { caseIds: [file.id] });
    expect(await office.owing(file)).toEqual({ FINE: 10_000, INTEREST: 3000 });
    const onInterest = {
      obligationId: await office.debtId(file, 'INTEREST'),
      interestPercent: 1,
      reason,
    };
    expect(await file.fault(orderInterest, onInterest)).toBe(
      'CANNOT_BEAR_INTEREST at obligationId',
    );
  });

  it('is posted before a prepayment lowers the principal, and falls with its debt', async () => {
    await office.goTo('2027-04-08');
    await office.take({
      tenders: [cash(20_000)],
      deposits: [{ caseId: file.id, amountCents: 20_000 }],
    });
    expect(await office.owing(file)).toEqual({ INTEREST: 2000 });
    await file.strike('SENTENCE');
    expect(await office.owing(file)).toEqual({});
  });
});

describe('where the money goes', () => {
  const shares = [{ fund: 'TRAINING', percent: 100 }];

  it('follows an ordered priority', async () => {
    await file.run(assessFee, { fee: 'PLAN' });
    await file.run(orderPriority, { obligationId, priority: 1, reason });
    await office.pay(file, cash(1000));
    expect(await office.owing(file)).toEqual({ FINE: 19_000, PLAN: 2500 });
  });

  it('follows an override from then on or, when told to, from the start', async () => {
    await office.pay(file, cash(10_000));
    await file.run(overrideShares, { obligationId, shares, reason });
    await office.pay(file, cash(1000));
    expect(fundsOf(await office.court.file(file.id), await office.court.profile())).toEqual([
      { fund: 'CITY', paidCents: 7000, owingCents: 0 },
      { fund: 'STATE', paidCents: 3000, owingCents: 0 },
      { fund: 'TRAINING', paidCents: 1000, owingCents: 9000 },
    ]);
    await file.run(overrideShares, { obligationId, shares, resplitPaid: true, reason });
    expect(await office.funds(file)).toEqual({ TRAINING: 11_000 });
    await file.run(overrideShares, { obligationId, shares: [], resplitPaid: true, reason });
    expect(await office.funds(file)).toEqual({ CITY: 7700, STATE: 3300 });
  });

  it('cannot be overridden to an unknown fund, or for restitution', async () => {
    const unknown = { obligationId, shares: [{ fund: 'NONE', percent: 100 }], reason };
    expect(await file.fault(overrideShares, unknown)).toBe('UNKNOWN_CODE at shares.0.fund');
    const other = await office.sentenced([restitution(100)]);
    const override = { obligationId: await office.debtId(other, 'RESTITUTION'), shares, reason };
    expect(await other.fault(overrideShares, override)).toBe('GOES_TO_NO_FUND at obligationId');
  });

  it('gives the citing agency its share, where a citation names one', async () => {
    const toAgency = [{ fund: 'CITY', percent: 100, toCitingAgency: true }];
    const row = flatFee('CITING', 'Citation fee', 400, { shares: toAgency });
    await office.run(tableCommands.fees, { court: 'ELM', row });
    const police = { code: 'PD', name: 'Elm Police', fund: 'TRAINING' };
    await office.run(tableCommands.agencies, { court: 'ELM', row: police });
    const ticket = await office.ticket();
    for (const one of [ticket, file]) {
      await one.run(assessFee, { fee: 'CITING' });
      await office.pay(one, cash(400));
    }
    expect([await office.funds(ticket), await office.funds(file)]).toEqual([
      { TRAINING: 400 },
      { CITY: 400 },
    ]);
  });
});

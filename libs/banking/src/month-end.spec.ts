import { overrideShares } from '@courtroll/accounts';
import { voidReceipt } from '@courtroll/cashiering';
import { is } from '@courtroll/kernel';
import { cash, fine, reason, TestCase, TestOffice } from '@courtroll/test-court';
import { markPayout } from './marking';
import { closeMonth, MonthClosed } from './month-end';
import { remitFund } from './remitting';

let office: TestOffice;
let file: TestCase;
let receipt: { court: string; receiptNumber: number };
beforeEach(async () => {
  office = await TestOffice.open();
  file = await office.sentenced([fine(100_000)]);
  receipt = await office.pay(file, cash(10_000));
});

const MARCH = { court: 'ELM', month: '2026-03' };
const CITY = { court: 'ELM', fund: 'CITY' };

async function close(month: string) {
  const events = await office.court.events(closeMonth, { court: 'ELM', month, confirmed: true });
  const funds = events.flatMap((event) => (is(event, MonthClosed) ? event.data.funds : []));
  return Object.fromEntries(funds.map((one) => [one.fund, one]));
}

async function told(): Promise<string[]> {
  const { message, problems } = await office.court.refused(closeMonth, MARCH);
  return problems.length > 0 ? problems.map((problem) => problem.message) : [message];
}

it('waits for the month’s end and its tills, warns of a missed deposit, and happens once', async () => {
  expect(await told()).toEqual([
    'The month is not over yet.',
    'A till of 2026-03-09 is still open.',
  ]);
  office.court.setTime('2026-04-01T15:00:00.000Z');
  await office.closeTill();
  expect(await told()).toEqual(['A till of 2026-03-09 has not been deposited.']);
  for (const other of [office.staffedBy('CASHIER'), office.staffedBy('SUPERVISOR', 'OAK')]) {
    expect(await (await other).refuses(closeMonth, MARCH)).toBe('NOT_PERMITTED');
  }
  await close('2026-03');
  expect(await told()).toEqual(['The books are already closed through 2026-03.']);
});

it('remits only its own month’s money', async () => {
  await office.goTo('2026-04-01');
  await office.pay(file, cash(1000));
  expect((await close('2026-03')).CITY).toMatchObject({
    collectedCents: 7000,
    remittedCents: 7000,
  });
  expect(await office.ledger()).toMatchObject({ 'FUND:CITY': -700 });
});

it('stays closed, and carries a shortfall forward until it is made up', async () => {
  await office.goTo('2026-04-01');
  await close('2026-03');
  const march = await office.ledger('2026-03-31');
  await office.run(voidReceipt, { ...receipt, reason });
  await office.pay(file, cash(6000));
  await office.goTo('2026-05-01');
  expect((await close('2026-04')).CITY).toMatchObject({ remittedCents: 0, carriedCents: -2800 });
  expect(await office.refuses(remitFund, CITY)).toBe('NOTHING_OWED at fund');
  await office.goTo('2026-06-01');
  expect((await close('2026-05')).CITY).toMatchObject({ broughtCents: -2800, carriedCents: -2800 });
  await office.pay(file, cash(5000));
  await office.goTo('2026-07-01');
  expect((await close('2026-06')).CITY).toMatchObject({ remittedCents: 700, carriedCents: 0 });
  expect(await office.ledger('2026-03-31')).toEqual(march);
});

it('credits the right fund now for money that was remitted to the wrong one', async () => {
  await office.goTo('2026-04-01');
  await close('2026-03');
  const override = { shares: [{ fund: 'STATE', percent: 100 }], resplitPaid: true, reason };
  await file.run(overrideShares, { ...override, obligationId: await office.debtId(file, 'FINE') });
  await office.goTo('2026-05-01');
  expect(await close('2026-04')).toMatchObject({
    CITY: { remittedCents: 0, carriedCents: -7000 },
    STATE: { remittedCents: 7000 },
  });
});

it('pays a fund ahead of the close, and then only the rest', async () => {
  expect((await office.run(remitFund, CITY)).amountCents).toBe(7000);
  expect(await office.refuses(remitFund, CITY)).toBe('NOTHING_OWED at fund');
  await office.pay(file, cash(1000));
  await office.goTo('2026-04-01');
  expect((await close('2026-03')).CITY).toMatchObject({
    collectedCents: 7700,
    paidEarlierCents: 7000,
    remittedCents: 700,
  });
});

it('pays a stopped remittance again, without counting it as collected twice', async () => {
  await office.goTo('2026-04-01');
  const payoutId = (await close('2026-03')).CITY.payoutId!;
  await office.run(markPayout, { payoutId, step: 'STOPPED', reason });
  await office.goTo('2026-05-01');
  expect((await close('2026-04')).CITY).toMatchObject({ collectedCents: 0, remittedCents: 7000 });
  expect(await office.ledger()).not.toHaveProperty('FUND:CITY');
});

import { card, cash, reason, TestCase, TestOffice } from '@courtroll/test-court';
import { transferPayment } from './reversals/commands';
import { closeTill, openTill, suspendTill } from './tilling';

let office: TestOffice;
let cashier: TestOffice;
let ticket: TestCase;
let tillId: string;
beforeEach(async () => {
  office = await TestOffice.open();
  cashier = await (await office.staffedBy('CASHIER')).openTill(20_000);
  ticket = await office.ticket();
  ({ tillId } = cashier);
});

const paymentFault = () => cashier.fault({ tenders: [cash(100)], cases: [{ caseId: ticket.id }] });
const nextDay = async () => (await (await cashier.openTill()).till()).businessOn;

it('takes no money while suspended, out of date or closed', async () => {
  await cashier.run(suspendTill, { tillId, isSuspended: true });
  expect(await paymentFault()).toBe('TILL_IS_SUSPENDED');
  await cashier.run(suspendTill, { tillId, isSuspended: false });
  await cashier.pay(ticket, cash(100));
  office.court.setTime('2026-03-10T15:00:00.000Z');
  expect(await paymentFault()).toBe('TILL_IS_OUT_OF_DATE');
  await cashier.closeTill();
  expect(await paymentFault()).toBe('TILL_IS_CLOSED');
  expect(await cashier.refuses(closeTill, { tillId })).toBe('TILL_IS_CLOSED');
  expect(await nextDay()).toBe('2026-03-10');
});

it('is one cashier’s, unless a supervisor of its court steps in', async () => {
  expect(await cashier.refuses(openTill, { court: 'ELM', floatCents: 0 })).toBe('TILL_IS_OPEN');
  const closing = { tillId, counts: [cash(20_000)] };
  for (const other of [office.staffedBy('JUVENILE_CLERK'), office.staffedBy('SUPERVISOR', 'OAK')]) {
    expect(await (await other).refuses(closeTill, closing)).toBe('NOT_PERMITTED');
  }
  await (await office.staffedBy('SUPERVISOR')).run(closeTill, closing);
  expect((await cashier.till()).status).toBe('CLOSED');
});

it('is counted by tender, and a difference is told and then posted', async () => {
  await cashier.pay(ticket, cash(3000), card(2000));
  const closing = { tillId, counts: [cash(22_500), card(2100)] };
  expect((await office.court.refused(closeTill, closing)).message).toMatch(
    /^Cash is \$5\.00 short\. Card is \$1\.00 over\./,
  );
  await cashier.run(closeTill, { ...closing, confirmed: true });
  expect((await cashier.till()).tallies).toMatchObject([
    { tender: 'CASH', expectedCents: 23_000, countedCents: 22_500 },
    { tender: 'CARD', expectedCents: 2000, countedCents: 2100 },
  ]);
  expect(await office.ledger()).toMatchObject({ TILLS: 4600, OVER_SHORT: 400 });
});

it('refuses a count that is absurd, or older than the last payment', async () => {
  expect(await cashier.refuses(closeTill, { tillId, counts: [cash(2e8)] })).toBe(
    'AMOUNT_TOO_LARGE at counts.0.amountCents',
  );
  await cashier.pay(ticket, cash(100));
  expect(await cashier.refuses(closeTill, { tillId, seenRevision: 0 })).toBe('CHANGED_SINCE_SHOWN');
});

describe('after close-out', () => {
  it('money is the next business day’s, and cannot leave the books before it enters', async () => {
    await cashier.closeTill();
    expect(await nextDay()).toBe('2026-03-10');
    const receipt = await cashier.pay(ticket, cash(5000));
    const toCaseId = (await office.ticket()).id;
    await office.run(transferPayment, { ...receipt, caseId: ticket.id, toCaseId, reason });
    expect(await office.receipt(receipt)).toMatchObject({
      receivedOn: '2026-03-09',
      businessOn: '2026-03-10',
      reversals: [{ on: '2026-03-10' }],
    });
    expect(await office.ledger('2026-03-09')).toEqual({ RECEIVABLE: 10_000, UNCOLLECTED: -10_000 });
  });

  it('mail that is dated back moves between cases within one day', async () => {
    await cashier.closeTill();
    await cashier.openTill();
    const cases = [{ caseId: ticket.id }];
    const receipt = await cashier.take({ tenders: [cash(5000)], cases, receivedOn: '2026-03-06' });
    const toCaseId = (await office.ticket()).id;
    await office.run(transferPayment, { ...receipt, caseId: ticket.id, toCaseId, reason });
    expect(await office.ledger('2026-03-09')).toEqual(await office.ledger());
  });

  it('or the day’s deposit, on a Friday, that is Monday', async () => {
    await cashier.closeTill();
    await office.goTo('2026-03-13');
    await office.deposit();
    expect(await nextDay()).toBe('2026-03-16');
  });

  it.each(['closeTill', 'deposit'] as const)(
    'an evening till does not end the next day: %s',
    async (end) => {
      await cashier.closeTill();
      await cashier.openTill();
      await cashier[end]();
      office.court.setTime('2026-03-10T15:00:00.000Z');
      expect(await nextDay()).toBe('2026-03-10');
    },
  );
});

import { closeTill, dishonourPayment } from '@courtroll/cashiering';
import { is } from '@courtroll/kernel';
import { cash, cheque, fine, reason, TestCase, TestOffice } from '@courtroll/test-court';
import { bankSlice, bankStream, DepositMade } from './bank';
import { makeDeposit } from './depositing';
import { markPayout } from './marking';
import { reconcileBank } from './reconciling';
import { remitFund } from './remitting';

let office: TestOffice;
let file: TestCase;
beforeEach(async () => {
  office = await TestOffice.open();
  file = await office.sentenced([fine(100_000)]);
});

const outstanding = async () =>
  (await office.read(bankStream('ELM', 'MAIN'))).state(bankSlice).outstanding;

describe('a deposit', () => {
  it('totals closed tills as they were counted, less their floats, once', async () => {
    const cashier = await (await office.staffedBy('CASHIER')).openTill(20_000);
    await office.pay(file, cash(1000), cheque(2000));
    await cashier.pay(file, cash(4000));
    const deposit = { court: 'ELM', tillIds: [office.tillId, cashier.tillId] };
    await office.closeTill();
    expect(await office.refuses(makeDeposit, deposit)).toBe('TILL_NOT_READY at tillIds');
    await cashier.run(closeTill, {
      tillId: cashier.tillId,
      counts: [cash(23_500)],
      confirmed: true,
    });
    expect(await cashier.refuses(makeDeposit, deposit)).toBe('NOT_PERMITTED');
    expect(await office.refuses(makeDeposit, { ...deposit, court: 'OAK' })).toBe(
      'WRONG_BANK at tillIds',
    );

    const events = await office.court.events(makeDeposit, deposit);
    expect(events.find((event) => is(event, DepositMade))?.data).toMatchObject({
      tenders: [{ tender: 'CASH', cents: 4500 }, { tender: 'CHECK', cents: 2000 }, { cents: 0 }],
      overShortCents: -500,
    });
    expect(await office.ledger()).toMatchObject({ 'BANK:MAIN': 6500, OVER_SHORT: 500 });
    expect(await office.ledger()).not.toHaveProperty('TILLS');
    expect(await office.refuses(makeDeposit, deposit)).toBe('TILL_NOT_READY at tillIds');
  });

  it('of an empty till leaves nothing to wait for', async () => {
    await office.deposit();
    expect(await outstanding()).toEqual([]);
  });
});

describe('reconciling', () => {
  const statement = { court: 'ELM', through: '2026-03-31' };
  let [depositId, city, state]: string[] = [];
  let receipt: { court: string; receiptNumber: number };
  beforeEach(async () => {
    receipt = await office.pay(file, cheque(10_000));
    depositId = await office.deposit();
    city = (await office.run(remitFund, { court: 'ELM', fund: 'CITY' })).payoutId;
    state = (await office.run(remitFund, { court: 'ELM', fund: 'STATE' })).payoutId;
    office.court.setTime('2026-04-02T15:00:00.000Z');
  });

  it('clears what is on the statement, posts its charges, and carries the rest forward', async () => {
    const entries = [{ amountCents: -1200, description: 'Service charge' }];
    const march = { ...statement, statementCents: 1800, clearedIds: [depositId, city], entries };
    expect(await office.run(reconcileBank, march)).toEqual({ discrepancyCents: 0 });
    expect(await outstanding()).toMatchObject([{ chequeNumber: 1002, cents: -3000 }]);
    expect(await office.ledger()).toMatchObject({ 'BANK:MAIN': -1200, BANK_CHARGES: 1200 });
    expect(await office.refuses(reconcileBank, march)).toBe('ALREADY_RECONCILED at through');
    const stop = { payoutId: city, step: 'STOPPED', reason } as const;
    expect(await office.refuses(markPayout, stop)).toBe('NOT_OUTSTANDING');
  });

  it('tells of a discrepancy, which stays until it is explained', async () => {
    const march = { ...statement, statementCents: 9900, clearedIds: [depositId] };
    expect(await office.refuses(reconcileBank, march)).toBe('BANK_DOES_NOT_RECONCILE');
    expect(await office.refuses(reconcileBank, { ...march, statementCents: 9e9 })).toBe(
      'AMOUNT_TOO_LARGE at statementCents',
    );
    await office.run(reconcileBank, { ...march, confirmed: true });
    const next = { court: 'ELM', through: '2026-04-01', statementCents: 9900, confirmed: true };
    expect(await office.run(reconcileBank, next)).toEqual({ discrepancyCents: -100 });
  });

  it('expects a returned cheque, and never a stopped one', async () => {
    await office.run(markPayout, { payoutId: state, step: 'STOPPED', reason });
    await office.run(dishonourPayment, { ...receipt, reason });
    const returned = (await outstanding()).find(({ kind }) => kind === 'RETURNED_ITEM')!.itemId;
    for (const itemId of [state, returned]) {
      const march = { ...statement, statementCents: 0, clearedIds: [itemId] };
      expect(await office.refuses(reconcileBank, march)).toBe('UNKNOWN_BANK_ITEM at clearedIds');
    }
    const all = { court: 'ELM', through: '2026-04-02', clearedIds: [depositId, city, returned] };
    await office.run(reconcileBank, { ...all, statementCents: -7000 });
    expect(await outstanding()).toEqual([]);
  });
});

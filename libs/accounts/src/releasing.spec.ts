import { chargesSlice, disposeCharges, standingDispositions } from '@courtroll/charges';
import {
  card,
  cash,
  CIVIL_SUIT,
  dishonourPayment,
  markPayout,
  reason,
  restitution,
  TestCase,
  TestOffice,
} from '@courtroll/test-court';

let office: TestOffice;
beforeEach(async () => {
  office = await TestOffice.open();
});

const moneyIn = async (file: TestCase) =>
  (await office.parcels(file)).map(({ purpose, cents }) => [purpose, cents]);

describe('money that a reversed debt gives back', () => {
  it('does not admit a contested count, and pays it once it is decided', async () => {
    const violations = [{ offence: 'SPEED', speed: 45, speedLimit: 35 }, { offence: 'SEATBELT' }];
    const file = await office.ticket({ violations });
    const [speeding, belt] = await file.chargeIds();
    await office.take({
      tenders: [cash(6000)],
      cases: [{ caseId: file.id, chargeIds: [speeding] }],
    });

    await file.run(disposeCharges, { chargeIds: [speeding], disposition: 'NOLLE' });
    expect(standingDispositions(await file.state(chargesSlice))).toHaveLength(1);
    expect(await office.balance(file)).toBe(5000);

    await file.run(disposeCharges, { chargeIds: [belt], disposition: 'WITHHELD' });
    expect(await office.balance(file)).toBe(0);
  });

  it('stays its debtor’s when someone else paid it', async () => {
    const file = await TestCase.open(office.court, CIVIL_SUIT);
    const complain = async (label: string) =>
      file.docket('COMPLAINT', { filerId: await file.idOf(label), filerName: undefined });
    await complain('P-1');
    const payer = { name: 'Plover’s lawyer' };
    await office.take({ tenders: [cash(15_000)], cases: [{ caseId: file.id }], payer });
    await file.strike('COMPLAINT');

    await complain('D-1');
    expect(await moneyIn(file)).toEqual([['PREPAID', 15_000]]);
    await complain('P-1');
    expect(await moneyIn(file)).toEqual([['APPLIED', 15_000]]);
  });
});

describe('restitution that is struck after it was paid out', () => {
  async function paidOutAndStruck() {
    const file = await office.sentenced([restitution(9000)]);
    const receipt = await office.pay(file, card(9000));
    await office.goTo('2026-04-01');
    const [payoutId] = await office.payOut(file);
    const entry = await file.strike('SENTENCE');
    const stop = () => office.run(markPayout, { payoutId, step: 'STOPPED', reason });
    return { file, receipt, entry, stop };
  }

  it('is the defendant’s again when the check is stopped', async () => {
    const { file, stop } = await paidOutAndStruck();
    await stop();
    expect([await moneyIn(file), await office.balance(file)]).toEqual([[['PREPAID', 9000]], 0]);
    expect(await office.ledger()).toEqual({ 'BANK:MAIN': 9000, UNAPPLIED: -9000 });
  });

  it('is the victim’s again if the sentence was restored first', async () => {
    const { file, entry, stop } = await paidOutAndStruck();
    await file.restore(entry);
    await stop();
    expect(await office.balance(file)).toBe(0);
    expect(await office.ledger()).toEqual({ 'BANK:MAIN': 9000, RESTITUTION: -9000 });
  });

  it('is owed by nobody if the payment came back too', async () => {
    const { file, receipt, stop } = await paidOutAndStruck();
    await office.run(dishonourPayment, { ...receipt, waiveFee: true, reason });
    expect(await office.balance(file)).toBe(9000);
    await stop();
    expect(await office.ledger()).toEqual({});
  });
});

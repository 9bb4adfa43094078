import { assessFee } from '@courtroll/accounts';
import {
  card,
  cash,
  cheque,
  closeMonth,
  counts,
  DELINQUENCY,
  fine,
  flatFee,
  payOut,
  reason,
  restitution,
  TestCase,
  TestOffice,
  type TestPayment,
} from '@courtroll/test-court';
import { takePayment, takePayments } from './receipting';
import { voidReceipt } from './reversals/commands';
import { assignMoney, refundUnapplied } from './unapplied';

let office: TestOffice;
let ticket: TestCase;
async function open(tables?: Parameters<typeof TestOffice.open>[0]): Promise<void> {
  office = await TestOffice.open(tables);
  ticket = await office.ticket();
}

const payer = { name: 'Gail Godwit' };
const paying = (more: Partial<TestPayment> = {}): TestPayment => ({
  tenders: [cash(5000)],
  cases: [{ caseId: ticket.id }],
  ...more,
});

describe('a payment', () => {
  beforeEach(() => open());

  it('mixes tenders, gives change from cash, and prints what each case then owes', async () => {
    const older = await office.sentenced([fine(20_000)]);
    const tenders = [{ ...cheque(10_000), reference: '1042' }, card(4000), cash(10_000)];
    const cases = [{ caseId: ticket.id }, { caseId: older.id, amountCents: 15_000 }];
    const issued = await office.run(takePayment, { court: 'ELM', tenders, cases, payer });
    expect(issued).toEqual({ receiptNumber: 1, totalCents: 20_000, changeCents: 4000 });
    expect(await office.receipt(issued)).toMatchObject({
      payer,
      cashierId: 'operator',
      courtName: 'ELM Test Court',
      references: ['1042', '', ''],
      tenders: [{ cents: 10_000 }, { cents: 4000 }, { cents: 6000 }],
      printed: [
        { caseId: older.id, cents: 15_000, balanceCents: 5000, nextDueOn: '2026-04-08' },
        { citation: expect.stringMatching(/^E/), cents: 5000, balanceCents: 0 },
      ],
    });
    expect((await ticket.entry('PAYMENT')).text).toBe('$50.00, receipt 1.');
  });

  it('goes to the oldest case first', async () => {
    const older = await office.sentenced([fine(3000)]);
    await office.take(paying({ cases: [{ caseId: ticket.id }, { caseId: older.id }] }));
    expect([await office.balance(older), await office.balance(ticket)]).toEqual([0, 3000]);
  });

  it('can be for chosen counts, and admits only those', async () => {
    const file = await office.ticket({
      violations: [{ offence: 'SEATBELT' }, { offence: 'SEATBELT' }],
    });
    const [, second] = await file.chargeIds();
    await office.take(paying({ cases: [{ caseId: file.id, chargeIds: [second] }] }));
    expect((await file.entry('DISPOSITION')).text).toMatch(/^Count 2/);
    expect((await file.case()).status).toBe('PENDING');
  });

  it('passes over a debt that comes first only with authority and a reason', async () => {
    await ticket.run(assessFee, { fee: 'PLAN' });
    const obligationIds = [await office.debtId(ticket, 'FINE')];
    const override = paying({ cases: [{ caseId: ticket.id, obligationIds }] });
    const cashier = await office.windowOf('CASHIER');
    expect(await cashier.fault({ ...override, note: reason })).toBe('NOT_PERMITTED');
    expect(await office.fault(override)).toBe('REASON_REQUIRED at cases.0.obligationIds');
    await office.take({ ...override, note: reason });
    expect(await office.owing(ticket)).toEqual({ PLAN: 2500 });
  });

  it('by cheque for too much is warned of, and the excess is owed back to the payer', async () => {
    expect(await office.fault(paying({ tenders: [cheque(6000)] }))).toBe('PAYMENT_NEEDS_A_LOOK');
    const receipt = await office.pay(ticket, cheque(6000));
    expect(await office.parcels(receipt)).toMatchObject([
      { purpose: 'REFUND', cents: 1000, payee: { name: 'Dana Whitlock' }, clearsOn: '2026-03-19' },
    ]);
    expect(await office.fault(paying())).toBe('NOTHING_OWED at cases.0.amountCents');
  });

  it('prompts for the tax form from $10,000 in cash exactly', async () => {
    const bond = (amountCents: number) => ({
      tenders: [cash(amountCents)],
      deposits: [{ caseId: ticket.id, amountCents, inTrust: true }],
    });
    expect((await office.receipt(await office.take(bond(999_999)))).isLargeCash).toBe(false);
    expect(await office.fault(bond(1_000_000))).toBe('PAYMENT_NEEDS_A_LOOK');
    const receipt = await office.take({ ...bond(1_000_000), confirmed: true });
    expect((await office.receipt(receipt)).isLargeCash).toBe(true);
  });

  it('buys copies with no case and no name', async () => {
    await office.take({ tenders: [cash(500)], sales: [{ fee: 'COPIES', quantity: 7 }] });
    expect(await office.ledger()).toMatchObject({ TILLS: 350, 'FUND:CITY': -350 });
  });

  it('waits on a placeholder for its citation, which fills the same case', async () => {
    const awaitedCitations = [{ number: 'E9000001', caseType: 'TRF', amountCents: 5000 }];
    const receipt = await office.take({ tenders: [cash(5000)], awaitedCitations, payer });
    expect(await office.ledger()).toMatchObject({ UNAPPLIED: -5000 });
    const file = await office.ticket({ number: 'E9000001' });
    expect((await office.receipt(receipt)).caseIds).toEqual([file.id]);
    expect(await office.funds(file)).toEqual({ CITY: 3500, STATE: 1500 });
    expect((await file.case()).status).toBe('DISPOSED');
  });

  it('is numbered within its own court, and cannot reach another’s or a hidden case', async () => {
    const [oak, cashier] = [
      await office.windowOf('SUPERVISOR', 'OAK'),
      await office.windowOf('CASHIER'),
    ];
    const juvenile = await TestCase.open(office.court, DELINQUENCY);
    expect(await oak.fault(paying())).toBe('UNKNOWN_CASE at cases.0.caseId');
    expect(await cashier.fault(paying({ cases: [{ caseId: juvenile.id }] }))).toBe(
      'UNKNOWN_CASE at cases.0.caseId',
    );
    expect(await (await office.staffedBy('CLERK')).fault(paying())).toBe('NOT_PERMITTED');
    const theirs = await oak.ticket();
    expect(await office.fault(paying({ cases: [{ caseId: theirs.id }] }))).toBe(
      'WRONG_COURT at cases.0.caseId',
    );
    expect(await cashier.take(paying())).toEqual({ court: 'ELM', receiptNumber: 1 });
    expect(await oak.pay(theirs, cash(1))).toEqual({ court: 'OAK', receiptNumber: 1 });
  });

  it('in a non-public case keeps its payer confidential, even outside the case', async () => {
    const juvenile = await TestCase.open(office.court, DELINQUENCY);
    await juvenile.run(assessFee, { fee: 'PLAN' });
    const cases = [{ caseId: juvenile.id }];
    const receipt = await office.take({ tenders: [card(3000)], cases, payer, confirmed: true });
    expect(await office.parcels(receipt)).toMatchObject([{ payee: { confidential: true } }]);
  });
});

describe('a payment that is refused', () => {
  beforeAll(() => open());
  const copies = (more: object) => ({ cases: [], sales: [{ fee: 'COPIES', ...more }] });

  it.each<[() => Partial<TestPayment>, string]>([
    [() => ({ tenders: [cash(-5000)] }), 'NEGATIVE_AMOUNT at tenders.0.amountCents'],
    [() => ({ tenders: [cash(49.5)] }), 'FRACTIONAL_CENTS at tenders.0.amountCents'],
    [() => ({ tenders: [cash(100_000_001)] }), 'AMOUNT_TOO_LARGE at tenders.0.amountCents'],
    [() => ({ tenders: [{ tender: 'GOLD', amountCents: 1 }] }), 'UNKNOWN_CODE at tenders.0.tender'],
    [
      () => ({ tenders: [{ ...card(1), reference: '4111111111111111' }] }),
      'CARD_NUMBER at tenders.0.reference',
    ],
    [
      () => ({ cases: [{ caseId: ticket.id, amountCents: 5001 }] }),
      'MORE_THAN_OWED at cases.0.amountCents',
    ],
    [
      () => ({ cases: [{ caseId: ticket.id, obligationIds: [ticket.id] }] }),
      'UNKNOWN_DEBT at cases.0.obligationIds',
    ],
    [() => ({ unappliedCents: 5001 }), 'NOT_ENOUGH_TENDERED at tenders'],
    [() => ({ cases: [] }), 'NOTHING_GIVEN at cases'],
    [() => ({ cases: [], unappliedCents: 100 }), 'PAYER_REQUIRED at payer.name'],
    [() => ({ ...copies({}), tenders: [cheque(50)] }), 'PAYER_REQUIRED at payer.name'],
    [() => copies({ amountCents: 49 }), 'WRONG_PRICE at sales.0.amountCents'],
    [() => copies({ fee: 'FINE' }), 'WRONG_FEE at sales.0.fee'],
    [() => ({ receivedOn: '2026-03-10' }), 'DATE_IN_FUTURE at receivedOn'],
  ])('posts nothing: %#, %s', async (more, fault) => {
    expect(await office.fault(paying(more()))).toBe(fault);
  });

  it('uses up no receipt number', async () => {
    expect((await office.take(paying())).receiptNumber).toBe(1);
  });
});

describe('the court’s policy', () => {
  it('adds a card fee on top of what the card pays', async () => {
    await open({
      fees: [flatFee('CARD', 'Card fee', 30, { assessedOn: 'CARD_PAYMENT', percent: 2.35 })],
    });
    expect(await office.fault(paying({ tenders: [card(30)] }))).toBe(
      'NOT_ENOUGH_TENDERED at tenders',
    );
    const receipt = await office.take(paying({ tenders: [cash(1000), card(4124)] }));
    expect((await office.receipt(receipt)).printed).toMatchObject([
      { cents: 5000, balanceCents: 0 },
      { label: 'Card fee', cents: 124 },
    ]);
  });

  it.each([
    [false, 'PAYMENT_NEEDS_A_LOOK'],
    [true, 'MUST_APPEAR'],
  ])('warns of a must-appear count or blocks it: %p', async (blockMustAppear, fault) => {
    await open({ rules: { blockMustAppear } });
    const file = await office.ticket({
      violations: [{ offence: 'SEATBELT' }, { offence: 'TRESPASS' }],
    });
    expect(await office.fault(paying({ cases: [{ caseId: file.id }] }))).toBe(fault);
  });

  it('bars personal cheques for restitution and for named offences', async () => {
    await open({ rules: { noChequesForRestitution: true, noChequesForOffences: ['TRESPASS'] } });
    const faultOn = async ({ id }: TestCase) =>
      office.fault({ tenders: [cheque(100)], cases: [{ caseId: id }] });
    expect(await faultOn(await office.sentenced([restitution(100)]))).toBe(
      'NO_CHEQUES_FOR_RESTITUTION at tenders.0.tender',
    );
    expect(
      await faultOn(await office.sentenced([fine(100)], { charges: counts('TRESPASS') })),
    ).toBe('NO_CHEQUES_FOR_OFFENCE at tenders.0.tender');
  });
});

describe('a batch', () => {
  beforeEach(() => open());
  const mailed = (manualNumber: string, receivedOn = '2026-03-09') =>
    paying({ tenders: [cash(1000)], channel: 'MAIL', manualNumber, receivedOn });

  it('keeps each handwritten number once, and is taken whole or not at all', async () => {
    const faultOf = (...payments: TestPayment[]) =>
      office.refuses(takePayments, { court: 'ELM', payments });
    expect(await faultOf(mailed('M-1'), mailed('m 1'))).toBe(
      'MANUAL_RECEIPT_ENTERED at payments.1.manualNumber',
    );
    expect(await faultOf(mailed('M-1'), paying({ tenders: [card(5000)] }))).toBe(
      'PAYMENT_NEEDS_A_LOOK at payments.1.confirmed',
    );
    const payments = [mailed('M-1'), mailed('M-2')];
    expect(await office.run(takePayments, { court: 'ELM', payments })).toEqual({
      receiptNumbers: [1, 2],
    });
    expect(await office.receipt({ receiptNumber: 2 })).toMatchObject({
      manualNumber: 'M-2',
      printed: [{ balanceCents: 3000 }],
    });
  });

  it('can be dated back into an open month, and not a closed one', async () => {
    await office.goTo('2026-04-02');
    await office.take(mailed('M-1', '2026-03-31'));
    expect(await office.ledger('2026-03-31')).toMatchObject({ 'FUND:CITY': -700 });
    await office.run(closeMonth, { court: 'ELM', month: '2026-03' });
    expect(await office.fault(mailed('M-2', '2026-03-31'))).toBe('PERIOD_IS_CLOSED at receivedOn');
  });
});

describe('money that is in no case', () => {
  beforeEach(() => open());

  it('is assigned later, or refunded, up to what was received', async () => {
    const receipt = await office.take({ tenders: [cash(8000)], unappliedCents: 8000, payer });
    const held = async () => ({
      ...receipt,
      parcelId: (await office.parcels(receipt))[0].id,
      reason,
    });
    await office.run(assignMoney, { ...(await held()), caseId: ticket.id, amountCents: 6000 });
    expect(await office.parcels(ticket)).toMatchObject([
      { cents: 5000 },
      { purpose: 'PREPAID', cents: 1000 },
    ]);
    expect(await office.refuses(refundUnapplied, { ...(await held()), amountCents: 2001 })).toBe(
      'MORE_THAN_RECEIVED at amountCents',
    );
    await office.run(refundUnapplied, await held());
    expect(await office.ledger()).toMatchObject({ REFUNDS: -2000 });

    await office.run(voidReceipt, { ...receipt, reason });
    expect(await office.ledger()).toEqual({ RECEIVABLE: 5000, UNCOLLECTED: -5000 });
  });

  it('is not paid out to a payer who was never named, until they are', async () => {
    const receipt = await office.take({ tenders: [cash(50)], sales: [{ fee: 'COPIES' }] });
    await office.goTo('2026-03-10');
    await office.run(voidReceipt, { ...receipt, reason });
    const sum = async () => ({ ...receipt, parcelId: (await office.parcels(receipt))[0].id });
    expect(await office.refuses(payOut, { court: 'ELM', sums: [await sum()] })).toBe(
      'PAYOUT_IS_HELD at sums.0.parcelId',
    );
    await office.run(refundUnapplied, { ...(await sum()), payee: payer.name, reason });
    expect(
      (await office.run(payOut, { court: 'ELM', sums: [await sum()] })).payoutIds,
    ).toHaveLength(1);
  });
});

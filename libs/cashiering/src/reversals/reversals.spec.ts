import { assessFee } from '@courtroll/accounts';
import { closeCase } from '@courtroll/caseflow';
import { tableCommands } from '@courtroll/courts';
import {
  card,
  cash,
  cheque,
  CIVIL_SUIT,
  DELINQUENCY,
  fine,
  reason,
  restitution,
  TestCase,
  TestOffice,
} from '@courtroll/test-court';
import { takenByTender } from '../till';
import {
  approveReversal,
  declineReversal,
  dishonourPayment,
  transferPayment,
  voidReceipt,
} from './commands';

let office: TestOffice;
let [ticket, theft]: TestCase[] = [];
beforeEach(async () => {
  office = await TestOffice.open();
  ticket = await office.ticket();
  theft = await office.sentenced([fine(20_000)]);
});

const UNPAID = { RECEIVABLE: 25_000, UNCOLLECTED: -25_000 };
const balances = async () => [await office.balance(ticket), await office.balance(theft)];
const setRules = (rules: object) =>
  office.run(tableCommands.moneyRules, {
    court: 'ELM',
    row: { code: 'RULES', name: 'Rules', ...rules },
  });

async function payBoth(...tenders: ReturnType<typeof cash>[]) {
  const receipt = await office.take({
    tenders,
    cases: [{ caseId: ticket.id }, { caseId: theft.id }],
  });
  return { ...receipt, reason };
}

describe('a void', () => {
  it('undoes everything, keeps its number, and withdraws the admission', async () => {
    const receipt = await payBoth(cash(5000), card(20_000));
    const { printed } = await office.receipt(receipt);
    expect(await office.run(voidReceipt, receipt)).toEqual({ awaitsApproval: false });
    expect(await office.ledger()).toEqual(UNPAID);
    expect(takenByTender(await office.till())).toMatchObject([{ cents: 0 }, { cents: 0 }]);
    expect(await office.receipt(receipt)).toMatchObject({
      printed,
      reversals: [{ kind: 'VOID', cents: 25_000, reason, requestedBy: 'operator' }],
    });
    expect((await ticket.case()).status).toBe('PENDING');
    expect(await office.refuses(voidReceipt, receipt)).toBe('NOTHING_TO_REVERSE');
    expect((await office.pay(ticket, cash(1))).receiptNumber).toBe(2);
  });

  it('of one case’s share leaves the other, and goes back in a tender that can hold it', async () => {
    const share = { ...(await payBoth(cash(1000), card(24_000))), caseId: ticket.id };
    expect(await office.refuses(voidReceipt, share)).toBe('TENDER_REQUIRED at tender');
    expect(await office.refuses(voidReceipt, { ...share, tender: 0 })).toBe(
      'TENDER_REQUIRED at tender',
    );
    await office.run(voidReceipt, { ...share, tender: 1 });
    expect(await balances()).toEqual([5000, 0]);
    expect(takenByTender(await office.till())).toMatchObject([{ cents: 1000 }, { cents: 19_000 }]);
  });

  it('after close-out leaves the money owed back, where the court allows it at all', async () => {
    const receipt = await payBoth(cash(25_000));
    await office.goTo('2026-03-10');
    await office.run(voidReceipt, { ...receipt, caseId: ticket.id });
    expect(await office.ledger()).toMatchObject({ 'BANK:MAIN': 25_000, REFUNDS: -5000 });
    await setRules({ voidAfterClose: false });
    expect(await office.refuses(voidReceipt, receipt)).toBe('TILL_IS_CLOSED');
  });

  it('waits for a payout to be stopped', async () => {
    const file = await office.sentenced([restitution(1000)]);
    const receipt = await office.pay(file, cash(1000));
    await office.payOut(file);
    expect(await office.refuses(voidReceipt, { ...receipt, reason })).toBe('ALREADY_PAID_OUT');
  });

  it('of the payment that gave a fund its fixed sum lets the next one give it', async () => {
    const suit = await TestCase.open(office.court, { ...CIVIL_SUIT, pleading: 'COMPLAINT' });
    const receipt = await office.pay(suit, cash(5000));
    await office.pay(suit, cash(5000));
    await office.run(voidReceipt, { ...receipt, reason });
    await office.pay(suit, cash(10_000));
    expect(await office.funds(suit)).toEqual({ STATE: 2000, CITY: 13_000 });
  });
});

describe('a transfer', () => {
  it('moves all or part to the right case, docketed in both, and a void finds it there', async () => {
    const receipt = { ...(await office.pay(theft, cash(10_000))), reason };
    const transfer = { ...receipt, caseId: theft.id, toCaseId: ticket.id };
    expect(await office.refuses(transferPayment, { ...transfer, amountCents: 10_001 })).toBe(
      'MORE_THAN_RECEIVED at amountCents',
    );
    await office.run(transferPayment, { ...transfer, amountCents: 6000 });
    expect(await balances()).toEqual([0, 16_000]);
    expect(await office.ledger()).toMatchObject({ TILLS: 10_000, UNAPPLIED: -1000 });
    expect((await theft.entry('PAYMENT_TRANSFER')).text).toBe(`$60.00, receipt 1. ${reason}`);
    expect((await ticket.entry('PAYMENT_TRANSFERRED_IN')).text).toBe('$60.00, receipt 1.');
    await office.run(voidReceipt, receipt);
    expect(await office.ledger()).toEqual(UNPAID);
  });

  it('moves money between the debts of one case', async () => {
    await theft.run(assessFee, { fee: 'PLAN' });
    const receipt = await office.pay(theft, cash(3000));
    const within = { ...receipt, caseId: theft.id, toCaseId: theft.id, reason };
    expect(await office.refuses(transferPayment, within)).toBe('SAME_CASE at toCaseId');
    await office.run(transferPayment, {
      ...within,
      toObligationIds: [await office.debtId(theft, 'FINE')],
    });
    expect(await office.owing(theft)).toEqual({ FINE: 17_000, PLAN: 2500 });
  });

  it('into a non-public case keeps its reason out of the public one', async () => {
    const juvenile = await TestCase.open(office.court, DELINQUENCY);
    const receipt = await office.pay(theft, cash(1000));
    const transfer = { caseId: theft.id, toCaseId: juvenile.id, reason: 'For her son Kit.' };
    await office.run(transferPayment, { ...receipt, ...transfer });
    expect(JSON.stringify((await office.court.file(theft.id)).eventsAfter(-1))).not.toContain(
      'son Kit',
    );
    expect((await office.receipt(receipt)).reversals).toMatchObject([transfer]);
  });

  it('leaves a bond a bond', async () => {
    const deposits = [{ caseId: ticket.id, amountCents: 9000, inTrust: true }];
    const receipt = await office.take({ tenders: [cash(9000)], deposits });
    await office.run(transferPayment, {
      ...receipt,
      caseId: ticket.id,
      toCaseId: theft.id,
      reason,
    });
    expect(await office.parcels(theft)).toMatchObject([{ purpose: 'TRUST', cents: 9000 }]);
    expect((await theft.entry('PAYMENT_TRANSFERRED_IN')).text).toBe('$90.00, receipt 1.');
  });
});

describe('a dishonour', () => {
  const chequeFault = (payer?: { name: string }) =>
    office.fault({ tenders: [cheque(100)], cases: [{ caseId: theft.id }], payer });

  it('reverses every case, reopens them, charges once, and bars the payer’s cheques', async () => {
    const receipt = await payBoth(cheque(25_000));
    for (const file of [ticket, theft]) await file.run(closeCase, { closureReason: 'DECIDED' });
    expect(await office.refuses(dishonourPayment, receipt)).toBe('NOT_YET_DEPOSITED');
    await office.goTo('2026-03-16');
    await office.run(dishonourPayment, receipt);
    expect(await office.ledger()).toEqual({ RECEIVABLE: 28_000, UNCOLLECTED: -28_000 });
    expect(await office.owing(theft)).toEqual({ FINE: 20_000, RETURNED: 3000 });
    expect([(await ticket.case()).status, (await theft.case()).status]).toEqual([
      'PENDING',
      'DISPOSED',
    ]);
    expect((await office.receipt(receipt)).reversals[0].demand).toEqual({
      feeCents: 3000,
      payBy: '2026-03-26',
      chequesRefusedThrough: '2026-09-12',
    });
    expect(await office.refuses(dishonourPayment, receipt)).toBe('NOTHING_TO_REVERSE');

    expect(await chequeFault()).toBe('CHEQUES_REFUSED at tenders.0.tender');
    expect(await chequeFault({ name: 'DANA WHITLOCK' })).toBe(
      'CHEQUES_REFUSED at tenders.0.tender',
    );
    // The ticket is a namesake's.
    await office.pay(ticket, cheque(100));
    await office.goTo('2026-09-13');
    await office.pay(theft, cheque(100));
  });

  it('of one tender takes back only that, and the bank’s own error costs nothing', async () => {
    const receipt = await payBoth(cash(15_000), cheque(6000), card(4000));
    await office.goTo('2026-03-16');
    expect(await office.refuses(dishonourPayment, receipt)).toBe('TENDER_REQUIRED at tender');
    await office.run(dishonourPayment, { ...receipt, tender: 1, waiveFee: true });
    expect(await balances()).toEqual([5000, 1000]);
    expect((await office.receipt(receipt)).reversals[0].demand).toBeUndefined();
    await office.pay(theft, cheque(100));
  });
});

describe('a second person', () => {
  it('must approve what a cashier asks for, and nothing moves until then', async () => {
    const [cashier, supervisor] = [
      await office.staffedBy('CASHIER'),
      await office.staffedBy('SUPERVISOR'),
    ];
    const receipt = await payBoth(cash(25_000));
    expect(await cashier.run(voidReceipt, receipt)).toEqual({ awaitsApproval: true });
    expect(await balances()).toEqual([0, 0]);
    expect(await supervisor.refuses(voidReceipt, receipt)).toBe('REVERSAL_IS_WAITING');
    expect(await cashier.refuses(approveReversal, receipt)).toBe('NOT_PERMITTED');
    const elsewhere = await office.staffedBy('SUPERVISOR', 'OAK');
    expect(await elsewhere.refuses(approveReversal, receipt)).toBe('NOT_PERMITTED');
    await supervisor.run(approveReversal, receipt);
    expect((await office.receipt(receipt)).reversals).toMatchObject([
      { requestedBy: 'ELM-CASHIER', approvedBy: 'ELM-SUPERVISOR' },
    ]);
    expect(await supervisor.refuses(approveReversal, receipt)).toBe('NO_REVERSAL_WAITING');
  });

  it('must approve even a supervisor, where the court says so', async () => {
    await setRules({ secondPersonFor: ['VOID'] });
    const supervisor = await office.staffedBy('SUPERVISOR');
    const receipt = await payBoth(cash(25_000));
    await supervisor.run(voidReceipt, receipt);
    expect(await supervisor.refuses(approveReversal, receipt)).toBe('SECOND_PERSON_REQUIRED');
    await (await office.staffedBy('ADMIN')).run(approveReversal, receipt);
    expect(await office.ledger()).toEqual(UNPAID);
  });

  it('approves only the request that they were shown, and can turn one down', async () => {
    const cashier = await office.staffedBy('CASHIER');
    const receipt = await payBoth(cash(25_000));
    await cashier.run(voidReceipt, { ...receipt, caseId: ticket.id });
    const { revision: seenRevision } = await office.read({ name: 'receipt-ELM-1' });
    const colleague = await office.staffedBy('JUVENILE_CLERK');
    expect(await colleague.refuses(declineReversal, receipt)).toBe('NOT_PERMITTED');
    await cashier.run(declineReversal, receipt);
    await cashier.run(voidReceipt, receipt);
    expect(await office.refuses(approveReversal, { ...receipt, seenRevision })).toBe(
      'CHANGED_SINCE_SHOWN',
    );
    await office.run(declineReversal, receipt);
    expect(await office.receipt(receipt)).toMatchObject({ waiting: undefined, reversals: [] });
  });

  it('is not asked for what could never be done, or for money in a hidden case', async () => {
    const cashier = await office.staffedBy('CASHIER');
    expect(await cashier.refuses(dishonourPayment, await payBoth(cash(25_000)))).toBe(
      'NOTHING_TO_REVERSE',
    );
    const juvenile = await TestCase.open(office.court, DELINQUENCY);
    await juvenile.run(assessFee, { fee: 'PLAN' });
    const hidden = { ...(await office.pay(juvenile, cash(2500))), reason };
    expect(await cashier.refuses(voidReceipt, hidden)).toBe('NOT_PERMITTED');
    expect(await cashier.refuses(voidReceipt, { ...hidden, caseId: juvenile.id })).toBe(
      'UNKNOWN_CASE at caseId',
    );
  });

  it('is needed by someone whose right to reverse covers only other case types', async () => {
    const { id, grants } = await office.court.staff('CASHIER');
    const narrow = { court: 'ELM', caseTypes: ['PRK'], permissions: ['REVERSE_PAYMENTS' as const] };
    const parkingLead = new TestOffice(office.court, { id, grants: [...grants, narrow] });
    expect(await parkingLead.run(voidReceipt, await payBoth(cash(25_000)))).toEqual({
      awaitsApproval: true,
    });
  });
});

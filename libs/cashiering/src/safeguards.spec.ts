import { mergeParties } from '@courtroll/parties';
import { card, cash, cheque, payOut, reason, restitution, TestOffice } from '@courtroll/test-court';
import {
  approveReversal,
  declineReversal,
  dishonourPayment,
  voidReceipt,
} from './reversals/commands';
import { closeTill } from './tilling';
import { assignMoney } from './unapplied';

let office: TestOffice;
let cashier: TestOffice;
beforeEach(async () => {
  office = await TestOffice.open();
  cashier = await office.windowOf('CASHIER');
});

describe('a cashier alone', () => {
  it('cannot send one person’s overpayment to another’s case', async () => {
    const [theirs, other] = [await office.ticket(), await office.ticket()];
    const receipt = await cashier.pay(theirs, card(10_000));
    const [{ id: parcelId }] = await office.parcels(receipt);
    const assigning = { ...receipt, parcelId, caseId: other.id, reason };

    expect(await cashier.refuses(assignMoney, assigning)).toBe('NOT_PERMITTED');
    await (await office.staffedBy('SUPERVISOR')).run(assignMoney, assigning);
    expect(await office.balance(other)).toBe(0);
  });
});

describe('a reversal that waits for approval', () => {
  it('keeps its till open if it is a void, so that the money is not also refunded', async () => {
    const receipt = await cashier.pay(await office.ticket(), cash(5000));
    await cashier.run(voidReceipt, { ...receipt, reason });
    const closing = { tillId: cashier.tillId, confirmed: true };

    expect(await cashier.refuses(closeTill, closing)).toBe('REVERSAL_IS_WAITING');
    await office.run(approveReversal, receipt);
    await cashier.run(closeTill, closing);
    expect(await office.ledger()).toEqual({ RECEIVABLE: 5000, UNCOLLECTED: -5000 });
  });

  it('holds its money from being paid out', async () => {
    const file = await office.sentenced([restitution(9000)]);
    const receipt = await office.pay(file, card(9000));
    await office.goTo('2026-04-01');
    await cashier.run(dishonourPayment, { ...receipt, reason });

    expect(await office.refuses(payOut, await office.payableIn(file))).toMatch(/^PAYOUT_IS_HELD/);
    await office.run(declineReversal, { ...receipt, reason });
    expect(await office.payOut(file)).toHaveLength(1);
  });
});

describe('a bar on checks', () => {
  it('follows a person whose records are merged', async () => {
    const [first, second] = [await office.ticket(), await office.ticket()];
    const receipt = await office.pay(first, cheque(5000));
    await office.goTo('2026-04-01');
    await office.run(dishonourPayment, { ...receipt, reason });
    const { partyId: duplicateId } = await first.participant('D-1');
    const { partyId: survivorId } = await second.participant('D-1');
    await office.run(mergeParties, { survivorId, duplicateId, reason, confirmed: true });

    expect(await office.fault({ tenders: [cheque(5000)], cases: [{ caseId: second.id }] })).toBe(
      'CHEQUES_REFUSED at tenders.0.tender',
    );
  });
});

describe('a backdated payment', () => {
  it('is refused a year back, even where no month has been closed', async () => {
    const payment = { tenders: [cash(100)], cases: [{ caseId: (await office.ticket()).id }] };
    expect(await office.fault({ ...payment, receivedOn: '2025-03-06' })).toBe(
      'DATE_TOO_EARLY at receivedOn',
    );
  });
});

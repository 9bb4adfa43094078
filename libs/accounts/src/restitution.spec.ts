import { changeSentence, chargesSlice } from '@courtroll/charges';
import {
  card,
  cash,
  closeCase,
  dishonourPayment,
  fine,
  markPayout,
  reason,
  restitution,
  TestCase,
  TestOffice,
  voidReceipt,
} from '@courtroll/test-court';
import { relieveDebts } from './adjusting';
import { assessFee } from './assessing';
import { orderContribution } from './contribution';
import { joinDebts } from './joint';
import { isIdle, undeterminedRestitution } from './restitution';

let office: TestOffice;
beforeEach(async () => {
  office = await TestOffice.open({ rules: { restitutionIdleDays: 30 } });
});

const balances = (files: TestCase[]) => Promise.all(files.map((file) => office.balance(file)));
const debtIn = async (file: TestCase) => ({
  obligationId: await office.debtId(file, 'RESTITUTION'),
  reason,
});

describe('restitution left open', () => {
  const open = { ...restitution(), undetermined: true };

  it('is flagged, told to the prosecutor, and keeps the case open until it has an amount', async () => {
    const file = await office.sentenced([open]);
    const [debtorId, victimId] = [await file.idOf('D-1'), await file.idOf('V-1')];
    const flagged = async () => undeterminedRestitution(await office.court.file(file.id));
    expect(await flagged()).toEqual([{ debtorId, victimId, since: '2026-03-09' }]);
    expect(await file.entry('RESTITUTION_UNDETERMINED')).toMatchObject({
      title: 'Notice to the prosecutor',
      text: 'Restitution to V-1 has no amount yet.',
    });
    expect(await file.fault(closeCase, { closureReason: 'DECIDED' })).toBe('CANNOT_CLOSE');

    await file.run(assessFee, { fee: 'RESTITUTION', amountCents: 12_300, victimId });
    expect([await flagged(), await office.owing(file)]).toEqual([[], { RESTITUTION: 12_300 }]);
  });

  it.each([
    [restitution(), 'TERM_INCOMPLETE'],
    [{ ...open, amountCents: 100 }, 'CANNOT_BE_UNDETERMINED'],
    [{ ...open, kind: 'FINE' as const }, 'CANNOT_BE_UNDETERMINED'],
  ])('must be said in so many words, and have no amount: %j', async (term, code) => {
    await expect(office.sentenced([term])).rejects.toMatchObject({ refusal: { code } });
  });
});

it('pays the victim first, and flags their money once it has waited too long', async () => {
  const file = await office.sentenced([fine(20_000), restitution(9000)]);
  await office.pay(file, cash(10_000));
  expect(await office.owing(file)).toEqual({ FINE: 19_000 });
  const idle = async (day: string) => {
    await office.goTo(day);
    const profile = await office.court.profile();
    return (await office.parcels(file)).filter((parcel) => isIdle(parcel, profile));
  };
  expect(await idle('2026-04-08')).toEqual([]);
  expect(await idle('2026-04-09')).toMatchObject([{ cents: 9000 }]);
});

describe('restitution paid out of a payment that then comes back', () => {
  let file: TestCase;
  let payoutId: string;
  beforeEach(async () => {
    file = await office.sentenced([restitution(30_000)]);
    const receipt = await office.pay(file, card(10_000));
    await office.goTo('2026-03-10');
    [payoutId] = await office.payOut(file);
    await office.run(dishonourPayment, { ...receipt, waiveFee: true, reason });
  });

  it('is owing again, and repays the court before the victim gets any more', async () => {
    expect(await office.ledger()).toMatchObject({ RECEIVABLE: 30_000, RECOVERABLE: 10_000 });
    await office.pay(file, cash(30_000));
    expect(await office.ledger()).toEqual({
      TILLS: 30_000,
      'BANK:MAIN': -10_000,
      RESTITUTION: -20_000,
    });
  });

  it('is the court’s loss again if the repayment is voided', async () => {
    const before = await office.ledger();
    await office.run(voidReceipt, { ...(await office.pay(file, cash(15_000))), reason });
    expect(await office.ledger()).toEqual(before);
    await office.pay(file, cash(30_000));
    expect(await office.ledger()).toMatchObject({ RESTITUTION: -20_000 });
  });

  it('is all the victim’s again if their cheque is stopped', async () => {
    await office.pay(file, cash(4000));
    await office.run(markPayout, { payoutId, step: 'STOPPED', reason });
    await office.pay(file, cash(26_000));
    expect(await office.ledger()).toEqual({ TILLS: 30_000, RESTITUTION: -30_000 });
  });
});

describe('a joint debt', () => {
  let files: TestCase[];
  let [ann, bob, cy]: TestCase[] = [];
  beforeEach(async () => {
    [ann, bob, cy] = files = await office.coDebtors(90_000, 'Ann Auk', 'Bob Brant', 'Cy Coot');
  });

  async function resentence(file: TestCase, amountCents: number): Promise<void> {
    const [{ id: sentenceId }] = (await file.state(chargesSlice)).sentences;
    const terms = [{ ...restitution(amountCents), victimId: await file.idOf('V-1') }];
    await file.run(changeSentence, { sentenceId, action: 'MODIFIED', terms, reason });
  }

  it('is counted once, and anyone’s payment lowers it for all', async () => {
    const receipt = await office.pay(bob, cash(30_000));
    expect(await balances(files)).toEqual([60_000, 60_000, 60_000]);
    expect(await office.ledger()).toMatchObject({ RECEIVABLE: 60_000, RESTITUTION: -30_000 });
    expect((await office.receipt(receipt)).payer.name).toBe('Bob Brant');
  });

  it('is paid once by a payment that names two of its cases', async () => {
    await bob.run(assessFee, { fee: 'PLAN' });
    const cases = [{ caseId: cy.id, amountCents: 89_000 }, { caseId: bob.id }];
    await office.take({ tenders: [cash(100_000)], cases });
    expect(await balances(files)).toEqual([1000, 1000, 1000]);
    expect(await office.ledger()).toMatchObject({ TILLS: 91_500, 'FUND:CITY': -2500 });
  });

  it('reopens every co-debtor’s case when a payment is undone', async () => {
    const receipt = await office.pay(bob, cash(90_000));
    for (const file of files) await file.run(closeCase, { closureReason: 'DECIDED' });
    await office.run(voidReceipt, { ...receipt, caseId: bob.id, reason });
    for (const file of files) expect((await file.case()).status).toBe('DISPOSED');
    expect((await bob.entry('PAYMENT_VOID')).text).toContain('$900.00, receipt 1.');
  });

  it('makes those who paid less than their share owe the one who paid more', async () => {
    expect(await ann.fault(orderContribution, await debtIn(ann))).toBe('NOT_PAID_JOINTLY');
    await office.pay(cy, cash(10_000));
    await office.pay(bob, cash(80_000));
    await ann.run(orderContribution, await debtIn(ann));
    expect(await balances(files)).toEqual([30_000, 0, 20_000]);
    expect((await office.debts(cy)).at(-1)?.payee?.name).toBe('Bob Brant');
    expect(await ann.fault(orderContribution, await debtIn(ann))).toBe('ALREADY_ORDERED');
  });

  it('is still one sum for the others when its holder’s sentence is struck', async () => {
    await office.pay(ann, cash(10_000));
    await office.pay(cy, cash(20_000));
    await ann.strike('SENTENCE');
    expect(await balances(files)).toEqual([0, 70_000, 70_000]);
    expect(await office.ledger()).toMatchObject({ RECEIVABLE: 70_000, RESTITUTION: -20_000 });
    expect(await office.parcels(ann)).toMatchObject([{ purpose: 'PREPAID', cents: 10_000 }]);
  });

  it('gives a co-debtor whose sentence is struck their money back', async () => {
    await office.pay(ann, cash(10_000));
    await office.pay(cy, cash(20_000));
    await cy.strike('SENTENCE');
    expect(await balances(files)).toEqual([80_000, 80_000, 0]);
    expect(await office.parcels(cy)).toMatchObject([{ purpose: 'PREPAID', cents: 20_000 }]);
    expect((await office.debts(cy))[0].orderedCents).toBe(0);
  });

  it('stays one sum as each sentence is lowered to a new amount', async () => {
    for (const file of files) await resentence(file, 60_000);
    expect(await balances(files)).toEqual([60_000, 60_000, 60_000]);
    expect(await office.ledger()).toMatchObject({ RECEIVABLE: 60_000 });
  });

  it('is not raised for the others by one sentence, and can be joined again', async () => {
    await resentence(ann, 100_000);
    expect(await balances(files)).toEqual([100_000, 90_000, 90_000]);
    for (const file of [bob, cy]) await resentence(file, 100_000);
    const others = [bob, cy].map(async (file) => ({ caseId: file.id, ...(await debtIn(file)) }));
    await ann.run(joinDebts, { ...(await debtIn(ann)), others: await Promise.all(others) });
    expect(await office.ledger()).toMatchObject({ RECEIVABLE: 100_000 });
  });

  it('is changed only where it is counted, and joined only to its like', async () => {
    const { obligationId } = await debtIn(bob);
    const waiver = { obligationIds: [obligationId], relief: 'WAIVED', reason } as const;
    expect(await bob.fault(relieveDebts, waiver)).toBe('DEBT_IS_JOINT at obligationIds');
    const joining = async (file: TestCase) =>
      ann.fault(joinDebts, {
        ...(await debtIn(ann)),
        others: [{ caseId: file.id, ...(await debtIn(file)) }],
      });
    expect(await joining(bob)).toBe('CANNOT_BE_JOINED at others.0.obligationId');
    expect(await joining(await office.sentenced([restitution(90_000)]))).toBe(
      'NOT_THE_SAME_DEBT at others.0.obligationId',
    );
  });
});

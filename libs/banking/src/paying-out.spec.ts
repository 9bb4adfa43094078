import { assessFee, holdPayouts, refundHeldMoney } from '@courtroll/accounts';
import { advanceAppeal, fileAppeal } from '@courtroll/cases';
import {
  cash,
  cheque,
  named,
  reason,
  restitution,
  TestCase,
  TestOffice,
} from '@courtroll/test-court';
import { markPayout } from './marking';
import { payOut } from './paying-out';
import { payoutSlice, payoutStream } from './payout';

let office: TestOffice;
let file: TestCase;
beforeEach(async () => {
  office = await TestOffice.open();
  file = await office.sentenced([restitution(30_000)]);
});

const HELD = 'PAYOUT_IS_HELD at sums.0.parcelId';
const payout = async (id: string) => (await office.read(payoutStream(id))).state(payoutSlice);
const fault = async () => office.refuses(payOut, await office.payableIn(file));

it('writes one itemised cheque for each payee, numbered in turn, and only once', async () => {
  const { partyId } = await file.participant('V-1');
  const participants = [named('DEFENDANT', 'Bob Brant'), { role: 'VICTIM', partyId }];
  const files = [
    file,
    await office.sentenced([restitution(100)]),
    await office.sentenced([restitution(2000)], { participants }),
  ];
  for (const one of files) await office.pay(one, cash(5000));
  const run = await office.payableIn(...files);
  const twice = { ...run, sums: [...run.sums, ...run.sums] };
  expect(await office.refuses(payOut, twice)).toBe('LISTED_TWICE at sums');
  const { payoutIds } = await office.run(payOut, run);
  expect(await Promise.all(payoutIds.map(payout))).toMatchObject([
    { chequeNumber: 1001, cents: 7000, items: [{ caseId: file.id }, { caseId: files[2].id }] },
    { chequeNumber: 1002, cents: 100 },
  ]);
  expect(await office.ledger()).not.toHaveProperty('RESTITUTION');
  expect(await office.refuses(payOut, run)).toBe('NO_LONGER_PAYABLE at sums.0.parcelId');
});

it('waits for a cheque to clear, for an appeal to end, and for a hold to be lifted', async () => {
  await office.pay(file, cheque(5000));
  await office.goTo('2026-03-18');
  expect(await fault()).toBe(HELD);
  await office.goTo('2026-03-19');
  const { appealId } = await file.run(fileAppeal, { appellateCourt: 'Appeals' });
  expect(await fault()).toBe(HELD);
  await file.run(advanceAppeal, { appealId, status: 'AFFIRMED' });
  await office.run(holdPayouts, { caseIds: [file.id], isHeld: true, reason });
  expect(await fault()).toBe(HELD);
  await office.run(holdPayouts, { caseIds: [file.id], isHeld: false, reason });
  expect(await office.payOut(file)).toHaveLength(1);
});

it('holds what a co-debtor paid while that co-debtor appeals', async () => {
  const [ann, bob] = await office.coDebtors(9000, 'Ann Auk', 'Bob Brant');
  await office.pay(bob, cash(5000));
  await bob.run(fileAppeal, { appellateCourt: 'Appeals' });
  expect(await office.refuses(payOut, await office.payableIn(ann))).toBe(HELD);
});

it('warns before refunding in a case that still owes, and a transfer uses no cheque', async () => {
  const deposits = [{ caseId: file.id, amountCents: 9000, inTrust: true }];
  await office.take({ tenders: [cash(9000)], deposits });
  await file.run(refundHeldMoney, { parcelId: (await office.parcels(file))[0].id, reason });
  await file.run(assessFee, { fee: 'PLAN' });
  expect(await fault()).toBe('REFUND_WHILE_OWING');
  const run = { ...(await office.payableIn(file)), method: 'TRANSFER' as const, confirmed: true };
  const [id] = (await office.run(payOut, run)).payoutIds;
  expect(await payout(id)).not.toHaveProperty('chequeNumber');
});

it('needs the right to pay out in this court, and to know a victim’s name', async () => {
  await office.pay(file, cash(5000));
  const run = await office.payableIn(file);
  const permissions = ['VIEW_CASES', 'PAY_OUT'] as const;
  const uncleared = { id: 'bookkeeper', grants: [{ court: 'ELM', caseTypes: [], permissions }] };
  const others = [
    await office.staffedBy('CASHIER'),
    await office.staffedBy('SUPERVISOR', 'OAK'),
    new TestOffice(office.court, uncleared),
  ];
  for (const other of others) expect(await other.refuses(payOut, run)).toBe('NOT_PERMITTED');
});

it('tracks a cheque through the mail, and a void makes its money payable under a new number', async () => {
  await office.pay(file, cash(5000));
  const before = await office.ledger();
  const [payoutId] = await office.payOut(file);
  const faultOf = (more: object) =>
    office.refuses(markPayout, { payoutId, step: 'VOIDED', ...more });
  expect(await faultOf({})).toBe('REASON_REQUIRED at reason');
  expect(await faultOf({ step: 'CLEARED' })).toBe('WRONG_STEP at step');
  expect(await faultOf({ step: 'MAILED', on: '2026-03-08' })).toBe('DATE_OUT_OF_ORDER at on');
  const steps = ['MAILED', 'RETURNED', 'VOIDED'] as const;
  for (const step of steps) await office.run(markPayout, { payoutId, step, reason });
  expect((await payout(payoutId))?.steps.map(({ step }) => step)).toEqual(steps);
  expect(await office.ledger()).toEqual(before);
  expect(await faultOf({ reason })).toBe('NOT_OUTSTANDING');
  expect((await payout((await office.payOut(file))[0]))?.chequeNumber).toBe(1002);
});

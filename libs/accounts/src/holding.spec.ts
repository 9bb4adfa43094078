import {
  cash,
  creditTrustInterest,
  fine,
  reason,
  recordBondConsent,
  TestCase,
  TestOffice,
} from '@courtroll/test-court';
import { assessFee } from './assessing';
import { applyHeldMoney, forfeitHeldMoney, refundHeldMoney } from './holding';

let office: TestOffice;
let file: TestCase;
beforeEach(async () => {
  office = await TestOffice.open();
  file = await office.sentenced([fine(20_000)]);
});

async function deposit(into: TestCase, amountCents: number, inTrust = true) {
  const deposits = [{ caseId: into.id, amountCents, inTrust }];
  await office.take({ tenders: [cash(amountCents)], deposits, payer: { name: 'Gail Godwit' } });
  return held(into);
}

async function held(within: TestCase) {
  const parcel = (await office.parcels(within)).find(
    ({ purpose }) => purpose !== 'APPLIED' && purpose !== 'EARNED',
  );
  return { parcelId: parcel!.id, reason };
}

it('holds a bond as a liability until it is applied, forfeited or refunded to its payer', async () => {
  const bond = await deposit(file, 50_000);
  expect(await office.ledger()).toMatchObject({ TRUST: -50_000, RECEIVABLE: 20_000 });
  expect(await file.fault(applyHeldMoney, bond)).toBe('CONSENT_REQUIRED at consent');
  await file.run(recordBondConsent, { number: 1, reason });
  await file.run(applyHeldMoney, bond);
  await file.run(forfeitHeldMoney, { ...(await held(file)), fee: 'FORFEITURE', amountCents: 5000 });
  await file.run(refundHeldMoney, await held(file));
  expect(await office.ledger()).toEqual({
    TILLS: 50_000,
    'FUND:CITY': -14_000,
    'FUND:STATE': -6000,
    'FUND:GENERAL': -5000,
    REFUNDS: -25_000,
  });
  expect((await office.parcels(file)).at(-1)?.payee?.name).toBe('Gail Godwit');
  expect(await file.fault(applyHeldMoney, await held(file))).toBe('NOTHING_OWED');
});

it('gives out no more than was received, and nothing twice', async () => {
  const bond = await deposit(file, 50_000);
  const tooMuch = { ...bond, amountCents: 50_001, fee: 'FORFEITURE' };
  for (const command of [refundHeldMoney, applyHeldMoney, forfeitHeldMoney]) {
    expect(await file.fault(command as never, tooMuch)).toBe('MORE_THAN_RECEIVED at amountCents');
  }
  const cashier = await office.court.staff('CASHIER');
  expect(await file.fault(refundHeldMoney, bond, cashier)).toBe('NOT_PERMITTED');
  await file.run(refundHeldMoney, bond);
  expect(await file.fault(refundHeldMoney, bond)).toBe('NO_LONGER_HELD');
});

it('applies a prepayment by itself as debts arise, and refunds it only to its payer', async () => {
  await deposit(file, 30_000, false);
  await file.run(assessFee, { fee: 'PLAN' });
  expect(await office.ledger()).toMatchObject({ UNAPPLIED: -7500 });
  const toAnother = { ...(await held(file)), payee: 'Someone Else' };
  expect(await file.fault(refundHeldMoney, toAnother)).toBe('REFUND_GOES_TO_PAYER at payee');
});

it('pays trust money to someone else by order', async () => {
  await file.run(refundHeldMoney, { ...(await deposit(file, 100)), payee: 'Pia Plover' });
  expect(await office.parcels(file)).toMatchObject([{ payee: { name: 'Pia Plover' } }]);
});

it('shares the bank’s interest among deposits, to the cent', async () => {
  const other = await office.ticket();
  const interest = { court: 'ELM', caseIds: [file.id, other.id], amountCents: 100 };
  expect(await office.refuses(creditTrustInterest, interest)).toBe('NOTHING_IN_TRUST at caseIds');
  await deposit(file, 20_000);
  await deposit(other, 10_000);
  await office.run(creditTrustInterest, interest);
  expect(await office.parcels(file)).toMatchObject([{ cents: 20_000 }, { cents: 67 }]);
  expect(await office.ledger()).toMatchObject({ TRUST: -30_100, 'BANK:MAIN': 100 });
});

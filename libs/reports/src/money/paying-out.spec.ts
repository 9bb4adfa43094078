import { applyHeldMoney, holdPayouts, refundHeldMoney } from '@courtroll/accounts';
import { markPayout, payOut, reconcileBank } from '@courtroll/banking';
import { isPayable } from '@courtroll/ledger';
import {
  cash,
  fine,
  reason,
  recordBondConsent,
  restitution,
  TestOffice,
  type TestCase,
  type TestCourt,
} from '@courtroll/test-court';
import { cells } from '../reports.fixture';

describe('money held for others', () => {
  let court: TestCourt;

  beforeAll(async () => {
    const office = await TestOffice.open({ rules: { restitutionIdleDays: 30, unclaimedDays: 60 } });
    court = office.court;
    const theft = await office.sentenced([restitution(30_000)]);
    const bonded = await office.sentenced([fine(20_000)]);
    const trust = async () =>
      (await office.parcels(bonded)).find(({ purpose }) => purpose === 'TRUST')!.id;
    async function payOutOf(file: TestCase) {
      const sums = (await office.parcels(file))
        .filter(isPayable)
        .map(({ id }) => ({ parcelId: id, caseId: file.id }));
      return (await court.run(payOut, { court: 'ELM', sums })).payoutIds[0]!;
    }
    await office.pay(theft, cash(10_000));
    const deposits = [{ caseId: bonded.id, amountCents: 50_000, inTrust: true }];
    await office.take({
      tenders: [cash(50_700)],
      deposits,
      unappliedCents: 700,
      payer: { name: 'Bea Bond', address: '1 Elm St' },
    });

    await office.goTo('2026-04-15');
    await bonded.run(recordBondConsent, { number: 1, reason });
    await bonded.run(applyHeldMoney, { parcelId: await trust(), reason });
    await bonded.run(refundHeldMoney, { parcelId: await trust(), amountCents: 25_000, reason });
    const [first, refund] = [await payOutOf(theft), await payOutOf(bonded)];
    await office.pay(theft, cash(5000));

    await office.goTo('2026-05-04');
    const statement = {
      through: '2026-04-30',
      statementCents: 0,
      clearedIds: [first],
      confirmed: true,
    };
    await court.run(reconcileBank, { court: 'ELM', ...statement });
    await court.run(holdPayouts, { caseIds: [theft.id], isHeld: true, reason: 'Address unknown.' });

    await office.goTo('2026-07-01');
    await court.run(markPayout, { payoutId: refund, step: 'STOPPED', reason: 'Lost.' });
  });

  it('follows a bond through its case', async () => {
    const columns = 'openingCents receivedCents appliedCents refundedCents closingCents';
    expect(await cells(court, 'trust-balances', columns, { to: '2026-03-31' })).toEqual([
      [0, 50_000, 0, 0, 50_000],
    ]);
    expect(await cells(court, 'trust-balances', columns, { from: '2026-04-01' })).toEqual([
      [50_000, 0, -20_000, -25_000, 5000],
    ]);
  });

  it.each([
    ['2026-04-08', [20_000, 0, 10_000, '2026-03-09', null]],
    ['2026-04-09', [20_000, 0, 10_000, '2026-03-09', 'Idle 31 days']],
    ['2026-04-15', [15_000, 10_000, 5000, '2026-04-15', null]],
  ])('shows a victim’s restitution on %s, and flags what lies idle', async (to, row) => {
    expect(
      await cells(court, 'restitution', 'victim owingCents paidOutCents heldCents heldSince flag', {
        to,
      }),
    ).toEqual([['Vi Vireo', ...row]]);
    expect(
      await cells(court, 'restitution', 'flag', { to, parameters: { debts: 'idle' } }),
    ).toEqual(row[4] ? [[row[4]]] : []);
  });

  it('previews what is payable, with any hold', async () => {
    expect(await cells(court, 'pre-cheque-register', 'payee heldAs hold amountCents')).toEqual([
      ['Vi Vireo', 'Restitution', 'Address unknown.', 5000],
      ['Bea Bond', 'Refund', null, 25_000],
    ]);
  });

  it('registers each check with its status on the last day', async () => {
    const register = (asked: object) =>
      cells(
        court,
        'cheque-register',
        'chequeNumber payee status amountCents cancelledCents',
        asked,
      );
    const stopped = [1002, 'Bea Bond', 'Stopped', 25_000, 25_000];
    expect(await register({ to: '2026-04-29' })).toEqual([
      [1001, 'Vi Vireo', 'Issued', 10_000, 0],
      [1002, 'Bea Bond', 'Issued', 25_000, 0],
    ]);
    expect(await register({})).toEqual([[1001, 'Vi Vireo', 'Cleared', 10_000, 0], stopped]);
    expect(await register({ parameters: { status: 'cancelled' } })).toEqual([stopped]);
    expect(await register({ parameters: { firstNumber: '1002' } })).toEqual([stopped]);
  });

  it('lists the checks that were out on a day', async () => {
    expect(
      await cells(court, 'uncleared-cheques', 'chequeNumber days', { to: '2026-04-30' }),
    ).toEqual([[1002, 15]]);
    expect(await cells(court, 'uncleared-cheques', 'chequeNumber')).toEqual([]);
  });

  it('lists unclaimed money, whose clock a stopped check does not start again', async () => {
    const unclaimed = (to: string) =>
      cells(court, 'unclaimed-money', 'heldAs address since amountCents', { to });
    const unapplied = ['Unapplied money', '1 Elm St', '2026-03-09', 700];
    const owedToVictim = ['Restitution', null, '2026-04-15', 5000];
    expect(await unclaimed('2026-06-13')).toEqual([unapplied]);
    expect(await unclaimed('2026-06-14')).toEqual([
      unapplied,
      owedToVictim,
      ['Uncashed check 1002', '1 Elm St', '2026-04-15', 25_000],
    ]);
    expect(await unclaimed('2026-07-01')).toEqual([
      unapplied,
      owedToVictim,
      ['Refund', '1 Elm St', '2026-04-15', 25_000],
    ]);
  });
});

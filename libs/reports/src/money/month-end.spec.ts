import { overrideShares } from '@courtroll/accounts';
import { closeMonth, remitFund } from '@courtroll/banking';
import { voidReceipt } from '@courtroll/cashiering';
import { loadCourtProfile } from '@courtroll/courts';
import { cash, moneyProfile, TestOffice, type TestCourt } from '@courtroll/test-court';
import { cells, whole } from '../reports.fixture';

const MARCH = { from: '2026-03-01', to: '2026-03-31' };
const APRIL = { from: '2026-04-01', to: '2026-04-30' };

const fineShared = (city: number, more = {}) => ({
  ...({ code: 'FINE', name: 'Fine', kind: 'FINE', assessedOn: 'SENTENCE' } as const),
  shares: [
    { fund: 'CITY', percent: city },
    { fund: 'STATE', percent: 100 - city },
  ],
  ...more,
});

describe('two months, in the second of which a remitted payment is voided', () => {
  let office: TestOffice;
  let court: TestCourt;

  beforeAll(async () => {
    const ledgerAccounts = [{ code: 'TILLS', name: 'Undeposited funds', ledgerNumber: '1000' }];
    office = await TestOffice.open({
      ledgerAccounts,
      fees: [fineShared(50, { effectiveFrom: '2026-04-01' })],
    });
    court = office.court;
    const speeding = await office.ticket({
      violations: [{ offence: 'SPEED', speed: 45, speedLimit: 35 }],
    });
    const [seatBelt, later] = [await office.ticket(), await office.ticket()];
    const receipt = await office.pay(speeding, cash(11_000));
    await office.pay(seatBelt, cash(5000));

    await office.goTo('2026-04-02');
    await court.run(closeMonth, { court: 'ELM', month: '2026-03' });
    await court.run(voidReceipt, { ...receipt, reason: 'Not theirs.' });
    await office.pay(later, cash(5000));
    await office.goTo('2026-05-04');
    await court.run(closeMonth, { court: 'ELM', month: '2026-04', confirmed: true });
  });

  const distribution = (asked: object) =>
    cells(
      court,
      'distribution',
      'fund fee formula feeCents appliedPercent reversedCents netCents',
      asked,
    );

  it('distributes March by the formula then in force, even once that row has been edited', async () => {
    const march = [
      ['CITY', 'Fine', '70%', 15_000, 70, 0, 10_500],
      ['STATE', 'Fine', '30%', 15_000, 30, 0, 4500],
      ['VICTIMS', 'Victim surcharge', '100%', 1000, 100, 0, 1000],
    ];
    expect(await distribution(MARCH)).toEqual(march);
    expect(await distribution({ parameters: { fund: 'city' } })).toEqual([
      ['CITY', 'Fine', '70%; from 2026-04-01, 50%', 10_000, 60, -7000, 6000],
    ]);

    const edited = moneyProfile();
    await court.run(loadCourtProfile, { ...edited, tables: { fees: [fineShared(10)] } });
    expect(await distribution(MARCH)).toEqual(march);
  });

  it('carries a shortfall forward, and remits nothing', async () => {
    const columns = 'month payee chequeNumber collectedCents remittedCents carriedCents';
    expect(
      await cells(court, 'agency-remittance', columns, { parameters: { fund: 'CITY' } }),
    ).toEqual([
      ['2026-03', 'City Treasurer', 1001, 10_500, 10_500, 0],
      ['2026-04', 'City Treasurer', null, -4500, 0, -4500],
    ]);
    expect(
      await cells(
        court,
        'fund-balances',
        'fund openingCents collectedCents remittedCents closingCents',
        APRIL,
      ),
    ).toEqual([
      ['CITY', 10_500, -4500, -10_500, -4500],
      ['STATE', 4500, -500, -4500, -500],
      ['VICTIMS', 1000, -1000, -1000, -1000],
    ]);
  });

  it('adds up collections by violation', async () => {
    expect(
      await cells(court, 'collected-by-violation', 'offenceName collectedCents reversedCents'),
    ).toEqual([
      ['No seat belt', 10_000, 0],
      ['Speeding', 11_000, -11_000],
    ]);
  });

  it('strikes a trial balance as of the last day', async () => {
    const columns =
      'account openingCents periodDebitCents periodCreditCents debitCents creditCents';
    expect(await cells(court, 'trial-balance', columns, APRIL)).toEqual([
      ['BANK:MAIN', 16_000, 5000, 16_000, 5000, 0],
      ['TILLS', 0, 5000, 5000, 0, 0],
      ['RECEIVABLE', 5000, 11_000, 5000, 11_000, 0],
      ['UNCOLLECTED', -5000, 5000, 11_000, 0, 11_000],
      ['REFUNDS', 0, 0, 11_000, 0, 11_000],
      ['FUND:CITY', -10_500, 17_500, 2500, 4500, 0],
      ['FUND:STATE', -4500, 7500, 2500, 500, 0],
      ['FUND:VICTIMS', -1000, 2000, 0, 1000, 0],
    ]);
  });

  it('exports days that balance, under the finance office’s numbers', async () => {
    const { rows, totals } = await whole(court, 'journal-export', MARCH);
    expect(totals).toEqual({ debitCents: 69_000, creditCents: 69_000 });
    expect(rows).toContainEqual({
      ...{ court: 'ELM', postedOn: '2026-03-09', account: 'TILLS', name: 'Undeposited funds' },
      ...{ ledgerNumber: '1000', debitCents: 16_000, creditCents: 16_000 },
    });
    expect((await whole(court, 'general-journal', MARCH)).totals).toEqual(totals);
  });
});

it('names a citing agency’s share, an override, and what was remitted ahead of the close', async () => {
  const shares = [
    { fund: 'STATE', fixedCents: 500 },
    { fund: 'CITY', percent: 100, toCitingAgency: true },
  ];
  const agencies = [{ code: 'PD', name: 'Elm Police', fund: 'TRAINING' }];
  const office = await TestOffice.open({
    agencies,
    fees: [fineShared(0, { shares, effectiveFrom: '2026-01-01' })],
  });
  const { court } = office;
  const [usual, special] = [await office.ticket(), await office.ticket()];
  await office.pay(usual, cash(5000));
  await office.pay(special, cash(500));
  const obligationId = (await office.debts(special))[0]!.id;
  await special.run(overrideShares, {
    obligationId,
    shares: [{ fund: 'VICTIMS', percent: 100 }],
    resplitPaid: true,
    reason: 'By order.',
  });
  await court.run(remitFund, { court: 'ELM', fund: 'TRAINING' });
  await office.goTo('2026-04-01');
  await court.run(closeMonth, { court: 'ELM', month: '2026-03' });

  expect(await cells(court, 'distribution', 'fund formula netCents')).toEqual([
    ['STATE', '$5.00 first; overridden on some debts', 500],
    ['TRAINING', '100% of the rest on its own citations', 4500],
    ['VICTIMS', 'No share; overridden on some debts', 500],
  ]);
  expect(await cells(court, 'voids-and-adjustments', 'change reason')).toEqual([
    ['Funds changed', 'By order.'],
  ]);
  expect(await cells(court, 'agency-remittance', 'fund paidEarlierCents remittedCents')).toEqual([
    ['STATE', 0, 500],
    ['TRAINING', 4500, 0],
    ['VICTIMS', 0, 500],
  ]);
  expect((await cells(court, 'account-history', 'transaction owedCents')).at(-1)).toEqual([
    'Payment redistributed',
    0,
  ]);
});

it('gives a fund’s total on its last row', async () => {
  const office = await TestOffice.open();
  await office.pay(await office.ticket(), cash(5000));
  await office.take({ tenders: [cash(50)], sales: [{ fee: 'COPIES' }] });

  expect(await cells(office.court, 'distribution', 'fund fee netCents fundCents')).toEqual([
    ['CITY', 'Copies', 50, null],
    ['CITY', 'Fine', 3500, 3550],
    ['STATE', 'Fine', 1500, 1500],
  ]);
});

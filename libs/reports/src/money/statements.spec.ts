import { cash, fine, moneyProfile, named, TestOffice } from '@courtroll/test-court';
import { cells, start, whole } from '../reports.fixture';

const LAYOUTS = { CITY: 'FEE', STATE: 'CASE', VICTIMS: 'OFFENCE', TRAINING: undefined } as const;
const COLUMNS = 'fund item caseNumber netCents';

let office: TestOffice;
beforeAll(async () => {
  const funds = moneyProfile().tables!.funds!.map((fund) => ({
    ...fund,
    itemisedBy: LAYOUTS[fund.code as keyof typeof LAYOUTS],
  }));
  office = await TestOffice.open({ funds });
  const violations = [{ offence: 'SPEED', speed: 45, speedLimit: 35 }];
  await office.pay(await office.ticket({ violations }), cash(11_000));
  const participants = [named('CHILD', 'Kit Youngblood'), named('VICTIM', 'Vi Vireo')];
  const child = await office.sentenced([fine(5000)], { caseType: 'JUV', participants });
  await office.pay(child, cash(5000));
  await office.take({ tenders: [cash(100)], sales: [{ fee: 'COPIES', quantity: 2 }] });
});

describe('an agency’s statement', () => {
  it('is itemized as its fund says, and names no hidden case', async () => {
    const as = await office.court.staff('ANALYST');
    expect(await cells(office.court, 'agency-statement', COLUMNS, { as })).toEqual([
      ['CITY', 'Copies', null, 100],
      ['CITY', 'Fine', null, 10_500],
      ['STATE', null, '2026-TR-000001', 3000],
      ['STATE', null, 'Withheld', 1500],
      ['VICTIMS', 'Speeding', null, 1000],
    ]);
  });

  it('adds up to the fund’s distribution', async () => {
    const asked = { parameters: { fund: 'STATE' } };
    const { totals } = await whole(office.court, 'agency-statement', asked);
    expect(totals).toEqual((await whole(office.court, 'distribution', asked)).totals);
    expect(totals.netCents).toBe(4500);
  });

  it('refuses a cursor from a fund that it does not cover', async () => {
    const run = await start(office.court, 'agency-statement', { parameters: { fund: 'STATE' } });
    await expect(run.page({ first: 1, after: ['ELM', 'CITY', 'FINE'] })).rejects.toThrow();
  });
});

import { readFileSync } from 'node:fs';
import { agreePlan, cash, TestCourt, TestOffice } from '@courtroll/test-court';

async function cited(state: string) {
  const profile = JSON.parse(readFileSync(`docs/examples/${state}.profile.json`, 'utf8'));
  const office = await new TestOffice(
    await TestCourt.open([profile]),
    undefined,
    profile.code,
  ).openTill();
  const violations = [{ offence: profile.tables.offences[0].code }];
  return { office, file: await office.ticket({ officer: 'PD-1', violations }) };
}

describe('the Arizona example', () => {
  it('makes $190.40 of an $80 fine, and gives each fund its share', async () => {
    const { office, file } = await cited('arizona');
    expect(await office.balance(file)).toBe(19_040);
    await office.pay(file, cash(19_040));
    expect(await office.funds(file)).toEqual({
      CITY: 8000,
      JUSTICE: 3360,
      MEDICAL: 1040,
      ELECTIONS: 800,
      FILL_THE_GAP: 560,
      FORENSICS: 480,
      ASSESSMENTS: 4800,
    });
  });

  it('adds $20 for paying over time, and collects that first', async () => {
    const { office, file } = await cited('arizona');
    const { partyId } = await file.participant('D-1');
    const terms = { partyId, caseIds: [file.id], firstDueOn: '2026-04-01', instalments: 4 };
    expect((await office.run(agreePlan, terms)).totalCents).toBe(21_040);
    await office.pay(file, cash(2000));
    expect(await office.funds(file)).toEqual({ TIME_PAYMENT: 2000 });
  });
});

it('makes $186 of a $25 fine in the California example, and gives each fund its share', async () => {
  const { office, file } = await cited('california');
  expect(await office.balance(file)).toBe(18_600);
  await office.pay(file, cash(18_600));
  expect(await office.funds(file)).toEqual({
    AUTOMATION: 50,
    COUNTY: 600,
    CITY: 1850,
    STATE_PENALTY: 3000,
    COUNTY_PENALTY: 2100,
    CONSTRUCTION: 1500,
    DNA: 1500,
    STATE: 500,
    SECURITY: 4000,
    CONVICTION: 3500,
  });
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPORTS } from '@courtroll/reports';
import { cash, fine, TestOffice, type Api } from '@courtroll/test-court';
import { describeWithChromium, temporaryFolder } from '@courtroll/test-engines';
import { expectAccessible } from './support/browser';
import { CaseScreen, serveCourt, shows } from './support/case-screen';
import { courtroll, printed } from './support/processes';

const asJson = async (args: string[], variables: Record<string, string>) =>
  JSON.parse(await printed(['report', ...args, '--format', 'json'], variables));

/** Two courts that took money on 9 March, and whose read models have never been built. */
async function courtsWithMoney() {
  const elm = await TestOffice.open();
  const oak = await elm.windowOf('CASHIER', 'OAK');
  await elm.pay(await elm.ticket({ offenceOn: '2026-01-05' }), cash(2000));
  await elm.pay(await elm.sentenced([fine(123_456)]), cash(100_000));
  await oak.pay(await oak.ticket(), cash(5000));
  return { COURTROLL_DATA: elm.court.installation.settings.dataFolder };
}

describe('courtroll report', () => {
  let variables: Record<string, string>;
  beforeAll(async () => void (variables = await courtsWithMoney()));

  it('covers every court from the beginning, with no flag and no server', async () => {
    expect(await printed(['report', 'daily-receipts'], variables)).toMatch(
      /\nELM .*\nELM .*\nOAK .*\n-.*\nTotal +1,070\.00 /,
    );
  });

  it('takes a court and a report’s own parameters', async () => {
    const ageing = [
      'receivables-ageing',
      '--court',
      'elm',
      '--to',
      '2026-03-31',
      '--overdue-days',
      '30',
    ];
    expect((await asJson(ageing, variables)).rows).toMatchObject([
      { court: 'ELM', owingCents: 3000 },
    ]);
  });

  it('saves a workbook', async () => {
    const file = join(temporaryFolder(), 'books.xlsx');
    await printed(['report', '--format', 'xlsx', 'trial-balance', '--output', file], variables);
    expect(readFileSync(file).subarray(0, 2).toString()).toBe('PK');
  });

  it.each([
    [['daily-reciepts'], /no report “daily-reciepts”. The reports are: daily-receipts, /],
    [['trial-balance', '--from', '3/9/26'], /--from: “3\/9\/26” must be a real date/],
    [['receivables-ageing', '--overdue-days', 'many'], /--overdue-days: Must be a whole number/],
    [['trial-balance', '--output', 'absent/books.csv'], /absent\/books.csv cannot be written/],
  ])('exits 1 for %j, saying why', async (args, told) => {
    expect(await courtroll(['report', ...args], variables)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(told),
    });
  });

  it('ties the books to an import that has just run', async () => {
    const converted = { COURTROLL_DATA: temporaryFolder() };
    const example = [
      'docs/examples/juniper.csv',
      '--mapping',
      'docs/examples/juniper.mapping.json',
    ];
    const { assessedCents, paidCents, owingCents } = JSON.parse(
      await printed(['import', ...example, '--json'], converted),
    );

    expect((await asJson(['conversion-adjustments', '--cases', 'all'], converted)).totals).toEqual({
      ...{ assessedCents, paidCents, balanceCents: owingCents },
      adjustmentCents: owingCents - (assessedCents - paidCents),
    });
    expect((await asJson(['trial-balance'], converted)).rows).toMatchObject([
      { account: 'RECEIVABLE', debitCents: owingCents, creditCents: 0 },
      { account: 'UNCOLLECTED', debitCents: 0, creditCents: owingCents },
    ]);
  });

  it('has each report in the manual', () => {
    const manual = readFileSync('docs/reports.md', 'utf8');
    expect(REPORTS.filter(({ name }) => !manual.includes(`| \`${name}\``))).toEqual([]);
  });
});

describeWithChromium('reports in the browser', () => {
  let variables: Record<string, string>;
  let admin: Api;
  let screen: CaseScreen;
  const totals = () => screen.page.locator('tfoot');

  beforeAll(async () => {
    variables = await courtsWithMoney();
    const token = await printed(['token', '--role', 'admin'], variables);
    admin = await serveCourt({ variables, token, oneTimePassword: '' });
    screen = await CaseScreen.of(admin, 'AUDITOR');
  });

  it('go from the catalogue to yesterday’s receipts, and on to a case', async () => {
    const { page } = screen;
    await page.getByRole('link', { name: 'Reports' }).click();
    await screen.panel('Daily balancing').waitFor();
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Daily receipts' }).click();
    await shows(screen.main, 'There is nothing to report');

    await page.getByRole('link', { name: 'Yesterday' }).click();
    await shows(totals(), '2 rows', '$1,020.00');
    expect(page.url()).toMatch(/\/reports\/daily-receipts\?from=2026-03-09&to=2026-03-09$/);
    expect(await screen.field('From', screen.main).inputValue()).toBe('03/09/2026');
    expect(await page.getByRole('link', { name: 'Receipt 2' }).getAttribute('href')).toBe(
      '/receipts/2',
    );
    await expectAccessible(page);
    expect((await asJson(['daily-receipts', '--court', 'ELM'], variables)).totals.netCents).toBe(
      102_000,
    );

    await page.getByRole('link', { name: '2026-TR-000001' }).click();
    await page.waitForURL(/\/cases\//);
  });

  it('keep their parameters in the address, and in the download', async () => {
    const { page } = screen;
    await page.goto('/reports/receivables-ageing');
    await shows(totals(), '$264.56');
    await screen.fill({ 'Amount overdue, at least': '25' }, screen.main);
    await screen.press('Run report');
    await shows(totals(), '1 row', '$30.00');
    await page.reload();
    await shows(totals(), '1 row', '$30.00');
    await expectAccessible(page);

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'CSV' }).click(),
    ]);
    expect(
      readFileSync(await download.path(), 'utf8')
        .trimEnd()
        .split('\r\n')
        .slice(1),
    ).toEqual(['ELM,2026-TR-000001,Dana Whitlock,,2026-02-04,0.00,0.00,30.00,0.00,0.00,30.00']);

    await page.goBack();
    await shows(totals(), '$264.56');
    expect(await screen.field('Amount overdue, at least', screen.main).inputValue()).toBe('');
  });

  it('print every page of a long report, without the form', async () => {
    const { page } = screen;
    const payment = { tenders: [cash(50)], sales: [{ fee: 'COPIES' }] };
    await admin.run('openTill', { court: 'ELM', floatCents: 0 });
    const { position } = await admin.run('takePayments', {
      court: 'ELM',
      payments: Array(100).fill(payment),
    });
    await admin
      .with({ 'courtroll-after': position })
      .query('{ report(name: "trial-balance") { totalCount } }');
    await page.goto('/reports/general-journal?from=2026-03-09');
    await shows(screen.main, '1–200 of 214');

    await page.evaluate('window.print = () => {}');
    await screen.press('Print');
    await screen.rows('General journal').nth(213).waitFor();
    await page.emulateMedia({ media: 'print' });
    expect(await screen.main.innerText()).toMatch(/03\/10\/2026 by Test auditor/);
    expect(await screen.main.innerText()).not.toMatch(/Run report|1–200/);
    await page.emulateMedia({ media: 'screen' });
  });

  it('name a bad day in the address', async () => {
    await screen.page.goto('/reports/trial-balance?to=2026-02-30');
    await shows(screen.main.getByRole('alert'), '“2026-02-30” must be a real date');
  });
});

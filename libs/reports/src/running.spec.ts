import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { creditTime, relieveDebts } from '@courtroll/accounts';
import { postBond, startForfeiture } from '@courtroll/bail';
import { payOut } from '@courtroll/banking';
import { voidReceipt } from '@courtroll/cashiering';
import { BadSortKey } from '@courtroll/document-store';
import { isPayable } from '@courtroll/ledger';
import {
  cash,
  fine,
  liveAndRebuilt,
  moneyProfile,
  named,
  restitution,
  TestCourt,
  TestOffice,
  type TestCase,
} from '@courtroll/test-court';
import { describeWithMongo } from '@courtroll/test-engines';
import { issueWarrant } from '@courtroll/warrants';
import excel from 'exceljs';
import { REPORTS } from './catalogue';
import { writeReport, type ReportFormat } from './formats';
import { cells, start, whole, type Asked } from './reports.fixture';

const FORMULA = '=HYPERLINK("x")';

/** Money of most kinds, in a public case with a victim, a juvenile case and a second court. */
async function busyCourts(environment = {}) {
  const court = await TestCourt.open([moneyProfile(), moneyProfile('OAK')], environment);
  const office = await new TestOffice(court).openTill();
  const theft = await office.sentenced([restitution(9000), fine(5000)]);
  const child = await office.sentenced([restitution(4000), fine(30_000)], {
    caseType: 'JUV',
    participants: [named('CHILD', 'Kit Youngblood'), named('VICTIM', 'Una Youngblood')],
  });
  const reason = 'For Kit Youngblood.';
  await office.pay(theft, cash(3000));
  await office.pay(child, cash(1000));
  const payable = async (file: TestCase) =>
    (await office.parcels(file))
      .filter(isPayable)
      .map(({ id }) => ({ parcelId: id, caseId: file.id }));
  await court.run(payOut, {
    court: 'ELM',
    sums: [...(await payable(theft)), ...(await payable(child))],
  });
  await court.run(voidReceipt, { ...(await office.pay(child, cash(500))), reason });
  await office.take({
    tenders: [cash(9000)],
    cases: [child, theft].map(({ id }) => ({ caseId: id, amountCents: 4000 })),
    deposits: [{ caseId: child.id, amountCents: 600, inTrust: true }],
    unappliedCents: 400,
    payer: { name: 'Gail Youngblood', address: '9 Youngblood Lane' },
    confirmed: true,
  });
  const { id, debtorId } = (await office.debts(child)).find(({ kind }) => kind === 'FINE')!;
  await child.run(relieveDebts, {
    obligationIds: [id],
    relief: 'WAIVED',
    amountCents: 100,
    reason,
  });
  await child.run(creditTime, { debtorId: debtorId!, serviceHours: 1, reason });
  const wanted = { participantId: await theft.idOf('D-1'), reason: 'Did not appear.' };
  await theft.run(postBond, { ...wanted, kind: 'SURETY', bondsman: 'ACE', amountCents: 900 });
  await theft.run(startForfeiture, { ...wanted, number: 1 });
  await theft.run(issueWarrant, { ...wanted, type: 'ARREST', judge: 'OKAFOR' });
  await office.goTo('2027-06-01');

  const oak = await new TestOffice(court, undefined, 'OAK').openTill();
  const ticket = await oak.ticket();
  await oak.take({
    tenders: [cash(1234)],
    cases: [{ caseId: ticket.id }],
    payer: { name: FORMULA },
  });
  await court.run(voidReceipt, { ...(await oak.pay(ticket, cash(50))), reason: 'Twice.\nSorry.' });
  return { court, theft, child };
}

/** Less the ids, which differ from one installation to the next. */
async function everyReport(court: TestCourt) {
  const all: Record<string, unknown> = {};
  for (const { name } of REPORTS) {
    const { rows, totals } = await whole(court, name);
    all[name] = {
      totals,
      rows: rows.map((row) => JSON.stringify({ ...row, caseId: undefined })).sort(),
    };
  }
  return all;
}

let court: TestCourt;
let child: TestCase;
beforeAll(async () => ({ court, child } = await busyCourts()));

const refusal = (name: string, asked?: Asked) =>
  start(court, name, asked).then(
    () => 'allowed',
    ({ refusal: { code, message, problems } }) =>
      `${code} ${problems[0]?.field ?? '-'}: ${problems[0]?.message ?? message}`,
  );

describe('a reader who may not see non-public records', () => {
  it.each(REPORTS.map(({ name }) => name))(
    'gets the totals of %s, and no hidden name or number',
    async (name) => {
      const full = await whole(court, name, { as: await court.staff('AUDITOR') });
      const seen = await whole(court, name, { as: await court.staff('ANALYST') });

      expect([seen.totals, seen.rows.length]).toEqual([full.totals, full.rows.length]);
      expect(JSON.stringify(seen.rows)).not.toMatch(
        new RegExp(`Youngblood|Vireo|-JV-|${child.id}`),
      );
    },
  );

  it('is told that something is withheld, where an auditor is told what', async () => {
    const read = async (role: string) =>
      cells(court, 'restitution', 'caseNumber victim debtor', { as: await court.staff(role) });
    expect(await read('ANALYST')).toEqual([
      ['2026-CM-000001', 'Withheld', 'Dana Whitlock'],
      ['Withheld', 'Withheld', 'Withheld'],
    ]);
    expect(await read('AUDITOR')).toEqual([
      ['2026-CM-000001', 'Vi Vireo', 'Dana Whitlock'],
      ['2026-JV-000001', 'Una Youngblood', 'Kit Youngblood'],
    ]);
  });

  it('cannot ask for a hidden case or person', async () => {
    const as = await court.staff('ANALYST');
    const { partyId } = await child.participant('V-1');
    expect(
      await refusal('account-history', { as, parameters: { case: '2026-JV-000001' } }),
    ).toMatch(/^UNKNOWN_CASE case/);
    expect(await refusal('account-history', { as, parameters: { person: partyId } })).toMatch(
      /^UNKNOWN_PARTY person/,
    );
  });
});

describe('a request', () => {
  it('covers only the courts whose books the caller may see', async () => {
    const as = await court.staff('AUDITOR', 'OAK');
    expect(await cells(court, 'daily-receipts', 'court', { as })).toEqual([['OAK'], ['OAK']]);
    expect(await refusal('daily-receipts', { as, court: 'ELM' })).toMatch(/^NOT_PERMITTED/);
    expect(await refusal('daily-receipts', { as: await court.staff('CASHIER') })).toMatch(
      /^NOT_PERMITTED/,
    );
  });

  it.each<[string, Asked, RegExp]>([
    ['nonsense', {}, /^UNKNOWN_REPORT .*daily-receipts, .*trial-balance/],
    ['trial-balance', { to: '2026-02-30' }, /to: “2026-02-30” must be a real date/],
    ['trial-balance', { from: '2026-03-02', to: '2026-03-01' }, /^DATE_OUT_OF_ORDER to/],
    ['trial-balance', { court: 'ASH' }, /^UNKNOWN_COURT court/],
    ['distribution', { parameters: { fond: 'CITY' } }, /no parameter “fond”. It has: fund/],
    ['distribution', { parameters: { fund: 'MOON' } }, /^UNKNOWN_CODE fund/],
    [
      'receivables-ageing',
      { parameters: { overdueCents: '1.5' } },
      /overdueCents: Must be a whole number of cents/,
    ],
    [
      'receivables-ageing',
      { parameters: { overdueDays: '99999999' } },
      /overdueDays: Cannot be more than/,
    ],
  ])('for %s with %j is refused by name', async (name, asked, told) => {
    expect(await refusal(name, asked)).toMatch(told);
  });

  it('does not add one currency to another', async () => {
    const mixed = await TestCourt.open([
      moneyProfile(),
      { ...moneyProfile('OAK'), currency: 'CAD' },
    ]);
    await expect(start(mixed, 'trial-balance')).rejects.toThrow(
      'Name one court: their books are in USD and CAD.',
    );
  });

  it.each(REPORTS.map(({ name }) => name))(
    'for %s is paged across courts with no row lost or repeated',
    async (name) => {
      const run = await start(court, name);
      const paged = [];
      for (
        let page = await run.page({ first: 2 });
        ;
        page = await run.page({ first: 2, after: page.items.at(-1)!.key })
      ) {
        paged.push(...page.items.map(({ item }) => item));
        if (!page.hasMore) break;
      }
      expect(paged).toEqual((await whole(court, name)).rows);
      await expect(run.page({ first: 2, after: ['ASH', 1] })).rejects.toThrow(BadSortKey);
    },
  );
});

describe('a file', () => {
  async function written(format: ReportFormat, name = 'daily-receipts') {
    const output = new PassThrough();
    const [bytes] = await Promise.all([
      buffer(output),
      writeReport(await start(court, name, { court: 'OAK' }), format, output),
    ]);
    return bytes;
  }

  it('in JSON has the rows and totals', async () => {
    expect(JSON.parse(String(await written('json')))).toMatchObject(
      await whole(court, 'daily-receipts', { court: 'OAK' }),
    );
    expect(JSON.parse(String(await written('json', 'waivers'))).rows).toEqual([]);
  });

  it('in CSV keeps a formula as text, and a negative amount as a number', async () => {
    expect(
      String(await written('csv'))
        .split('\r\n')
        .slice(1),
    ).toEqual([
      `OAK,2027-06-01,1,10:00,System,"'=HYPERLINK(""x"")",2027-TR-000001,12.34,0.00,12.34,12.34,0.00,0.00,0.00`,
      'OAK,2027-06-01,2,10:00,System,Dana Whitlock,2027-TR-000001,0.50,-0.50,0.00,0.00,0.00,0.00,0.00',
      '',
    ]);
  });

  it('in a workbook has real days and numbers, and no formula', async () => {
    const workbook = await new excel.Workbook().xlsx.load(await written('xlsx'));
    const sheet = workbook.getWorksheet('Daily receipts')!;
    expect(['B6', 'F6', 'H6', 'A8', 'H8'].map((cell) => sheet.getCell(cell).value)).toEqual([
      new Date('2027-06-01'),
      FORMULA,
      12.34,
      'Total',
      12.84,
    ]);
    expect(sheet.getCell('F6').type).toBe(excel.ValueType.String);
    expect(sheet.getCell('H6').numFmt).toBe('#,##0.00');
  });

  it('as a table keeps each row on one line', async () => {
    const lines = String(await written('table', 'voids-and-adjustments'))
      .trimEnd()
      .split('\n');
    expect(lines.slice(-3)).toEqual([
      expect.stringMatching(/^2027-06-01 +Payment voided .* Twice\. Sorry\. +0\.50 +0\.00$/),
      expect.stringMatching(/^-+ /),
      expect.stringMatching(/^Total +0\.50 +0\.00$/),
    ]);
  });

  it.each(['json', 'csv', 'xlsx', 'table'] as const)(
    'in %s is never ended as if whole when a page fails',
    async (format) => {
      const run = await start(court, 'daily-receipts');
      run.page = () => Promise.reject(new Error('The store has gone.'));
      const output = new PassThrough().resume();
      await expect(writeReport(run, format, output)).rejects.toThrow('The store has gone.');
      expect([output.destroyed, output.writableEnded]).toEqual([true, false]);
    },
  );
});

it('ties each subsidiary report to its account in the trial balance', async () => {
  const total = async (name: string, key: string) =>
    (await whole(court, name, { court: 'ELM' })).totals[key];
  const { rows } = await whole(court, 'trial-balance', { court: 'ELM' });
  const credit = (pattern: RegExp) =>
    rows
      .filter(({ account }) => pattern.test(String(account)))
      .reduce((sum, row) => sum + Number(row.creditCents), 0);

  expect([
    await total('receivables-ageing', 'owingCents'),
    await total('account-history', 'owedCents'),
    await total('trust-balances', 'closingCents'),
    await total('pre-cheque-register', 'amountCents'),
    await total('distribution', 'netCents'),
  ]).toEqual(
    [/^UNCOLLECTED/, /^UNCOLLECTED/, /^TRUST/, /^RESTITUTION|^REFUNDS/, /^FUND:/].map(credit),
  );
});

it('gives the same figures after a rebuild', async () => {
  const before = await everyReport(court);
  const { live, rebuilt } = await liveAndRebuilt(court);
  expect(rebuilt).toEqual(live);
  expect(await everyReport(court)).toEqual(before);
});

describeWithMongo('reports on MongoDB', (engine) => {
  it('are all as they are on SQLite', async () => {
    const onMongo = await busyCourts({ COURTROLL_MONGODB_URL: await engine.freshUrl() });
    expect(await everyReport(onMongo.court)).toEqual(await everyReport(court));
  });
});

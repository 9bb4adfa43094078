import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { balanceOf, debtsOf } from '@courtroll/accounts';
import { openTill, takePayment } from '@courtroll/cashiering';
import { fileDocketEntry } from '@courtroll/cases';
import { testProfile, TestCourt } from '@courtroll/test-court';
import { temporaryFolder } from '@courtroll/test-engines';
import { importFiles } from './import-files';
import { parseMapping } from './mapping';

const ACCOUNT = { assessed: 'Assessed', paid: 'Paid', balance: 'Balance' };
const GENERAL = [{ fund: 'GENERAL', percent: 100 }];

let court: TestCourt;
beforeEach(async () => {
  const fees = ['CASE_OPENED', 'MOTION'].map((entry) => ({
    code: entry,
    name: 'Filing fee',
    kind: 'FEE',
    assessedOn: 'DOCKET_ENTRY',
    entryCodes: [entry],
    amountCents: 700,
    shares: GENERAL,
  }));
  const fines = [{ code: 'SEATBELT', name: 'No seat belt', fineCents: 9900 }];
  court = await TestCourt.open([testProfile('ELM', { tables: { fees, fines } } as never)]);
});

/** Each row is a case number, then its assessed, paid and balance cells. */
function load(rows: string[], account: object | null = ACCOUNT, dryRun = false) {
  const path = join(temporaryFolder(), 'cases.csv');
  writeFileSync(path, ['Case;Assessed;Paid;Balance', ...rows].join('\n'));
  const mapping = parseMapping({
    formatVersion: 1,
    court: 'ELM',
    case: {
      number: 'Case',
      caseType: { constant: 'TRF' },
      filedOn: { constant: '2024-05-06' },
      account: account ?? undefined,
    },
    parties: [{ role: { constant: 'DEFENDANT' }, name: { last: { constant: 'Whitlock' } } }],
    charges: {
      offenceOn: { constant: '2024-05-01' },
      versions: [{ offence: { constant: 'SEATBELT' } }],
    },
  });
  return importFiles(court.installation, { files: [path], mapping, dryRun });
}

const onlyCase = async () => court.file(await onlyCaseId());

async function onlyCaseId() {
  const { items } = await (await court.queries()).dockets.cases({}, { first: 2 });
  expect(items).toHaveLength(1);
  return items[0]!.item.id;
}

describe('opening balances', () => {
  it('counts totals that repeat on each row once, in place of what the tables would assess', async () => {
    const report = await load(['A1;$1,200.00;200;1000', 'A1;1200,00;;1 000']);

    expect(report).toMatchObject({ assessedCents: 120_000, paidCents: 20_000, notBalancing: [] });
    expect(debtsOf(await onlyCase())).toMatchObject([
      { fee: 'CONVERTED', owingCents: 100_000, paidCents: 0, dueOn: '2024-05-06' },
    ]);
  });

  it('keeps a balance that the other figures do not explain, and lists the difference', async () => {
    const foretold = await load(['A1;100;30;50'], ACCOUNT, true);
    const report = await load(['A1;100;30;50']);

    for (const { notBalancing } of [foretold, report]) {
      expect(notBalancing).toMatchObject([{ caseNumber: 'A1', line: 2, adjustmentCents: -2000 }]);
    }
    expect(debtsOf(await onlyCase())).toMatchObject([
      { cents: 10_000, owingCents: 5000, adjustments: { PAID_BEFORE: -3000, CONVERSION: -2000 } },
    ]);
  });

  it('works out a blank balance or assessment, but never a payment', async () => {
    const report = await load(['A1;100;30;', 'A2;;5;20', 'A3;10;;4', 'A4;;;']);

    expect(report).toMatchObject({ assessedCents: 13_500, paidCents: 3500, owingCents: 9400 });
    expect(report.notBalancing).toMatchObject([{ caseNumber: 'A3' }]);
  });

  it.each([
    ['A1;100;0;(5.00)', 'Balance', 'is negative'],
    ['A1;10.005;0;0.005', 'Assessed', 'or set decimalMark'],
    ['A1;10;0.001;10', 'Paid', 'fraction of a cent'],
    ['A1;99999999;0;5', 'Assessed', 'above this court’s limit'],
    ['A1;10;15;', 'Paid', 'More was paid than assessed'],
  ])('rejects %s, naming the column', async (row, column, cause) => {
    expect(await load([row])).toMatchObject({
      cases: 0,
      assessedCents: 0,
      rejects: [{ line: 2, column, cause: expect.stringContaining(cause) }],
    });
  });

  it('adds a balance that an earlier run lacked, once, and refuses to change it', async () => {
    await load(['A1;100;30;70'], null);
    expect(debtsOf(await onlyCase())).toEqual([]);

    expect(await load(['A1;100;30;70'])).toMatchObject({ casesExtended: 1, owingCents: 7000 });
    expect(await load(['A1;100;30;70'])).toMatchObject({ casesSkipped: 1, owingCents: 0 });
    expect((await load(['A1;100;40;60'])).rejects[0]?.cause).toContain(
      'converted with $100.00 assessed, $30.00 paid, $70.00 owing',
    );
    expect(balanceOf(await onlyCase())).toBe(7000);
  });

  it('leaves a case that takes new fees and payments like any other, and is then skipped', async () => {
    await load(['A1;100;30;70']);
    const caseId = await onlyCaseId();
    const as = await court.staff('CASHIER');

    await court.run(fileDocketEntry, { caseId, code: 'MOTION', text: 'For time.', filerName: 'D' });
    await court.run(openTill, { court: 'ELM', floatCents: 0 }, { as });
    const payment = { cases: [{ caseId }], tenders: [{ tender: 'CASH', amountCents: 5000 }] };
    await court.run(takePayment, { court: 'ELM', ...payment }, { as });

    expect(await load(['A1;100;30;70'])).toMatchObject({ casesSkipped: 1, rejected: 0 });
    expect(balanceOf(await onlyCase())).toBe(2700);
  });
});

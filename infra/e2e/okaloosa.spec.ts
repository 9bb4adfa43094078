import { existsSync, readFileSync } from 'node:fs';
import { balanceOf } from '@courtroll/accounts';
import { caseSlice, participantsSlice } from '@courtroll/cases';
import { chargesSlice } from '@courtroll/charges';
import type { ImportReport } from '@courtroll/importer';
import { sumOf, type ReadStream } from '@courtroll/kernel';
import { Api, TestCourt } from '@courtroll/test-court';
import { describeWithChromium, temporaryFolder } from '@courtroll/test-engines';
import { expectAccessible, newPage, signIn } from './support/browser';
import { addStaff, STAFF_PASSWORD } from './support/court';
import { printed, serve } from './support/processes';

const FILE = '../shared/data/fl-okaloosa-clerk/0119.csv';
const RUN_LIMIT_MS = 600_000;
const MISQUOTED_LINES = [207, 373, 379, 385];

const isPresent = existsSync(FILE);
if (!isPresent) process.stderr.write(`Skipped: the Okaloosa County extract is not at ${FILE}.\n`);

(isPresent ? describe : describe.skip)('the Okaloosa County extract', () => {
  let court: TestCourt;
  let report: ImportReport;
  let lines: string[];
  let cases: ReadStream[];

  const variables = { COURTROLL_DATA: temporaryFolder() };
  const load = async (): Promise<ImportReport> =>
    JSON.parse(
      await printed(
        ['import', FILE, '--mapping', 'docs/examples/okaloosa.mapping.json', '--json'],
        variables,
      ),
    );
  const quotedIn = (line: number): string[] =>
    [...lines[line - 1]!.matchAll(/"([^"]*)"/g)].map(([, text]) => text!);
  const caseOn = (line: number): ReadStream =>
    cases.find((one) => one.state(caseSlice)?.number === quotedIn(line)[0])!;
  const defendants = () =>
    cases.flatMap((one) => one.state(participantsSlice).filter(({ role }) => role === 'DEFENDANT'));

  beforeAll(async () => {
    report = await load();
    court = await TestCourt.open([], variables);
    lines = readFileSync(FILE, 'utf8').split('\n');
    const { items } = await (await court.queries()).dockets.cases({}, { first: 2000 });
    cases = await Promise.all(items.map(({ item }) => court.file(item.id)));
  }, RUN_LIMIT_MS);

  it('loads every case, charge and defendant once', () => {
    expect(report).toMatchObject({ rows: 1688, rejected: 0, cases: 942, charges: 1588 });
    expect(cases).toHaveLength(942);
    expect(cases.flatMap((one) => one.state(chargesSlice).charges)).toHaveLength(1588);
    expect(new Set(defendants().map(({ partyId }) => partyId)).size).toBe(827);
  });

  it('brings each case’s money once, keeps its balance, and lists what does not add up', () => {
    expect(report).toMatchObject({
      assessedCents: 70_395_222,
      paidCents: 20_581_637,
      owingCents: 48_901_152,
      adjustmentCents: -912_433,
      casesNotBalancing: 87,
    });
    expect(report.notBalancing).toHaveLength(87);
    expect(sumOf(cases, (one) => balanceOf(one))).toBe(48_901_152);
  });

  it('names each defendant in full, suffix and all', () => {
    const names = lines.flatMap((line) => /\d,"A","([^"]+)"/.exec(line)?.[1] ?? []);
    expect(new Set(defendants().map(({ name }) => name))).toEqual(new Set(names));
  });

  it('has 905 cases closed and 37 reopened', () => {
    const endings = cases.map((one) =>
      one
        .state(caseSlice)!
        .statusHistory.map(({ status }) => status)
        .join(' '),
    );
    expect(endings.filter((ending) => ending.endsWith('CLOSED'))).toHaveLength(905);
    expect(endings.filter((ending) => ending.endsWith('CLOSED PENDING'))).toHaveLength(37);
  });

  it('reads the badly quoted lines', () => {
    const stray = report.warnings.find(({ code }) => code === 'STRAY_QUOTES');
    expect(stray?.places.map(({ line }) => line)).toEqual(MISQUOTED_LINES);
    for (const line of MISQUOTED_LINES) {
      const meant = /,""([^",]+)"",/.exec(lines[line - 1]!)![1]!.replace(/\s+/g, ' ');
      const versions = caseOn(line)
        .state(chargesSlice)
        .charges.flatMap((charge) => charge.versions);
      expect(versions.map(({ description }) => description)).toContain(meant);
    }
  });

  it('finds a defendant by a misspelt name', async () => {
    const [first, , last] = quotedIn(2).slice(-3);
    const misspelt = last!.replace(/[AEIOU](?=[^AEIOU]+[AEIOU]*$)/, (vowel) =>
      vowel === 'O' ? 'A' : 'O',
    );
    expect(misspelt).not.toBe(last);
    const { parties } = await court.queries();
    const { items } = await parties.search({ text: `${first} ${misspelt}` }, { first: 10 });
    expect(items.map(({ item }) => item.doc.id)).toContain(
      caseOn(2).state(participantsSlice)[0]?.partyId,
    );
  });

  it(
    'adds no event when it is run again',
    async () => {
      const { log } = court.installation.journal;
      const before = await log.head();
      expect(await load()).toMatchObject({ rejected: 0, cases: 0, charges: 0, casesSkipped: 942 });
      expect(await log.head()).toBe(before);
    },
    RUN_LIMIT_MS,
  );

  describeWithChromium('in a browser', () => {
    it('lets a clerk find a defendant by a misspelt name and read the docket', async () => {
      const { url } = await serve([], variables);
      await addStaff(
        Api.withToken(url, await printed(['token', '--role', 'admin'], variables)),
        'CLERK',
        'OKALOOSA',
      );
      // Line 207 is one of those with stray quotation marks. Its last three columns are the name.
      const row = readFileSync(FILE, 'latin1').split('\n')[206].slice(1, -1).split('","');
      const [number, first, last] = [row[0], row.at(-3)!, row.at(-1)!];
      const page = await newPage(url);
      await signIn(page, 'clerk', STAFF_PASSWORD);
      await expectAccessible(page);

      await page.keyboard.press('/');
      await page.keyboard.type(
        `${first} ${last.slice(0, 2)}${last[3]}${last[2]}${last.slice(4)}`.toLowerCase(),
      );
      await page.keyboard.press('Enter');
      await page.getByRole('link', { name: new RegExp(`^${last}, ${first}`) }).click();
      await page.getByRole('link', { name: number }).first().click();

      await page.getByRole('row', { name: /Case closed/ }).waitFor();
      expect(
        await page
          .getByRole('row', { name: /Disposition.*Count 1/ })
          .last()
          .innerText(),
      ).toContain('LARC-GRAND THEFT $5 000 OR MORE');
      await expectAccessible(page);
    }, 120_000);
  });
});

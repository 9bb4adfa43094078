import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Api } from '@courtroll/test-court';
import { describeWithChromium, describeWithMongo, temporaryFolder } from '@courtroll/test-engines';
import { expectAccessible, newPage, signIn } from './support/browser';
import { addStaff, STAFF_PASSWORD } from './support/court';
import { courtroll, printed, serve } from './support/processes';

const JUNIPER = [
  'import',
  'docs/examples/juniper.csv',
  '--mapping',
  'docs/examples/juniper.mapping.json',
];
const EXTRACT = '../shared/data/fl-okaloosa-clerk/0119.csv';
const OKALOOSA = ['import', EXTRACT, '--mapping', 'docs/examples/okaloosa.mapping.json'];

const reportOf = async (args: string[], variables: Record<string, string>) =>
  JSON.parse(await printed([...args, '--json'], variables));

function importsTheExample(engines: () => Promise<Record<string, string>>) {
  it('makes the court and its administrator, adds what a dry run foretold, and adds nothing twice', async () => {
    const variables = { COURTROLL_DATA: join(temporaryFolder(), 'new'), ...(await engines()) };
    const { cases, charges, docketEntries } = await reportOf([...JUNIPER, '--dry-run'], variables);

    const { stdout, stderr } = await courtroll([...JUNIPER, '--json'], variables);

    expect(cases).toBeGreaterThan(0);
    expect(JSON.parse(stdout)).toMatchObject({
      cases,
      charges,
      docketEntries,
      rejected: 0,
      assessedCents: 30_500,
      paidCents: 23_000,
    });
    const before = await printed(['verify'], variables);
    expect(await reportOf(JUNIPER, variables)).toMatchObject({
      cases: 0,
      charges: 0,
      docketEntries: 0,
    });
    expect(await printed(['verify'], variables)).toBe(before);
    const session = await new Api((await serve([], variables)).url).signIn(
      'admin',
      /password: (\S+)/.exec(stderr)![1],
    );
    expect((await session.query('{ viewer { username } }')).viewer.username).toBe('admin');
  });
}

describe('courtroll import', () => {
  importsTheExample(async () => ({}));

  it('exits 1, naming the cause, for a file that is not there', async () => {
    const missing = await courtroll([
      ...JUNIPER.with(1, 'absent.csv'),
      '--data',
      temporaryFolder(),
    ]);

    expect(missing).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('absent.csv'),
    });
  });
});

describeWithMongo('courtroll import on MongoDB', (mongo) =>
  importsTheExample(async () => ({ COURTROLL_MONGODB_URL: await mongo.freshUrl() })),
);

if (!existsSync(EXTRACT)) console.warn(`Skipping the converted court: there is no ${EXTRACT}.`);

describeWithChromium('a converted court', () => {
  (existsSync(EXTRACT) ? it : it.skip)(
    'lets a clerk find a defendant by a misspelt name and read the docket',
    async () => {
      const variables = { COURTROLL_DATA: temporaryFolder() };
      expect(await reportOf(OKALOOSA, variables)).toMatchObject({
        rows: 1688,
        rejected: 0,
        cases: 942,
        charges: 1588,
      });
      const { url } = await serve([], variables);
      await addStaff(
        Api.withToken(url, await printed(['token', '--role', 'admin'], variables)),
        'CLERK',
        'OKALOOSA',
      );
      // Line 207 is one of those with stray quotation marks. Its last three columns are the name.
      const row = readFileSync(EXTRACT, 'latin1').split('\n')[206].slice(1, -1).split('","');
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
    },
    240_000,
  );
});

import { readFileSync } from 'node:fs';
import { Api, testProfile } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import type { Page } from 'playwright-core';
import { expectAccessible, newPage, settled, signIn } from './support/browser';
import { CaseScreen, shows } from './support/case-screen';
import { initCourt, STAFF_PASSWORD, startingAt } from './support/court';
import { Onlooker } from './support/onlooker';
import { serve } from './support/processes';

const WITH_EVERY_KIND_OF_FIELD = [
  'Case types',
  'Closed days',
  'Deadline rules',
  'Fees',
  'Fine schedule',
  'Money rules',
  'Recurring sittings',
  'Sentence templates',
  'Templates',
];

describeWithChromium('administering a new court in a browser', () => {
  let url: string;
  let api: Api;
  let page: Page;
  let oneTimePassword: string;

  const dialog = () => page.getByRole('dialog');
  const press = (name: string | RegExp) =>
    page.getByRole('button', { name, exact: true }).last().click();

  async function choosePassword(on: Page, oneTime: string) {
    await on.getByLabel('One-time password').fill(oneTime);
    await on.getByLabel(/^New password \*/).fill(STAFF_PASSWORD);
    await on.getByLabel('New password again').fill(STAFF_PASSWORD);
    await expectAccessible(on);
    await on.keyboard.press('Enter');
    await on.getByRole('search').waitFor();
  }

  async function secretShown() {
    const secret = await dialog().locator('pre').innerText();
    await press('Done');
    return secret;
  }

  beforeAll(async () => {
    const court = await initCourt(
      {},
      testProfile('ELM', {
        tables: {
          deadlineRules: [
            {
              code: 'ANSWER',
              name: 'Answer',
              startsWith: 'SERVICE',
              length: 30,
              mailDays: 3,
              caseTypes: ['CIV'],
            },
          ],
          sentenceTemplates: [
            { code: 'FINE', name: 'Fine and costs', terms: [{ kind: 'FEE', amountCents: 8500 }] },
          ],
        },
      }),
    );
    ({ oneTimePassword } = court);
    ({ url } = await serve([], { ...court.variables, ...startingAt('2026-03-09T15:00:00.000Z') }));
    api = new Onlooker(url, court.token);
    page = await newPage(url);
  });

  it('signs the first administrator in at the address they asked for, after a wrong try and a new password', async () => {
    await page.goto('/users');
    await page.getByLabel('User name').fill('admin');
    await page.getByLabel('Password').fill('wrong');
    await page.keyboard.press('Enter');
    await page.getByText('The user name or password is wrong.').waitFor();
    await expectAccessible(page);
    await signIn(page, 'admin', oneTimePassword, '/users');

    await choosePassword(page, oneTimePassword);

    await page.getByRole('heading', { name: 'Users' }).waitFor();
    await expectAccessible(page);
  });

  it('adds a clerk, who sees only a clerk’s menu, and is signed out on being disabled', async () => {
    await press('Add user');
    await dialog().getByLabel('Full name').fill('Rowan Pike');
    await dialog().getByLabel('User name').fill('admin');
    await dialog().getByLabel('Clerk', { exact: true }).check();
    await press('Add user');
    await dialog().getByText('Another account has this user name.').waitFor();
    await expectAccessible(page);
    await dialog().getByLabel('User name').fill('rpike');
    await press('Add user');
    const password = await secretShown();
    const clerk = await newPage(url);
    await signIn(clerk, 'rpike', password, '/cases');
    await choosePassword(clerk, password);
    const menu = await clerk.getByRole('navigation', { name: 'Main' }).innerText();
    expect(menu).toContain('Key a citation');
    expect(menu).not.toMatch(/Users|Court profile/);

    await page.getByRole('link', { name: 'rpike' }).click();
    await press('Disable');
    await press('Disable account');
    await page.getByText('This account is disabled.').waitFor();

    await clerk.getByRole('link', { name: 'Attorneys' }).click();
    await clerk.getByText('Your session has ended.').waitFor();
  });

  it('changes a user’s name, roles and password, down to no role at all', async () => {
    await press('Change name');
    await dialog().getByLabel('Full name').fill('Rowan Pike-Adler');
    await press('Change name');
    await page.getByRole('heading', { name: 'Rowan Pike-Adler' }).waitFor();
    await press('Change roles');
    await dialog().getByLabel('Clerk', { exact: true }).uncheck();
    await press('Save');
    await page.getByText('With no role').waitFor();
    await press('Reset password');
    await press('Reset password');

    expect(await secretShown()).toMatch(/^\w{4}(-\w{4}){3}$/);
    await expectAccessible(page);
  });

  it('issues a program a token that works until it is revoked', async () => {
    await page.getByRole('link', { name: 'Users' }).click();
    await press('Add user');
    await dialog().getByLabel('Full name').fill('Jail feed');
    await dialog().getByLabel('User name').fill('jail');
    await dialog().getByLabel('Used by').selectOption('PROGRAM');
    await dialog().getByLabel('Partner agency').check();
    await press('Add user');
    await press('Issue token');
    await dialog().getByLabel('What it is for').fill('Nightly list');
    await press('Issue token');
    const partner = Api.withToken(url, await secretShown());
    expect((await partner.query('{ viewer { name } }')).viewer.name).toBe('Jail feed');

    await press('Revoke');
    await press('Revoke token');

    await page.getByRole('cell', { name: 'Revoked' }).waitFor();
    expect((await partner.post('{ viewer { name } }')).status).toBe(401);
  });

  it('gives an offense a new version from a date, leaving the old one for earlier days', async () => {
    await page.goto('/profile/offences');
    await press('Change SPEED');
    await page.getByRole('menuitem', { name: 'New version from a date' }).click();
    await dialog().getByLabel('Bail').fill('150');
    await dialog().getByLabel('First day').fill('7/1');
    await expectAccessible(page);
    await press('Save');
    await page.getByLabel('Include past and future versions').click();

    await page.getByRole('row', { name: /SPEED.*\$150\.00.*from 07\/01\/2026/ }).waitFor();
    const bailOn = (day: string) =>
      `offences(search: "SPEED", on: "${day}") { nodes { bailCents defaultCaseType } }`;
    expect(
      (
        await api.query(
          `{ court(code: "ELM") { june: ${bailOn('2026-06-30')} july: ${bailOn('2026-07-01')} } }`,
        )
      ).court,
    ).toEqual({
      june: { nodes: [{ bailCents: null, defaultCaseType: 'TRF' }] },
      july: { nodes: [{ bailCents: 15_000, defaultCaseType: 'TRF' }] },
    });
  });

  it('adds a row, but not over one that exists', async () => {
    await page.getByRole('link', { name: 'Agencies' }).click();
    await press('Add agency');
    await dialog().getByLabel('Code').fill('pd');
    await dialog().getByLabel('Name').fill('Fire Marshal');
    await dialog().getByLabel('Formats').fill('F####, FM####');
    await press('Save');
    await dialog().getByText('already has').waitFor();
    await dialog().getByLabel('Code').fill('FIRE');
    await press('Save');

    await page.getByRole('row', { name: /FIRE Fire Marshal F####, FM####/ }).waitFor();
  });

  it('adds a fee that two funds share, refusing shares that do not add up', async () => {
    await api.run('setFund', {
      court: 'ELM',
      row: { code: 'STATE', name: 'State', payee: 'State' },
    });
    await api.run('setLedgerAccount', { court: 'ELM', row: { code: 'TRUST', name: 'Bonds held' } });
    const screen = new CaseScreen(page);
    await page.getByRole('link', { name: 'Fees', exact: true }).click();
    await press('Add fee');
    await screen.fill({ Code: 'ZSUR', Name: 'Surcharge', Kind: 'Surcharge', Percentage: '12.5' });
    await screen.fill({ 'Falls due on': 'With fine', Fund: 'General', 'Of the rest': '60' });
    await screen.send();
    await dialog().getByText('add up to 100').waitFor();
    await screen.addRow('fund', { Fund: 'State', 'Of the rest': '40' });
    await screen.save();

    await shows(screen.row('Fees', 'ZSUR'), '12.5%', 'General fund 60%', 'State 40%');
  });

  it('loads a fine schedule from a file once its bad line is mended, and saves it again', async () => {
    const screen = new CaseScreen(page);
    async function pick(bands: string) {
      const buffer = Buffer.from(`Code;Name;Bands\nSPEED;Speeding;${bands}\n`, 'utf16le');
      await dialog()
        .locator('[type=file]')
        .setInputFiles({ name: 'fines.csv', mimeType: 'text/csv', buffer });
      await shows(dialog(), 'fines.csv');
    }
    await page.getByRole('link', { name: 'Fine schedule' }).click();
    await press('Load from CSV');
    await pick('overBy=6 fine=-60');
    await screen.send();
    await shows(dialog().getByRole('alert'), 'Line 2, bands: "-60" is negative');
    await press('Cancel');
    await press('Load from CSV');
    await pick('overBy=6 fine=60 | overBy=11 fine=90');
    await screen.save();
    await shows(screen.rows('Fine schedule'), '6 over: $60.00', '11 over: $90.00');

    const [download] = await Promise.all([page.waitForEvent('download'), press('Save as CSV')]);

    expect(readFileSync(await download.path(), 'utf8')).toMatch(
      /^\ufeffcode,[^]*overBy=11 fine=90\.00/,
    );
  });

  it('shows every table, and saves a row unchanged when nothing is edited', async () => {
    const saved: string[] = [];
    const links = await page.getByRole('navigation', { name: 'Profile' }).getByRole('link').all();
    expect(links).toHaveLength(
      (await api.query('{ __type(name: "TableName") { enumValues { name } } }')).__type.enumValues
        .length + 1,
    );
    for (const link of links.slice(1)) {
      await link.click();
      const title = await link.innerText();
      await page.getByRole('heading', { name: title, exact: true }).waitFor();
      if (!WITH_EVERY_KIND_OF_FIELD.includes(title)) continue;
      const table = page.getByRole('table', { name: title });
      const before = await table.innerText();
      await table.getByRole('button').last().click();
      await page.getByRole('menuitem', { name: 'Edit or retire' }).click();
      await press('Save');
      await dialog().waitFor({ state: 'detached' });
      await settled(page);
      expect(await table.innerText()).toBe(before);
      saved.push(title);
    }
    expect(saved.sort()).toEqual(WITH_EVERY_KIND_OF_FIELD);
    await expectAccessible(page);
  }, 120_000);

  it('renames the court everywhere at once', async () => {
    await page.getByRole('link', { name: 'Settings' }).click();
    await press('Edit settings');
    await dialog().getByLabel('Name').fill('Elm Municipal Court');
    await press('Save');

    await page.getByRole('banner').getByText('Elm Municipal Court').waitFor();
  });

  it('runs a query in GraphiQL, asking nothing of any other host', async () => {
    await page.goto('/graphql');
    await page.getByText('filedOn').waitFor();

    await page
      .getByRole('button', { name: /^(Run|Execute)/ })
      .first()
      .click();

    await page.getByText('"totalCount"').waitFor();
  });

  it('signs out', async () => {
    await press('Administrator');
    await page.getByRole('menuitem', { name: 'Sign out' }).click();

    await page.getByRole('heading', { name: 'Sign in' }).waitFor();
    await page.goto('/explorer');
    await page.getByRole('heading', { name: 'Sign in' }).waitFor();
  });
});

import type { Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import type { Page } from 'playwright-core';
import { expectAccessible, newPage, settled, signIn } from './support/browser';
import { addStaff, initCourt, STAFF_PASSWORD, startingAt } from './support/court';
import { Onlooker } from './support/onlooker';
import { serve } from './support/processes';

/** 23:30 on 9 March in Chicago. It is already the 10th in UTC, and the afternoon of it in Tokyo. */
const LATE_EVENING = '2026-03-10T04:30:00.000Z';

/** Types as a clerk would, with a tab character for each press of Tab. */
async function key(page: Page, text: string) {
  for (const [at, part] of text.split('\t').entries()) {
    if (at > 0) await page.keyboard.press('Tab');
    await page.keyboard.type(part);
  }
}

async function errorBeside(page: Page, label: string | RegExp) {
  const field = page.getByLabel(label).and(page.locator('[aria-invalid=true]')).first();
  const [describedBy] = (await field.getAttribute('aria-describedby'))!.split(' ');
  return page.locator(`[id="${describedBy}"]`).innerText();
}

const hasFocus = (page: Page, label: string) =>
  page.getByLabel(label).and(page.locator(':focus')).waitFor();

describeWithChromium('intake in a browser in Tokyo, on a server in UTC', () => {
  let admin: Api;
  let page: Page;

  const caseNumbered = async (text: string, fields: string) =>
    (
      await admin.query(
        `query ($text: String!) { searchCases(text: $text) { nodes { case { ${fields} } } } }`,
        { text },
      )
    ).searchCases.nodes[0].case;

  beforeAll(async () => {
    const { variables, token } = await initCourt();
    const { url } = await serve([], { ...variables, ...startingAt(LATE_EVENING) });
    admin = new Onlooker(url, token);
    await addStaff(admin, 'CLERK');
    page = await newPage(url, { timezoneId: 'Asia/Tokyo' });
    await signIn(page, 'clerk', STAFF_PASSWORD, '/cases');
    await settled(page);
  });

  it('keys a citation without the mouse, and dates its filing by the court’s clock', async () => {
    await page.keyboard.press('Alt+c');
    await hasFocus(page, 'Citation number');
    await expectAccessible(page);

    await key(
      page,
      'E0000001\thaddad\t-2\t230p\tMill Road at Third\t\tNúñez\tInés\t\t\t041290\tN555-0142\tZZ\tF\t',
    );
    await key(
      page,
      '12 Alder Court\t\tElm\tZZ\t00412\t7ABC123\tZZ\t2019\tVolvo\t\tGray\t\tspeeding\t48\t30\t\tSEATBELT',
    );
    await page.keyboard.press('Control+Enter');

    await page.getByText('Citation E0000001 is filed as 2026-TR-000001').waitFor();
    await hasFocus(page, 'Citation number');
    expect(
      await caseNumbered(
        'e0000001',
        'filedOn filedTime caption citation { offenceOn offenceTime officer { code } } participants { name party { birthDate } } charges { current { offence } circumstances { speed } }',
      ),
    ).toEqual({
      filedOn: '2026-03-09',
      filedTime: expect.stringMatching(/^23:3\d$/),
      caption: 'State v. Inés Núñez',
      citation: { offenceOn: '2026-03-07', offenceTime: '14:30', officer: { code: 'PD-12' } },
      participants: [
        { name: 'Inés Núñez', party: { birthDate: '1990-04-12' } },
        { name: 'ZZ 7ABC123', party: { birthDate: null } },
      ],
      charges: [
        { current: { offence: 'SPEED' }, circumstances: { speed: 48 } },
        { current: { offence: 'SEATBELT' }, circumstances: { speed: null } },
      ],
    });
  });

  it('shows that filing on the court’s day, in lists and in the register', async () => {
    await page.keyboard.press('Alt+l');
    expect(await page.getByRole('row', { name: /2026-TR-000001/ }).innerText()).toContain(
      '03/09/2026',
    );

    await page.keyboard.press('Control+k');
    await page.keyboard.type('tr-1');
    await page.keyboard.press('Enter');

    expect(await page.getByRole('row', { name: /Citation filed/ }).innerText()).toContain(
      '03/09/2026',
    );
    expect(await page.locator('main').innerText()).not.toContain('03/10/2026');
  });

  it('puts refusals beside their fields, keeps a draft, and reuses a person on record', async () => {
    await page.keyboard.press('Alt+c');
    await hasFocus(page, 'Citation number');
    await key(page, 'X12\thaddad\t2/30/26\t\t\t\tNunez\tInes');
    await page.keyboard.press('Control+Enter');
    expect(await errorBeside(page, 'Offense date')).toBe('Type a date as MM/DD/YYYY.');
    expect(await errorBeside(page, 'Violation 1')).toBe('Required.');
    await page.getByLabel('Offense date').fill('t');
    await page.getByLabel('Violation 1').fill('SPEED');
    await page.keyboard.press('Control+Enter');
    expect(await errorBeside(page, 'Citation number')).toContain('must look like E#######');
    await hasFocus(page, 'Citation number');
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type('E0000001');
    await page.getByText('This citation has already been entered, as 2026-TR-000001').waitFor();
    await page.getByRole('button', { name: 'Use Núñez, Inés' }).waitFor();
    await expectAccessible(page);

    await page.getByRole('link', { name: 'Cases', exact: true }).click();
    await page.getByRole('link', { name: 'Key a citation' }).click();
    await page.getByLabel('Citation number').fill('E0000002');
    await page.getByRole('button', { name: 'Use Núñez, Inés' }).waitFor();
    await page.getByLabel('First name').press('Alt+1');
    await page.getByText('On record: Núñez, Inés').waitFor();
    await page.keyboard.press('Control+Enter');

    await page.getByText('is filed as 2026-TR-000002').waitFor();
    const { searchParties } = await admin.query(
      '{ searchParties(text: "nunez") { nodes { party { cases { totalCount } } } } }',
    );
    expect(searchParties.nodes).toEqual([{ party: { cases: { totalCount: 2 } } }]);
  });

  it('keys a parking ticket against a plate alone', async () => {
    await hasFocus(page, 'Citation number');
    await key(page, 'E0000003\t\tt');
    await page.getByLabel('Plate', { exact: true }).fill('PRK 881');
    await page.getByLabel('Violation 1').fill('meter');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Control+Enter');

    await page.getByText('is filed as 2026-PK-000001').waitFor();
    expect(await caseNumbered('E0000003', 'caption')).toEqual({ caption: 'Parking: PRK 881' });
  });

  it('opens a civil case for a company, with its counsel', async () => {
    await admin.run('listAttorney', {
      court: 'ELM',
      newParty: { name: { first: 'Lena', last: 'Marsh' } },
      admission: { barNumber: '4471' },
    });
    await page.keyboard.press('Alt+n');
    expect(
      await page
        .getByRole('button', { name: 'Civil' })
        .click()
        .then(() => page.getByRole('button', { name: 'Juvenile' }).count()),
    ).toBe(0);
    await page.getByLabel('Opening paper').fill('compl');
    await page.keyboard.press('Tab');
    const plaintiff = page.getByRole('group', { name: 'Plaintiff' });
    await plaintiff.getByLabel('Counsel').selectOption('PRIVATE');
    await plaintiff.getByLabel('Attorney').fill('marsh');
    await page.getByRole('option', { name: /Marsh, Lena/ }).click();
    await plaintiff.getByLabel('Kind').selectOption('ORGANISATION');
    await plaintiff.getByLabel('Legal name').fill('Elm Feed & Seed');
    await page.getByRole('group', { name: 'Defendant' }).getByLabel('Last name').fill('Oyelaran');
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Open case' }).click();

    await page.waitForURL(/cases\/[\da-f-]{36}/);
    expect(
      await caseNumbered(
        '2026-CV-1',
        'caption representations { attorneyName } docket { nodes { code } }',
      ),
    ).toEqual({
      caption: 'Elm Feed & Seed v. Oyelaran',
      representations: [{ attorneyName: 'Lena Marsh' }],
      docket: { nodes: expect.arrayContaining([{ code: 'COMPLAINT' }]) },
    });
  });

  it('gives each of two defendants a case, with their own count', async () => {
    await page.goto('/cases/new?type=MIS');
    await page.getByLabel('Last name').fill('Abara');
    await page.getByRole('button', { name: /Add a party/ }).click();
    await page.getByLabel('Role').last().selectOption('DEFENDANT');
    await page.getByLabel('Last name').last().fill('Brandt');
    await page.getByLabel('Against').selectOption('Brandt');
    await page.getByLabel('Offense date').fill('3/1');
    await page.getByLabel(/^Offense \*/).fill('THEFT');
    await page.getByRole('button', { name: 'Open case' }).click();
    await page
      .getByRole('alert')
      .getByText('Give at least one charge for each defendant.')
      .or(page.getByText('Give at least one charge'))
      .first()
      .waitFor();

    await page.getByRole('button', { name: 'Add a count' }).click();
    await page.getByLabel('Against').last().selectOption('Abara');
    await page
      .getByLabel(/^Offense \*/)
      .last()
      .fill('TRESPASS');
    await page.getByRole('button', { name: 'Open case' }).click();

    await page.getByText('Opened 2026-CM-000001, 2026-CM-000002.').waitFor();
    expect(
      await caseNumbered(
        '2026-CM-2',
        'caption charges { current { offence } } links { case { caption } }',
      ),
    ).toEqual({
      caption: 'State v. Brandt',
      charges: [{ current: { offence: 'THEFT' } }],
      links: [{ case: { caption: 'State v. Abara' } }],
    });
  });

  it('records a declined filing with its reason', async () => {
    await page.goto('/cases/new?type=SMC');
    await page.getByRole('button', { name: 'Decline a filing' }).click();
    await page.getByLabel('Title on the papers').fill('Pike v. Rowe');
    await page.getByLabel('Offered by').fill('A. Pike');
    await page.getByLabel('Reason').fill('Over the small claims limit.');
    await expectAccessible(page);
    await page.keyboard.press('Control+Enter');

    await page.getByText('The filing is recorded as declined.').waitFor();
    const { declinedFilings } = await admin.query(
      '{ declinedFilings { nodes { reason author } } }',
    );
    expect(declinedFilings.nodes).toEqual([
      { reason: 'Over the small claims limit.', author: 'Test clerk' },
    ]);
  });

  it('enters nothing twice when an answer is lost and the clerk reloads and tries again', async () => {
    await page.goto('/citations/new');
    await hasFocus(page, 'Citation number');
    await key(page, 'E0000004\tPD-12\tt\t\t\t\tQuill');
    await page.getByLabel('Violation 1').fill('SPEED');
    await page.keyboard.press('Tab');
    let isLost = true;
    await page.route('/graphql', async (route) => {
      if (!isLost || !route.request().postData()?.includes('enterCitation'))
        return route.fallback();
      isLost = false;
      await route.fetch();
      return route.abort();
    });
    await page.keyboard.press('Control+Enter');
    await page.getByText('The server could not be reached').waitFor();
    await page.reload();
    await hasFocus(page, 'Citation number');

    await page.keyboard.press('Control+Enter');

    await page.getByText('is filed as 2026-TR-000003').waitFor();
    expect(
      (await admin.query('{ cases(partyName: "quill") { totalCount } }')).cases.totalCount,
    ).toBe(1);
  });
});

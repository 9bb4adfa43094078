import { testProfile, type Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { settled } from './support/browser';
import { CaseScreen, serveCourt, shows } from './support/case-screen';
import { initCourt, misdemeanour, openCase } from './support/court';

/** No number that begins 000 has ever been issued. */
const SSN = '000-12-3456';

describeWithChromium('what a desk offers, and what it leaves behind', () => {
  let admin: Api;
  let screen: CaseScreen;
  let opened: { id: string; number: string };

  beforeAll(async () => {
    const profile = testProfile();
    const civilClerk = {
      code: 'CIVIL_CLERK',
      name: 'Civil clerk',
      caseTypes: ['CIV'],
      permissions: ['VIEW_CASES', 'OPEN_CASES'],
    };
    const tables = { ...profile.tables, roles: [civilClerk] };
    admin = await serveCourt(await initCourt({}, { ...profile, tables } as typeof profile));
    const newParty = { name: { last: 'Whitlock' }, identifiers: [{ type: 'SSN', value: SSN }] };
    opened = await openCase(
      admin,
      misdemeanour('Whitlock', { participants: [{ role: 'DEFENDANT', newParty }] }),
    );
    screen = await CaseScreen.of(admin, 'SUPERVISOR');
  });

  it('keeps a personal number out of the address, and says so where the link is opened', async () => {
    const { page } = screen;
    const addresses: string[] = [];
    await screen.open(opened);
    await page.keyboard.press('/');
    await page.keyboard.type(SSN);
    await page.keyboard.press('Enter');
    await shows(screen.rows('Parties'), 'Whitlock');
    await page.reload();
    await shows(screen.rows('Parties'), 'Whitlock');
    addresses.push(page.url());

    await page.goto('/cases?identifier=none');
    await shows(screen.main, '0 cases');
    await screen.fill({ 'License, plate or other identifier': SSN }, screen.main);
    await screen.press('Find cases');
    await shows(screen.rows('Cases'), opened.number);
    addresses.push(page.url());

    const otherTab = await page.context().newPage();
    for (const address of addresses) {
      expect(address).not.toContain('-3456');
      await otherTab.goto(address);
      await shows(otherTab.getByRole('main'), 'never put in a link');
    }
    await otherTab.close();
  });

  it('clears every tab at sign-out', async () => {
    const otherTab = await screen.page.context().newPage();
    await otherTab.goto(`/cases/${opened.id}`);
    await settled(otherTab);

    await screen.page.getByRole('button', { name: 'Test supervisor' }).click();
    await screen.page.getByRole('menuitem', { name: 'Sign out' }).click();

    await otherTab.getByRole('heading', { name: 'Sign in' }).waitFor();
    expect(await otherTab.locator('body').innerText()).not.toContain('Whitlock');
  });

  it('files a juvenile clerk’s citation as a juvenile case', async () => {
    const clerk = await CaseScreen.of(admin, 'JUVENILE_CLERK');
    await clerk.page.getByRole('link', { name: 'Key a citation' }).click();
    await clerk.page.getByLabel('Citation number').and(clerk.page.locator(':focus')).waitFor();

    await clerk.page.keyboard.type('E0000004');
    for (const keyed of ['PD-12', 't', '', '', '', 'Quill']) {
      await clerk.page.keyboard.press('Tab');
      await clerk.page.keyboard.type(keyed);
    }
    await clerk.page.getByLabel('Violation 1').fill('SPEED');
    await clerk.page.keyboard.press('Tab');
    await clerk.page.keyboard.press('Control+Enter');

    await shows(clerk.main, 'is filed as 2026-JV-000001');
  });

  it('offers no citation to a clerk who opens only civil cases', async () => {
    const { page } = await CaseScreen.of(admin, 'CIVIL_CLERK');
    await page.goto('/');
    await settled(page);

    expect(await page.getByRole('link', { name: 'Open a case' }).count()).toBe(2);
    expect(await page.getByRole('link', { name: 'Key a citation' }).count()).toBe(0);
  });
});

import type { Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible } from './support/browser';
import { CaseScreen, shows } from './support/case-screen';
import { serveMoneyCourt, ticket, type Ticket } from './support/money';

describeWithChromium('a warrant, in a browser', () => {
  let admin: Api;
  let screen: CaseScreen;
  let cited: Ticket;

  beforeAll(async () => {
    admin = await serveMoneyCourt();
    screen = await CaseScreen.of(admin, 'SUPERVISOR');
    cited = await ticket(admin, 'Whitlock');
  });

  it('is issued from the case, and then shows wherever the person does', async () => {
    const other = await ticket(admin, cited);
    await screen.open(cited);
    await screen.choose('More', 'Issue a warrant');
    await screen.save({
      Type: 'Bench',
      Reason: 'Failed to appear.',
      'Signed by': 'Judge Ada',
      Bail: '250',
    });
    await shows(screen.status, 'Inactive');

    for (const path of [
      `/cases/${other.id}`,
      `/parties/${cited.partyId}`,
      '/search?q=whitlock',
      '/cases',
    ]) {
      await screen.page.goto(path);
      await screen.main.locator('.tone-critical', { hasText: 'Active warrant' }).first().waitFor();
    }
    await screen.page.goto(`/cashier?case=${other.id}`);
    await screen.fill({ 'Starting cash': '0' }, screen.main);
    await screen.press('Open till');
    await shows(screen.main.getByRole('alert'), 'Active warrant for Dana Whitlock');
  });

  it('is checked afresh each time, and recalled from the check', async () => {
    const verdict = screen.main.getByRole('alert');
    await screen.page.goto('/warrants');
    await screen.page.getByLabel('Warrant number').fill('1');
    await screen.press('Check');
    await shows(verdict, 'Warrant 1 for Dana Whitlock is active.');
    await expectAccessible(screen.page);

    await admin.run('holdWarrant', { caseId: cited.id, number: 1, reason: 'In hospital.' });
    await screen.press('Check');
    await shows(verdict, 'was held on 03/10/2026. It allows no arrest.');
    await screen.press('Recall');
    await screen.save({ Reason: 'Appeared.' });

    await shows(verdict, 'was recalled');
    await screen.open(cited, '/warrants');
    await shows(screen.panel('Bench warrant 1'), 'Issued', 'Held', 'Recalled', 'Bail $250.00');
    await shows(screen.status, 'Pending');
  });
});

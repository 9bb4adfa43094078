import type { Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible } from './support/browser';
import { CaseScreen, shows } from './support/case-screen';
import { serveMoneyCourt, ticket, type Ticket } from './support/money';

describeWithChromium('bail, in a browser', () => {
  let admin: Api;
  let screen: CaseScreen;
  let cited: Ticket;

  beforeAll(async () => {
    admin = await serveMoneyCourt();
    screen = await CaseScreen.of(admin, 'SUPERVISOR');
    cited = await ticket(admin, 'Whitlock');
  });

  it('is ordered for two cases, posted by a bondsman, and forfeited from the list', async () => {
    const other = await ticket(admin, cited);
    await screen.open(cited, '/bail');
    await screen.press('Record custody');
    await screen.save({ Jail: 'County Jail' });
    await screen.press('Order bail');
    await screen.save({
      Amount: '500',
      Judge: 'Judge Ada',
      'The same amount also covers': [other.number],
    });

    await screen.open(other, '/bail');
    await shows(screen.panel('Alerts'), 'Dana Whitlock is in custody at County Jail.');
    await screen.press('Record a bond');
    await screen.save({ Bondsman: 'Ace', 'They have been released from custody': true });
    await shows(screen.panel('Bond 1 · Surety bond'), 'In force', '$500.00', cited.number);
    await screen.choose('Update bond 1', 'Start forfeiture');
    await screen.save({ Reason: 'Did not appear.' });
    await expectAccessible(screen.page);

    await screen.page.goto('/bonds?show=DEFAULTED');
    await shows(screen.row('Bonds', 'Ace Bail Bonds'), 'Due 06/08/2026');
    await expectAccessible(screen.page);
    await screen.choose('Actions for bond 1', 'Forfeit');
    await screen.save({ Reason: 'No cause shown.', Amount: '200' });
    await screen.page.goto('/bonds/bondsmen');
    await shows(screen.row('Bondsmen', 'Ace Bail Bonds'), '$200.00');
  });

  it('takes a relative’s cash, and applies it with their consent', async () => {
    await screen.page.goto('/cashier');
    await screen.fill({ 'Starting cash': '0' }, screen.main);
    await screen.press('Open till');
    await screen.page.getByRole('button', { name: 'Open till' }).waitFor({ state: 'detached' });
    await screen.open(await ticket(admin, 'Plover'), '/bail');
    await screen.press('Take a cash bond');
    await screen.send({ Amount: '90', 'Handed over': '100', Depositor: 'Gail Godwit' });
    await shows(screen.dialog, 'Give $10.00 change.');
    await screen.press('Done');
    await screen.press('Apply to debts');
    await screen.save({ 'How Gail Godwit consented': 'On the form.', Reason: 'Ordered.' });
    await shows(screen.panel('Bond 2 · Cash bond'), 'Held$40.00', 'Applied$50.00');
  });
});

import type { Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible } from './support/browser';
import { CaseScreen, shows } from './support/case-screen';
import { serveMoneyCourt, ticket, type Ticket } from './support/money';

describeWithChromium('notices and orders, in a browser', () => {
  let admin: Api;
  let screen: CaseScreen;
  let cited: Ticket;

  beforeAll(async () => {
    admin = await serveMoneyCourt();
    const permissions = ['VIEW_CASES', 'FILE_ENTRIES', 'SIGN_ORDERS', 'EDIT_PROFILE'];
    await admin.run('setStaffRole', {
      court: 'ELM',
      row: { code: 'CHIEF', name: 'Chief judge', permissions },
    });
    screen = await CaseScreen.of(admin, 'CHIEF');
    const newParty = { name: { first: 'José', last: 'Peña' }, addresses: [{ line1: '1 Elm St' }] };
    cited = await ticket(admin, 'Peña', { defendant: { newParty } });
  });

  it('drafts an order with its text changed, has it signed, mails it and checks it', async () => {
    await screen.open(cited, '/papers');
    await screen.press('Draft a notice or order');
    await screen.fill({ Template: 'Order of release', Conditions: 'No driving.' });
    await shows(screen.dialog.getByRole('article'), 'José Peña', 'No driving.');
    await screen.press('Edit the text');
    await screen.save({ 'Paragraph 2': 'Release him at noon.' });

    await screen.page.goto('/papers/orders');
    await screen.press('Review and sign');
    await shows(screen.dialog, 'Release him at noon.', 'No driving.');
    await screen.save();

    await screen.main.getByRole('link', { name: 'To mail' }).click();
    await screen.main.getByLabel('Tick all').check();
    await expectAccessible(screen.page);
    const batch = await screen.main
      .getByRole('link', { name: 'Print 1 paper' })
      .getAttribute('href');
    expect((await admin.get(batch!)).headers.get('content-type')).toBe('application/pdf');
    await screen.press('Mark as mailed');
    await screen.save();
    await shows(screen.main, 'Nothing is waiting to be sent.');

    await screen.open(cited, '/papers');
    await shows(screen.row('Issued papers', 'José Peña'), 'Served', 'mail');
    await expectAccessible(screen.page);
    const [code] = /\w{4}-\w{4}-\w{4}/.exec(await screen.panel('Issued').innerText())!;
    await screen.page.goto('/papers/check');
    await screen.page.getByLabel('Code under the signature').fill(code);
    await screen.press('Check');
    await shows(screen.main, 'signed this electronically', 'Release him at noon.');
  });

  it('previews a template as it is typed, and refuses an unknown field beside it', async () => {
    await screen.page.goto('/profile/templates');
    await screen.choose('Change ORDER', 'Edit or retire');
    await screen.send({ 'English text': 'Dear {{nmae}}' });
    await shows(screen.errorBeside('English text'), 'There is no field {{nmae}}');
    await screen.fill({ 'English text': 'Dear ' });
    await screen.dialog.getByLabel('Insert').first().selectOption('{{name}}');
    await shows(screen.dialog.getByRole('article').first(), 'Dear [name]');
    await screen.save();
  });
});

import { testProfile, type Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible } from './support/browser';
import { CaseScreen, serveCourt, shows } from './support/case-screen';
import { initCourt, misdemeanour, openCase } from './support/court';

const REGISTER = 'Register of actions';

describeWithChromium('related cases on the case page', () => {
  let admin: Api;
  let screen: CaseScreen;

  const openPair = async () => [
    await openCase(admin, misdemeanour('Abara')),
    await openCase(admin, misdemeanour('Birch')),
  ];

  beforeAll(async () => {
    const court = await initCourt();
    await initCourt(court.variables, testProfile('OAK'));
    admin = await serveCourt(court);
    screen = await CaseScreen.of(admin, 'SUPERVISOR');
  });

  it('links cases, files in and disposes of both, and reads them as one register', async () => {
    const [first, second] = await openPair();
    const both = `2 cases: ${first.number}, ${second.number}.`;
    await screen.open(first, '/related');
    await screen.press('Link cases');
    await screen.save({ 'Link with': second.number, Relationship: 'Co-defendant' });
    await shows(screen.rows('Cases'), 'Co-defendant', second.number);

    await screen.press('File in several');
    await screen.fill({
      'Group code': 'Arraignment held',
      'Entry type': 'Order',
      Text: 'No contact.',
      Cases: [second.number],
    });
    await shows(screen.dialog.getByRole('status'), both);
    await screen.save();
    for (const { number } of [first, second])
      for (const title of ['Hearing held', 'Advised of rights', 'No contact.'])
        await shows(screen.row(REGISTER, number), title);
    await expectAccessible(screen.page);

    await screen.press('Dispose together');
    await screen.fill({ Disposition: 'Dropped by the prosecutor', Cases: [second.number] });
    await shows(screen.dialog.getByRole('status'), both);
    await screen.save();
    await shows(screen.status, 'Disposed');
    await shows(screen.rows('Cases'), 'Disposed');

    await screen.page.getByRole('link', { name: 'Print view' }).click();
    await shows(screen.main, 'State v. Dana Abara', 'State v. Dana Birch', 'End of register');
    await screen.page.getByRole('link', { name: 'Back' }).click();
    await screen.choose(`Actions for ${second.number}`, 'End the link');
    await screen.save({ Reason: 'Unrelated after all.' });
    await shows(screen.panel('Related cases'), 'No case is linked to this one.');
  });

  it('warns before consolidating, carries entries to the child, and undoes it', async () => {
    const [parent, child] = await openPair();
    await screen.open(parent, '/related');
    await screen.press('Consolidate');
    await screen.save(
      { 'Cases to follow it': child.number, Reason: 'One trial.' },
      'This changes 2 cases.',
    );
    await screen.press('File in several');
    await shows(screen.dialog.getByRole('status'), `${parent.number}, ${child.number}.`);
    await screen.save({ 'Entry type': 'Order' });

    await screen.rows('Cases').getByRole('link', { name: child.number }).click();
    await shows(screen.panel('Alerts'), 'Consolidated under another case.');
    await shows(screen.rows(REGISTER).first(), 'Order', `Carried from ${parent.number}`);
    await screen.tab('Related');
    await screen.choose(`Actions for ${parent.number}`, 'Undo consolidation');
    await screen.save({ Reason: 'Separate trials.' }, `${child.number} will stop receiving`);
    await shows(screen.panel('Related cases'), 'No case is linked to this one.');
  });

  it('severs a count into a new case', async () => {
    const charges = ['THEFT', 'TRESPASS'].map((offence) => ({ offence, offenceOn: '2026-01-15' }));
    await screen.open(await openCase(admin, misdemeanour('Corvin', { charges })));
    await screen.choose('More', 'Sever into a new case');
    await screen.save(
      { 'Counts that move.*': ['Trespass'], Reason: 'Unrelated conduct.' },
      'This opens a new case',
    );
    await shows(screen.row('Charges', 'Trespass'), 'Severed 03/10/2026');
    await screen.tab('Related');
    await shows(screen.rows('Cases'), 'Severed from this case', 'Trespass');
  });

  it('sends a case to another court and takes it back', async () => {
    await screen.open(await openCase(admin, misdemeanour('Dunmore')), '/related');
    await screen.press('Send to another court');
    await screen.save({
      'Disposition here, once accepted': 'Transferred',
      'Bail status': 'Released',
      Reason: 'Venue.',
    });
    await shows(screen.rows('Transfers'), 'OAK Test Court', 'Bail: Released', 'Waiting');
    await screen.press('Withdraw the transfer');
    await screen.save({ Reason: 'Sent too soon.' });
    await shows(screen.rows('Transfers'), 'Withdrawn 03/10/2026', 'Sent too soon.');
  });

  it('renumbers a run of cases after listing each change', async () => {
    const [first, second] = await openPair();
    await screen.open(first, '/details');
    await screen.press('Correct number');
    await screen.save(
      {
        'New number': '2025-CM-000099',
        Reason: 'Wrong year.',
        'Further cases, for a run': second.number,
      },
      `${first.number} becomes 2025-CM-000099; ${second.number} becomes 2025-CM-000100.`,
    );
    await shows(screen.panel('Case'), `Former numbers${first.number}`);
    expect(await screen.page.title()).toBe('2025-CM-000099 · Courtroll');
  });
});

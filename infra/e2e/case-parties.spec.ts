import type { Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible } from './support/browser';
import { CaseScreen, serveCourt, shows } from './support/case-screen';
import { misdemeanour, openCase } from './support/court';

describeWithChromium('parties on the case page, and who may see them', () => {
  let admin: Api;
  let supervisor: CaseScreen;
  let clerk: CaseScreen;

  beforeAll(async () => {
    admin = await serveCourt();
    supervisor = await CaseScreen.of(admin, 'SUPERVISOR');
    clerk = await CaseScreen.of(admin, 'CLERK');
  });

  it('keeps a victim’s details, and withholds the victim from a clerk', async () => {
    const opened = await openCase(admin);
    await supervisor.open(opened);
    await supervisor.press('Add participant');
    await supervisor.save({
      Role: 'Victim',
      'Last name': 'Marsh',
      'First name': 'Ida',
      'Languages needed': 'Spanish,ASL',
      'Under 18': true,
    });
    await shows(supervisor.row('Parties', 'V-1'), 'Ida Marsh', 'Confidential');
    await shows(supervisor.row('Register of actions', 'Participant added'), 'Concerns V-1');
    expect(await supervisor.panel('Register of actions').innerText()).not.toContain('Marsh');
    await supervisor.tab('Parties');
    const details = supervisor.panel('Victim: Ida Marsh (V-1)');
    await shows(details, 'Under 18Yes', 'Spanish, ASL');

    await clerk.open(opened, '/parties');
    await shows(clerk.row('Parties', 'V-1'), 'Withheld');
    await shows(clerk.panel('Alerts'), 'Part of this record is withheld from you.');
    expect(await clerk.main.innerText()).not.toMatch(/Marsh|Spanish/);
    await clerk.tab('Summary');
    expect(await clerk.main.innerText()).not.toContain('Marsh');

    await supervisor.press('Edit victim details');
    await supervisor.save({ 'Languages needed': '', 'Under 18': false });
    await shows(details, 'Under 18No');
    expect(await details.innerText()).not.toContain('Spanish');
  });

  it('shows a clerk the same page for a juvenile case as for one that does not exist', async () => {
    const child = { role: 'CHILD', newParty: { name: { first: 'Remy', last: 'Voss' } } };
    const juvenile = await openCase(admin, {
      court: 'ELM',
      caseType: 'JUV',
      participants: [child],
    });
    await supervisor.open(juvenile);
    await shows(supervisor.panel('Alerts').getByRole('alert'), 'Non-public case.');
    await expectAccessible(supervisor.page);
    await supervisor.open(juvenile, '/print');
    await shows(supervisor.main, 'Non-public record.');

    for (const [target, within] of [
      [juvenile, ''],
      [juvenile, '/print'],
      [{ id: '00000000-0000-4000-8000-000000000000' }, ''],
      [{ id: 'nonsense' }, ''],
    ] as const) {
      await clerk.open(target, within);
      expect(await clerk.main.innerText()).toMatch(/^Not found\s+There is no such case/);
    }
  });

  it('offers a role only what it may do', async () => {
    const opened = await openCase(admin, misdemeanour('Abara'));
    await clerk.open(opened);
    await clerk.press('Actions for entry 2');
    await clerk.page.getByRole('menu').waitFor();
    expect(await clerk.page.getByRole('menuitem').allInnerTexts()).toEqual(['Attach files']);
    await clerk.page.keyboard.press('Escape');
    await clerk.page.getByRole('menu').waitFor({ state: 'detached' });
    await clerk.press('More');
    await clerk.page.getByRole('menu').waitFor();
    expect(await clerk.page.getByRole('menuitem').allInnerTexts()).toEqual([
      'File several entries',
      'Assign judge',
      'Draw a judge',
      'Record a recusal',
      'Add outside number',
      'Edit caption',
      'Link cases',
      'Record an appeal',
    ]);

    const cashier = await CaseScreen.of(admin, 'CASHIER');
    await cashier.open(opened);
    await shows(cashier.rows('Charges'), 'Theft');
    expect(await cashier.main.getByRole('button').count()).toBe(0);
  });

  it('enters and ends appearances, keeping their history', async () => {
    await admin.run('listAttorney', {
      court: 'ELM',
      newParty: { name: { first: 'Lena', last: 'Ortiz' } },
      admission: { barNumber: '1001' },
    });
    await clerk.open(await openCase(admin, misdemeanour('Birch')));
    await clerk.press('Enter appearance');
    await clerk.save({ 'Appears as': 'Public defender', Attorney: 'Ortiz' });
    await shows(clerk.row('Parties', 'D-1'), 'Lena Ortiz (public defender)');
    await clerk.choose('Actions for D-1', 'End representation by Lena Ortiz');
    await clerk.save({ Reason: 'Conflict of interest.' });
    await clerk.choose('Actions for D-1', 'Enter appearance');
    await clerk.save({ 'Appears as': 'Self-represented' });
    await shows(clerk.row('Parties', 'D-1'), 'Self-represented');
    await clerk.press('Enter appearance');
    await clerk.save({ 'Appears as': 'Prosecutor', Attorney: 'Ortiz' });
    await shows(clerk.panel('Parties'), 'ProsecutorLena Ortiz');

    await clerk.tab('Parties');
    await shows(
      clerk.row('Counsel', 'Public defender'),
      'Dana Birch (D-1)',
      'Conflict of interest.',
    );
  });

  it('stops withholding a defendant who was withheld by order', async () => {
    const newParty = { name: { first: 'Noor', last: 'Quayle' } };
    const participants = [{ role: 'DEFENDANT', newParty, confidential: true }];
    const opened = await openCase(admin, misdemeanour('Quayle', { participants }));
    await supervisor.open(opened);
    await supervisor.choose('Actions for D-1', 'Stop withholding');
    await supervisor.save({ Reason: 'The order has lapsed.' });

    await clerk.open(opened);
    await shows(clerk.rows('Parties'), 'Noor Quayle');
  });

  it('adds and removes a vehicle, and moves a case to the right person', async () => {
    await supervisor.open(await openCase(admin, misdemeanour('Corvin')), '/parties');
    await supervisor.press('Add participant');
    await supervisor.save({ 'Last name': 'Keyed too soon', Role: 'Vehicle', Plate: '7ABC123' });
    await supervisor.choose('Actions for VEH-1', 'Remove from the case');
    await supervisor.save({ Reason: 'Not involved.' });
    await shows(
      supervisor.row('Parties', 'VEH-1'),
      '7ABC123',
      'Removed 03/10/2026',
      'Not involved.',
    );

    await supervisor.choose('Actions for D-1', 'Correct who this is');
    await supervisor.save({
      'Last name': 'Eastman',
      'First name': 'Rae',
      'Birth date': '4/12/90',
      Reason: 'Fingerprints.',
    });
    await shows(supervisor.row('Parties', 'D-1'), '04/12/1990');
    await shows(supervisor.page.getByRole('heading', { level: 1 }), 'State v. Rae Eastman');
    expect(
      await supervisor.page.getByRole('link', { name: 'Rae Eastman' }).getAttribute('href'),
    ).toMatch(/^\/parties\/.+/);
  });
});

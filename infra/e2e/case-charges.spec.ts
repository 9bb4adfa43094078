import type { Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible } from './support/browser';
import { CaseScreen, serveCourt, shows } from './support/case-screen';
import { misdemeanour, openCase } from './support/court';

describeWithChromium('charges on the case page', () => {
  let admin: Api;
  let screen: CaseScreen;

  const count = (offence: string) => screen.row('Charges', offence);

  beforeAll(async () => {
    admin = await serveCourt();
    screen = await CaseScreen.of(admin, 'CLERK');
  });

  it('traces a count through amendment, pleas and verdict', async () => {
    await screen.open(await openCase(admin));
    await screen.press('Add count');
    await screen.save({ Offense: 'Burglary', Place: '4 Mill Road', Injury: true });
    await shows(count('Burglary'), 'Lead', 'Felony', 'offense of 01/15/2026');

    await screen.choose('Actions for count 2', 'Amend or reduce');
    await screen.save({ 'New offense': 'Trespass', Change: 'Reduced', Reason: 'By agreement.' });
    await shows(count('Theft'), 'Lead');
    await screen.press('Enter plea');
    await screen.save({ Plea: 'No contest' });
    await screen.choose('Actions for count 2', 'Withdraw plea');
    await screen.save({ Reason: 'Leave granted.' });
    await screen.choose('Actions for count 2', 'Record verdict');
    await screen.save({ Verdict: 'Not guilty', 'Found by': 'The judge' });
    await shows(count('Theft'), 'No contest');
    expect(await count('Trespass').innerText()).not.toContain('No contest');

    await screen.tab('Charges');
    await shows(
      screen.panel('Count 2: Trespass'),
      '4 Mill Road',
      'Injury',
      'Burglary',
      'By agreement.',
      'Leave granted.',
    );
    expect(
      await screen.rows('History of count 2').locator('td:nth-child(2)').allInnerTexts(),
    ).toEqual(['Charge filed', 'Charge reduced', 'Plea', 'Plea withdrawn', 'Finding of the court']);
  });

  it('sentences with the disposition, and is pending again once that is vacated', async () => {
    const victim = { role: 'VICTIM', newParty: { name: { last: 'Marsh' } } };
    await screen.open(
      await openCase(
        admin,
        misdemeanour('Abara', { participants: [...misdemeanour('Abara').participants, victim] }),
      ),
    );
    await screen.press('Dispose and sentence');
    await screen.fill({ Disposition: 'Guilty by plea', Term: 'Fine', Amount: '99' });
    await screen.fill({ Term: 'Custody' });
    await screen.addRow('term', { Term: 'Restitution', Amount: '19.99', To: 'Name withheld' });
    await screen.send();
    await shows(screen.errorBeside('Days'), 'Custody needs a length.');
    await screen.save({ Days: '30' });
    await shows(
      count('Theft'),
      'Guilty by plea',
      'Custody 30 days',
      'Restitution $19.99 to Name withheld (V-1)',
    );
    await shows(screen.status, 'Disposed');

    await screen.choose('Actions for count 1', 'Change sentence');
    await screen.press('Remove term 1');
    await screen.addRow('term', { Term: 'Probation', Months: '6' });
    await screen.save({ Reason: 'On review.' });
    expect(await count('Theft').locator('td').nth(5).innerText()).toBe(
      'Restitution $19.99 to Name withheld (V-1)\nProbation 6 months',
    );

    await screen.choose('Actions for count 1', 'Vacate disposition');
    await screen.save({ Reason: 'The plea was not voluntary.' });
    await shows(screen.status, 'Pending');
    expect(await count('Theft').innerText()).not.toMatch(/Guilty|Probation/);
    await screen.tab('Charges');
    await shows(
      screen.row('History of count 1', 'Guilty by plea'),
      'Vacated 03/10/2026: The plea was not voluntary.',
    );
    await shows(screen.row('History of count 1', 'Custody 30 days'), 'No longer in force');
  });

  it('lists what blocks closing, then closes, completes and reopens', async () => {
    const charges = ['THEFT', 'TRESPASS'].map((offence) => ({ offence, offenceOn: '2026-01-15' }));
    await screen.open(await openCase(admin, misdemeanour('Birch', { charges })));
    await screen.press('Dispose and sentence');
    await screen.save({ Disposition: 'Guilty at bench trial' });
    await shows(count('Theft'), 'Awaits sentence');
    await screen.choose('Change status', 'Close the case');
    await shows(screen.dialog, 'Count 1 has no sentence.', 'Count 2 has no sentence.');
    await expectAccessible(screen.page, '[role=dialog]');
    await screen.press('Back to the case');

    await screen.choose('Actions for count 1', 'Enter sentence');
    await screen.save({
      'Sentence Dana Birch .* on': 'All their counts',
      Term: 'Community service',
      Hours: '40',
    });
    await shows(count('Theft'), 'Community service 40 hours', 'On counts 1, 2 together');
    await shows(count('Trespass'), 'Together with count 1');

    await screen.choose('Change status', 'Close the case');
    await screen.save({ 'Closed because': 'All matters decided' });
    await shows(screen.status, 'Closed');
    expect(await screen.page.getByRole('button', { name: 'Add count' }).count()).toBe(0);
    await screen.press('File an entry');
    await screen.save({ 'Entry type': 'Correspondence' }, 'Filing does not reopen a case.');
    await screen.choose('Change status', 'Mark completed');
    await screen.save();
    await shows(screen.status, 'Completed');
    await screen.choose('Change status', 'Reopen');
    await screen.save({ Reason: 'Remanded.' });
    await screen.tab('Details');
    expect(await screen.rows('Status history').locator('td:nth-child(2)').allInnerTexts()).toEqual([
      'Pending',
      'Disposed',
      'Closed',
      'Completed',
      'Pending',
    ]);
  });

  it('refuses a form that was opened before someone else changed the count', async () => {
    const opened = await openCase(admin, misdemeanour('Corvin'));
    await screen.open(opened);
    await screen.press('Enter plea');
    await screen.fill({ Plea: 'No contest' });
    const { charges } = (
      await admin.query('query ($id: ID!) { case(id: $id) { charges { id } } }', { id: opened.id })
    ).case;
    await admin.run('amendCharge', {
      caseId: opened.id,
      chargeId: charges[0].id,
      offence: 'BURGLARY',
      reason: 'New evidence.',
    });

    await screen.send();
    await shows(
      screen.dialog.getByRole('alert'),
      'Someone changed this count after you opened this form.',
    );
    await shows(screen.dialog, 'Count 1: Burglary');
    // The page behind has caught up, which must not make the old form acceptable.
    await Promise.all([
      screen.page.waitForResponse(
        (response) => response.request().postData()?.includes('enterPlea') === true,
      ),
      screen.send(),
    ]);
    await screen.press('Cancel');
    await screen.open(opened);
    expect(await count('Burglary').innerText()).not.toContain('No contest');
  });
});

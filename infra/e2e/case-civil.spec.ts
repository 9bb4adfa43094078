import type { Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible } from './support/browser';
import { CaseScreen, serveCourt, shows } from './support/case-screen';
import { openCase } from './support/court';

const LAWSUIT = {
  court: 'ELM',
  caseType: 'CIV',
  category: 'DEBT',
  filedOn: '2026-02-02',
  participants: [
    { role: 'PLAINTIFF', newParty: { name: { organisation: 'Alder Supply' } } },
    { role: 'DEFENDANT', newParty: { name: { first: 'Joss', last: 'Penn' } } },
  ],
};

describeWithChromium('a civil case on the case page', () => {
  let admin: Api;
  let screen: CaseScreen;

  beforeAll(async () => {
    admin = await serveCourt();
    screen = await CaseScreen.of(admin, 'SUPERVISOR');
  });

  it('enters, amends, satisfies and vacates a judgment', async () => {
    await screen.open(await openCase(admin, LAWSUIT), '/charges');
    await screen.press('Enter judgment');
    await screen.fill({ 'In favor of': ['Alder'], Against: ['Penn'], Amount: '1,200.50' });
    await screen.addRow('award', { Award: 'Other relief', Relief: 'Return the ladder' });
    await screen.save({ 'Ends the case as': 'Default judgment' });
    const judgment = screen.rows('Judgments');
    await shows(
      judgment,
      'For Alder Supply (P-1) against Joss Penn (D-1): Principal $1,200.50; Return the ladder',
      'Unsatisfied',
    );
    await shows(screen.status, 'Disposed');

    await screen.choose('Actions for judgment 1', 'Amend');
    await screen.addRow('award', { Award: 'Costs', Amount: '95' });
    await screen.save({ Reason: 'Costs taxed.' });
    await screen.choose('Actions for judgment 1', 'Record satisfaction');
    await screen.send({ 'Amount satisfied': '2000' });
    await shows(screen.errorBeside('Amount satisfied'), 'Only $1,295.50 is outstanding.');
    await screen.save({ 'Amount satisfied': '295.50' });
    await shows(judgment, '$1,295.50', '$1,000.00', 'Partly satisfied');

    await screen.choose('Actions for judgment 1', 'Vacate');
    await screen.save({ Reason: 'Never served.' });
    await shows(screen.status, 'Pending');
    await screen.tab('Judgments');
    await shows(screen.row('History of judgment 1', 'Entered'), 'No longer in force');
    await shows(
      screen.row('History of judgment 1', 'Amended'),
      'Costs taxed.',
      'Vacated 03/10/2026: Never served.',
    );
  });

  it('stays a case, resumes it, and disposes of one issue and then the whole', async () => {
    await screen.open(await openCase(admin, LAWSUIT));
    await screen.choose('Change status', 'Place inactive');
    await screen.save({ Reason: 'Bankruptcy stay.', Date: '-3' });
    await shows(screen.status, 'Inactive for 3 days');
    await shows(screen.panel('Alerts'), 'Bankruptcy stay.');
    await screen.choose('Change status', 'Reactivate');
    await screen.save({ Reason: 'Stay lifted.' });

    await screen.press('Dispose of the case');
    await screen.save({ Disposition: 'Dismissed', 'Only this claim or issue': 'Late fees' });
    await shows(screen.rows('Dispositions'), 'Late fees', 'Dismissed');
    await shows(screen.status, 'Pending');
    await screen.press('Dispose of the case');
    await screen.save({ Disposition: 'Settled' });
    await shows(screen.status, 'Disposed');
  });

  it('follows an appeal, and indexes the record without its struck entries', async () => {
    const opened = await openCase(admin, LAWSUIT);
    const mistake = { caseId: opened.id, code: 'LETTER', text: 'Meant for another case.' };
    const { number } = await admin.run('fileDocketEntry', mistake, { select: 'number' });
    await admin.run('strikeDocketEntry', { caseId: opened.id, number, reason: 'Wrong case.' });
    await screen.open(opened, '/appeals');
    await screen.press('Record an appeal');
    await screen.save({
      Appellant: 'Joss Penn',
      'Court appealed to': 'Court of Appeals',
      'Filed on': '2/20/26',
    });
    await screen.press('Order transcript');
    await screen.save({
      'Hearing or trial': 'Bench trial',
      'Ordered on': '2/21/26',
      'Due on': '3/1/26',
    });
    await shows(screen.rows('Transcripts'), 'Bench trial', 'Overdue');
    await screen.press('File transcript');
    await screen.save();
    await shows(screen.rows('Transcripts'), '03/10/2026');
    await screen.press('Update the appeal');
    await screen.save({ Now: 'Record sent', 'Appellate case number': 'A-26-17' });
    await shows(screen.panel('Appeal to Court of Appeals'), 'Record sent', 'A-26-17');
    await expectAccessible(screen.page);

    await screen.page.getByRole('link', { name: 'Index of the record' }).click();
    await shows(
      screen.main,
      'Index of the record on appeal',
      'A-26-17',
      'Notice of appeal',
      'Transcript filed',
    );
    expect(await screen.main.innerText()).not.toContain(mistake.text);
    await expectAccessible(screen.page);
  });

  it('corrects the judge, caption, outside numbers and type, keeping what they were', async () => {
    await screen.open(await openCase(admin, LAWSUIT), '/details');
    await screen.press('Assign judge');
    await screen.save({ Judge: 'Okafor' });
    await shows(screen.rows('Judges'), '03/10/2026', 'Judge Ada Okafor');
    await screen.press('Edit caption');
    await screen.save({
      'Fixed caption': 'In re a ladder',
      'Long title': 'In the matter of one ladder',
    });
    await shows(
      screen.panel('Case'),
      'In re a ladder (fixed by hand)',
      'In the matter of one ladder',
    );

    await screen.press('Add outside number');
    await screen.save({ 'Kind of number': 'Parcel number', Number: 'P-77' });
    await screen.choose('Actions for P-77', 'Remove');
    await screen.save({ Reason: 'Mistyped.' });
    await shows(screen.panel('Outside numbers'), 'No booking, agency or other number');

    await screen.press('Change type or location');
    await screen.save({
      'Case type': 'Small claims',
      Location: 'Main courthouse',
      Reason: 'Under the limit.',
    });
    await shows(screen.panel('Case'), 'Small claims', 'Main courthouse');
    await shows(
      screen.rows('Former types and locations'),
      'Civil · Debt collection',
      'Under the limit.',
    );
    await expectAccessible(screen.page);
  });
});

import { readFileSync } from 'node:fs';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible } from './support/browser';
import { CaseScreen, serveCourt, shows } from './support/case-screen';
import { openCase } from './support/court';

const buffer = Buffer.from('%PDF-1.4\nSworn before me.');
const named = (name: string) => ({ name, mimeType: 'application/pdf', buffer });

describeWithChromium('documents and exhibits on the case page', () => {
  let screen: CaseScreen;

  beforeAll(async () => {
    const admin = await serveCourt();
    screen = await CaseScreen.of(admin, 'SUPERVISOR');
    await screen.open(await openCase(admin));
  });

  it('attaches files while filing an entry, says which is false, and gives the other back', async () => {
    const { page, dialog } = screen;
    await page.keyboard.press('Alt+e');
    await screen.fill({ 'Entry type': 'Correspondence' });
    await dialog.locator('[type=file]').setInputFiles([named('Peña.pdf'), named('photo.jpg')]);
    await screen.send();
    await shows(dialog.getByRole('group', { name: 'photo.jpg' }), 'This file is a PDF');
    await shows(dialog.getByRole('group', { name: 'Peña.pdf' }), 'Attached');
    await expectAccessible(page, '[role=dialog]');
    await page.keyboard.press('Escape');
    await screen.closed();
    await screen
      .panel('Register of actions')
      .getByRole('link', { name: 'Correspondence' })
      .waitFor();

    await screen.tab('Documents');
    await screen.choose('Actions for Correspondence', 'Correct title or access');
    await screen.save({ Title: '<i>Letter</i>', 'Who may see it': 'Only', Reason: 'Medical.' });
    await shows(screen.rows('Documents'), '<i>Letter</i>', 'Made non-public and retitled');
    const saving = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Download' }).click();
    const saved = await saving;
    expect(saved.suggestedFilename()).toBe('Peña.pdf');
    expect(readFileSync(await saved.path())).toEqual(buffer);
  });

  it('follows an exhibit from its receipt to its return', async () => {
    await screen.press('Receive an exhibit');
    await screen.save({
      Description: 'A coat',
      'Submitted by': 'The prosecution',
      'Kept at': 'Vault',
    });
    await screen.choose('Actions for exhibit 1', 'Record a ruling');
    await screen.save({ Ruling: 'Admitted' });
    await screen.choose('Actions for exhibit 1', 'Record its return');
    await screen.save({ 'Returned to': 'The owner', Reason: 'By order.' }, 'still open');
    await shows(screen.rows('Exhibits'), 'A coat', 'Admitted', 'Returned to The owner');
    await screen.choose('Actions for exhibit 1', 'Chain of custody');
    await shows(screen.rows('Chain of custody').first(), 'Vault', 'Received from The prosecution');
  });
});

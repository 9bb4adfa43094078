import type { Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible } from './support/browser';
import { CaseScreen, serveCourt, shows } from './support/case-screen';
import { openCase } from './support/court';

describeWithChromium('the calendar', () => {
  let admin: Api;
  let screen: CaseScreen;
  let opened: { id: string; number: string };

  beforeAll(async () => {
    admin = await serveCourt();
    opened = await openCase(admin);
    screen = await CaseScreen.of(admin, 'SUPERVISOR');
  });

  it('sets a case for the next free date, and continues it past a holiday’s refusal', async () => {
    await screen.open(opened, '/hearings');
    await screen.press('Set a hearing');
    await screen.fill({ Type: 'Arraignment' });
    await screen.dialog.getByRole('radio', { name: /03\/17\/2026/, checked: true }).waitFor();
    await screen.save();
    await shows(screen.page.locator('dt:text-is("Next hearing") + dd'), 'Tue 03/17/2026 09:00');
    await shows(screen.main, 'Judge Ada Okafor · Courtroom A');

    await screen.press('Continue');
    await screen.fill({ 'Requested by': 'The defense', Reason: 'New counsel' });
    await screen.dialog.getByLabel('Outside a sitting').check();
    await screen.send({ Day: '5/25' });
    await shows(screen.dialog.getByRole('alert'), 'closed on 05/25/2026 for Memorial Day');
    await screen.dialog.getByLabel('Next free dates').check();
    await screen.dialog.getByRole('radio', { name: /03\/31\/2026/ }).check();
    await screen.save();
    await shows(screen.row('History of the arraignment', 'Continued'), 'Tue 03/31/2026');
  });

  it('goes from the month to a sitting’s docket, and moves the sitting', async () => {
    const { page } = screen;
    const query = 'query ($id: ID!) { case(id: $id) { participants { id } } }';
    const [{ id: participantId }] = (await admin.query(query, opened)).case.participants;
    const warrant = { participantId, type: 'BENCH', judge: 'OKAFOR', reason: 'Failed to appear.' };
    await admin.run('issueWarrant', { caseId: opened.id, ...warrant });
    await page.goto('/calendar?view=month');
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Tuesday docket (1)' }).click();
    await shows(screen.rows('Docket'), opened.number, 'Active warrant');
    await screen.press('Move sitting');
    await screen.save({ Day: '4/1', Reason: 'Judge is away' });
    await shows(screen.main, 'Moved from 03/31/2026: Judge is away');
    await page.getByRole('link', { name: 'Whole day' }).click();
    await page.waitForURL(/view=day&day=2026-04-01/);
    await shows(screen.rows('Tuesday docket'), opened.number);
    await expectAccessible(page);
  });

  it('enters leave', async () => {
    await screen.page.goto('/calendar/leave');
    await screen.press('Enter leave');
    const leave = { Name: 'Okafor', 'First day': '4/1', 'Last day': '4/3' };
    await screen.save(leave, 'already booked on 04/01/2026');
    await shows(screen.rows('Leave'), 'Judge Ada Okafor');
  });
});

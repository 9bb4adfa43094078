import { reason, testProfile, type Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible } from './support/browser';
import { CaseScreen, serveCourt, shows } from './support/case-screen';
import { initCourt, openCase } from './support/court';

describeWithChromium('deadlines, judges and conditions, in a browser', () => {
  let admin: Api;
  let screen: CaseScreen;
  let filed: { id: string; number: string };

  beforeAll(async () => {
    const profile = testProfile('ELM', {
      tables: {
        deadlineRules: [
          { code: 'REPORT', name: 'Police report', startsWith: 'FILING', length: 30 },
        ],
        timeLimits: [{ code: 'SPEEDY', name: 'Speedy trial', startsWith: 'FILING', days: 90 }],
        judgePools: [
          {
            code: 'ALL',
            name: 'All',
            judges: ['OKAFOR', 'LINDQVIST'],
            method: 'ROTATION',
            drawsAtFiling: true,
          },
        ],
        programmes: [
          {
            code: 'FIRST',
            name: 'First offender diversion',
            kind: 'DIVERSION',
            days: 90,
            completesAs: 'NOLLE',
          },
        ],
      },
    });
    admin = await serveCourt(await initCourt({}, profile));
    screen = await CaseScreen.of(admin, 'CLERK');
    filed = await openCase(admin);
  });

  it('an overdue deadline is extended from the queue, and a clock is stopped on its case', async () => {
    await screen.page.goto('/deadlines');
    await shows(screen.row('What is due', 'Police report'), '6 days overdue');
    await expectAccessible(screen.page);
    await screen.choose(`Actions for Police report in ${filed.number}`, 'Extend or shorten');
    await screen.save({ Due: '4/1/2026', Reason: reason });
    await shows(screen.main, 'Nothing is due.');

    await screen.open(filed, '/deadlines');
    await shows(screen.row('Deadlines', 'Police report'), 'Was 03/04/2026', '22 days left');
    await screen.press('Stop the clock');
    await screen.save({ 'Last day counted': '3/1/2026', Reason: 'Examination.' });
    await shows(screen.panel('Speedy trial'), '27 of 90 days', 'Still stopped');
    await expectAccessible(screen.page);
  });

  it('a recusal draws the next judge', async () => {
    await screen.choose('More', 'Record a recusal');
    await screen.save({ Reason: 'Knows a witness.' });
    await shows(screen.main, 'Judge Per Lindqvist');
  });

  it('completing a diversion ends the case', async () => {
    await screen.tab('Compliance');
    await screen.press('Enroll');
    await screen.save({ Program: 'First offender', Enrolled: '1/5/2020' });
    await shows(screen.row('Programs', 'First offender'), 'to finish by 06/08/2026');
    await screen.choose('Actions for First offender diversion', 'File the certificate');
    await screen.save();
    await shows(screen.status, 'Disposed');
  });
});

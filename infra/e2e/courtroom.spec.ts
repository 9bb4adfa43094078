import {
  Api,
  checkIn,
  docketProfile,
  fillTuesdayDocket,
  payTickets,
  TUESDAY_DOCKET,
  type Driver,
} from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible } from './support/browser';
import { CaseScreen, shows } from './support/case-screen';
import { initCourt, serveAt } from './support/court';

describeWithChromium('the courtroom', () => {
  let admin: Api;
  let clerk: CaseScreen;
  let judge: CaseScreen;
  let drivers: Driver[];
  const fact = ({ page }: CaseScreen, label: string) => page.locator(`dt:text-is("${label}") + dd`);

  beforeAll(async () => {
    const court = await initCourt({}, docketProfile);
    const before = await serveAt(court, '2026-05-08T15:00:00.000Z');
    const office = Api.withToken(before.api.url, court.token);
    drivers = await fillTuesdayDocket(office);
    await payTickets(office, drivers.slice(48, 51));
    await before.end();
    ({ api: admin } = await serveAt(court, '2026-05-12T16:00:00.000Z'));
    await checkIn(Api.withToken(admin.url, court.token), drivers.slice(1, 48));
    await admin.run('flagPerson', {
      partyId: drivers[1]!.partyId,
      kind: 'INTERPRETER',
      text: 'Spanish',
    });
    [clerk, judge] = await Promise.all([
      CaseScreen.of(admin, 'CLERK'),
      CaseScreen.of(admin, 'JUDGE'),
    ]);
  }, 120_000);

  it('adds two walk-ins and checks the fiftieth in', async () => {
    const { page } = clerk;
    await page.goto('/courtroom');
    await page.getByRole('link', { name: 'Tuesday docket' }).click();
    await clerk.press('Add a walk-in');
    for (const { number } of drivers.slice(60)) await clerk.fill({ Cases: number });
    await clerk.save();
    await shows(clerk.row('List', 'Driver02'), 'Interpreter: Spanish');
    expect(await clerk.rows('List').count()).toBe(59);
    await page.getByLabel('Find on the list').fill('driver01');
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await shows(fact(clerk, 'Waiting'), '50');
  });

  it('takes a plea and a reduced fine by keyboard, which the judge sees and signs', async () => {
    const { keyboard } = clerk.page;
    await judge.page.goto(`/courtroom/${TUESDAY_DOCKET.sittingId}/bench`);
    await clerk.page.getByRole('link', { name: 'Bench' }).click();
    await shows(clerk.main, 'Call next: Driver01');
    await keyboard.press('Alt+J');
    await clerk.page.locator('select:focus').waitFor();
    await shows(fact(judge, 'Balance'), '$300.00');
    for (const typed of ['No c', 'Guilty on', 'Ticket', '', '200']) {
      await keyboard.type(typed);
      await keyboard.press('Tab');
    }
    await expectAccessible(clerk.page);
    await keyboard.press('Control+Enter');

    await shows(
      judge.panel('Result'),
      'No contest',
      'Fine $200.00; Fee $85.00',
      'Owing after this: $285.00',
    );
    await judge.row('Drafts', 'Judgment').getByRole('button', { name: 'Review and sign' }).click();
    await shows(judge.dialog, 'You owe $285.00');
    await judge.dialog.locator('[type=submit]').click();
    await shows(clerk.panel('Result'), 'Signed by Test judge');
    const path = await clerk.page
      .getByRole('link', { name: 'Print judgment' })
      .getAttribute('href');
    expect((await clerk.page.request.get(path!)).headers()['content-type']).toBe('application/pdf');
  });

  it('defaults nine at once, and sets one aside', async () => {
    for (const { page } of [clerk, judge])
      await page.getByRole('link', { name: 'List and check-in' }).click();
    await clerk.press('No-shows');
    await shows(clerk.row('No-shows', 'Driver60'), 'No warrant: a minor');
    await clerk.send();
    await shows(
      clerk.page.locator('body'),
      '9 failures to appear, $450.00 in fees, 9 letters, and 8 warrants',
    );
    await shows(judge.main, '8 warrants await the judge');
    const signing = Api.withToken(admin.url, admin.headers.authorization!.slice('Bearer '.length));
    for (const { caseId } of drivers.slice(51, 59)) {
      const query = 'query ($caseId: ID!) { case(id: $caseId) { draftOrders { paperId: id } } }';
      const [draft] = (await signing.query(query, { caseId })).case.draftOrders;
      await signing.run('signOrder', { caseId, ...draft });
    }
    await shows(judge.row('List', 'Driver59'), 'Active warrant');

    await judge.press('Set aside: Driver52, Dana');
    await judge.save({ Reason: 'Came at 11:20.' });
    await shows(clerk.row('List', 'Driver52'), 'Present');
    expect(await clerk.row('List', 'Active warrant').count()).toBe(7);
    await clerk.open({ id: drivers[51]!.caseId }, '/minutes');
    await shows(
      clerk.panel('Failures to appear'),
      'Recorded by Test clerk',
      'Set aside by Test judge',
    );
    await shows(fact(clerk, 'Balance'), '$300.00');
  });

  it('amends the fine once a second person approves', async () => {
    for (const screen of [clerk, judge]) await screen.open({ id: drivers[0]!.caseId }, '/minutes');
    await clerk.press('Amend');
    await clerk.fill({ Amount: '150' }, clerk.dialog.getByRole('group', { name: 'Term 1' }));
    await clerk.save({ Reason: 'The judge said $150.' });
    await judge.press('Approve');
    await judge.dialog.locator('[type=submit]').click();
    await shows(fact(clerk, 'Balance'), '$235.00');
  });
});

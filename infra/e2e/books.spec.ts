import { moneyProfile, type Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible } from './support/browser';
import { CaseScreen, shows } from './support/case-screen';
import { initCourt, misdemeanour, openCase, serveAt } from './support/court';

const court = 'ELM';
const cash = (amountCents: number) => ({ tender: 'CASH', amountCents });

/** A $200 fine and $90 of restitution by check, and a $500 bond in cash, counted $5 short. */
async function workOneDay(api: Api) {
  const participants = ['DEFENDANT', 'VICTIM'].map((role) => ({
    role,
    newParty: { name: { first: 'Dana', last: role === 'VICTIM' ? 'Okonkwo' : 'Whitlock' } },
  }));
  const { id: caseId } = await openCase(api, misdemeanour('Whitlock', { participants }));
  const { case: opened } = await api.query(
    'query ($caseId: ID!) { case(id: $caseId) { participants { id } charges { id } } }',
    { caseId },
  );
  await api.run('disposeCharges', {
    caseId,
    chargeIds: [opened.charges[0].id],
    disposition: 'GUILTY_BENCH',
    sentence: [
      { kind: 'FINE', amountCents: 20_000 },
      { kind: 'RESTITUTION', amountCents: 9000, victimId: opened.participants[1].id },
    ],
  });
  const { tillId } = await api.run('openTill', { court, floatCents: 10_000 }, { select: 'tillId' });
  const cheque = { tender: 'CHECK', amountCents: 29_000 };
  await api.run('takePayment', { court, cases: [{ caseId }], tenders: [cheque] });
  const deposits = [{ caseId, amountCents: 50_000, inTrust: true }];
  await api.run('takePayment', { court, deposits, tenders: [cash(50_000)] });
  await api.run('closeTill', { tillId, counts: [cash(59_500), cheque], confirmed: true });
}

describeWithChromium('keeping the books in a browser', () => {
  let admin: Api;
  let screen: CaseScreen;

  async function goTo(tab: string, by = screen) {
    await by.page.goto(`/books/${tab}`);
    await expectAccessible(by.page);
  }

  beforeAll(async () => {
    const made = await initCourt({}, moneyProfile());
    const inMarch = await serveAt(made, '2026-03-31T15:00:00.000Z');
    await workOneDay(inMarch.api);
    await inMarch.end();
    admin = (await serveAt(made, '2026-04-14T15:00:00.000Z')).api;
    screen = await CaseScreen.of(admin, 'SUPERVISOR');
  });

  it('warns of a missed deposit, and makes it with a slip that lists the check', async () => {
    await goTo('month-end');
    await shows(screen.panel('March 2026'), 'A till of 03/31/2026 has not been deposited');

    await goTo('deposits');
    await shows(screen.rows('Tills not yet deposited'), '$5.00 short', '$790.00', '$785.00');
    await screen.page.getByLabel('Tick all').check();
    await screen.press('Deposit the ticked tills');
    await screen.save();

    await shows(screen.row('By tender', 'Cash'), '$495.00');
    await shows(screen.rows('Checks and money orders'), '$290.00');
    await expectAccessible(screen.page);
  });

  it('holds and releases restitution, pays it, and pays it again after voiding the check', async () => {
    const payable = screen.row('Restitution and refunds', 'Okonkwo');
    async function pay() {
      await payable.getByRole('checkbox').check();
      await screen.press('Pay the ticked sums');
      await screen.save();
    }
    await goTo('payable');
    await payable.getByRole('checkbox').check();
    await screen.press('Hold');
    await screen.save({ Reason: 'Address unknown.' });
    await shows(payable, 'Held', 'Address unknown.');
    await screen.press('Release');
    await screen.save({ Reason: 'Address found.' });
    await pay();

    await screen.choose('Change check 1001', 'Void');
    await screen.save({ Reason: 'Misprinted.' });
    await shows(screen.row('Checks and transfers', '1001'), 'Voided', '$90.00');
    await goTo('payable');
    await pay();
    await screen.choose('Change check 1002', 'Record mailing');
    await screen.save();

    await shows(screen.row('Checks and transfers', '1002'), 'Dana Okonkwo', 'Mailed');
    await expectAccessible(screen.page);
  });

  it('credits interest to trust money', async () => {
    await goTo('trust');
    await screen.page.getByLabel('Tick all').check();
    await screen.press('Credit bank interest');
    await screen.save({ Interest: '1.25' });

    await shows(screen.row('Held in trust', 'Interest'), '$1.25');
  });

  it('shows the difference as a statement is ticked off, and carries a check forward', async () => {
    const status = screen.panel('The statement').getByRole('status');
    await goTo('bank');
    await screen.fill({ 'Last day': 't', 'Closing balance': '774.25' }, screen.main);
    await screen.page.getByLabel('Tick Deposit').check();
    await screen.page.getByLabel('Tick Trust interest').check();
    await shows(status, '$12.00 less');
    await screen.fill({ Description: 'Service charge', Amount: '12' }, screen.main);
    await shows(status, 'agrees with the books');
    await screen.press('Reconcile');

    await shows(screen.rows('Reconciliations'), '$774.25', '-$90.00', '$684.25', 'None');
    await shows(screen.rows('Outstanding items'), 'Check 1002');
  });

  it('closes a month, and cannot close the one that is running', async () => {
    await goTo('month-end');
    await screen.press('Close March 2026');
    await shows(screen.dialog, '$200.00 goes to the funds');
    await screen.save();

    await shows(screen.panel('April 2026'), 'The month is not over yet');
    await screen.page.getByRole('button', { name: /March 2026 Closed by/ }).click();
    await shows(screen.row('Funds in March 2026', 'City general fund'), '$140.00');
    await expectAccessible(screen.page);
  });

  it('pays a fund before the month is over', async () => {
    await admin.run('openTill', { court, floatCents: 0 });
    await admin.run('takePayment', {
      court,
      sales: [{ fee: 'COPIES', quantity: 8 }],
      tenders: [cash(400)],
    });
    await goTo('month-end');
    await screen.choose('Pay City general fund', 'Pay now');
    await screen.save({ 'Pay by': 'Bank transfer' });

    await shows(screen.panel('April 2026'), 'Paid during the month', '$4.00$4.00$0.00');
  });

  it('lets an auditor read every tab and change nothing', async () => {
    const auditor = await CaseScreen.of(admin, 'AUDITOR');
    for (const tab of ['deposits', 'payable', 'checks', 'trust', 'bank', 'month-end']) {
      await goTo(tab, auditor);
      const controls = await auditor.main.locator('button, [role=alert]').allInnerTexts();
      expect(controls.filter((text) => !text.includes('Closed by'))).toEqual([]);
    }
  });
});

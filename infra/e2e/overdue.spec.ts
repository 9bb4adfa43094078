import { flatFee, moneyProfile, type Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { CaseScreen, shows } from './support/case-screen';
import { initCourt, serveAt } from './support/court';
import { ticket, type Ticket } from './support/money';

const court = 'ELM';
const Reason = 'As ordered.';

describeWithChromium('an account, months later', () => {
  let admin: Api;
  let screen: CaseScreen;
  let noticed: Ticket;
  let onPlan: Ticket;

  const balance = () => screen.page.locator('dt:text-is("Balance") + dd');
  const debtOf = async ({ id }: Ticket): Promise<string> =>
    (await admin.query('query ($id: ID!) { case(id: $id) { account { debts { id } } } }', { id }))
      .case.account.debts[0].id;

  beforeAll(async () => {
    const fees = [flatFee('LATE', 'Late fee', 2000, { assessedOn: 'DELINQUENCY' })];
    const made = await initCourt({}, moneyProfile(court, { fees }));
    const { api, end } = await serveAt(made, '2026-03-10T15:00:00.000Z');
    noticed = await ticket(api, 'Tardy', { offenceOn: '2026-01-05' });
    onPlan = await ticket(api, 'Brandvold');
    await api.run('noticeOverdue', { caseIds: [noticed.id] });
    const terms = { firstDueOn: '2026-04-01', instalmentCents: 1000, waiveFee: true };
    await api.run('agreePlan', { partyId: onPlan.partyId, caseIds: [onPlan.id], ...terms });
    admin = api;
    const interest = { obligationId: await debtOf(noticed), interestPercent: 73, reason: Reason };
    await api.run('orderInterest', { caseId: noticed.id, ...interest });
    await end();
    admin = (await serveAt(made, '2026-05-09T15:00:00.000Z')).api;
    screen = await CaseScreen.of(admin, 'SUPERVISOR');
  });

  it('posts interest, marks the case delinquent, and clears it with its fee', async () => {
    await screen.open(noticed, '/account');
    await screen.choose('Adjust', 'Post interest');
    await screen.save();
    await shows(screen.row('Debts', 'Interest on Fine'), '$6.00');

    await screen.press('Mark delinquent');
    await screen.save();
    await shows(balance(), '$76.00');
    await screen.press('Clear the delinquency');
    await screen.save({ Reason, 'Also waive what is unpaid of the fees that it added': true });
    await shows(balance(), '$56.00');
  });

  it('gives notice of a plan’s arrears, and ends the plan', async () => {
    const plan = screen.panel('Payment plan of 03/10/2026');
    await screen.open(onPlan, '/account');
    await screen.choose('Change plan', 'Docket a late notice');
    await shows(screen.dialog, '$20.00 is past due');
    await screen.save();
    await plan.getByRole('link', { name: /Late notice/ }).waitFor();
    await screen.choose('Change plan', 'End the plan');
    await screen.save({ Reason });

    await screen.page.getByRole('button', { name: 'Change plan' }).waitFor({ state: 'detached' });
  });

  it('makes a co-debtor repay the one who paid it all', async () => {
    const [payer, other] = [await ticket(admin, 'Amsel'), await ticket(admin, 'Borup')];
    const others = [{ caseId: other.id, obligationId: await debtOf(other) }];
    const joint = { caseId: payer.id, obligationId: await debtOf(payer), others, reason: Reason };
    await admin.run('joinDebts', joint);
    await admin.run('openTill', { court, floatCents: 0 });
    const tenders = [{ tender: 'CASH', amountCents: 5000 }];
    await admin.run('takePayment', { court, tenders, cases: [{ caseId: payer.id }] });

    await screen.open(payer, '/account');
    await screen.choose('Actions for Fine', 'Order contribution');
    await screen.save({ Reason });

    await screen.open(other, '/account');
    await shows(screen.row('Debts', 'Contribution'), 'Dana Amsel', '$25.00');
  });

  it('forfeits part of a bond', async () => {
    const deposits = [{ caseId: onPlan.id, amountCents: 30_000, inTrust: true }];
    const tenders = [{ tender: 'CASH', amountCents: 30_000 }];
    await admin.run('takePayment', { court, deposits, tenders });

    await screen.open(onPlan, '/account');
    await screen.choose('Actions for the $300.00 held', 'Forfeit');
    await screen.save({ Amount: '100', 'Distribute as': 'Forfeiture', Reason });

    await shows(screen.rows('Money held'), '$200.00');
  });

  it('opens a placeholder for a letter, which the citation then fills in', async () => {
    await screen.page.goto('/citations/new');
    await screen.press('Open a placeholder');
    await screen.save({ 'Citation number': 'E7770001', 'Case type': 'Traffic' });
    await shows(screen.panel('Alerts'), 'Incomplete');

    const { id } = await ticket(admin, 'Earlybird', { number: 'E7770001' });

    expect(screen.page.url()).toContain(id);
  });
});

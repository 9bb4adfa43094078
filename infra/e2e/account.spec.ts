import { CIVIL_SUIT, type Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible } from './support/browser';
import { CaseScreen, shows } from './support/case-screen';
import { misdemeanour, openCase } from './support/court';
import { serveMoneyCourt, ticket } from './support/money';

describeWithChromium('a case’s account', () => {
  let admin: Api;
  let screen: CaseScreen;

  const balance = () => screen.page.locator('dt:text-is("Balance") + dd');
  const debt = (name: string) => screen.row('Debts', name);
  const Reason = 'As ordered.';

  beforeAll(async () => {
    const bands = [{ overBy: 1000, fineCents: 20_000 }];
    const fines = [
      {
        code: 'METER',
        name: 'Overweight',
        measure: 'WEIGHT' as const,
        bands,
        effectiveFrom: '2026-01-01',
      },
    ];
    admin = await serveMoneyCourt({ fines });
    screen = await CaseScreen.of(admin, 'SUPERVISOR');
  });

  it('assesses, waives, reinstates, credits and defers, and keeps the history', async () => {
    await screen.open(await ticket(admin, 'Whitlock'), '/account');
    await screen.press('Assess a fee');
    await screen.save({ Fee: 'Other fee', Amount: '40' });
    await shows(balance(), '$90.00');

    await screen.choose('Actions for Other fee', 'Waive');
    await screen.send({ Action: 'Waive', Amount: '45', Reason });
    await shows(screen.errorBeside('Amount'), 'Only $40.00 is owing');
    await screen.save({ Amount: '15' });
    await shows(debt('Other fee'), 'Waived $15.00', '-$15.00', '$25.00');
    await screen.choose('Actions for Other fee', 'Reinstate');
    await screen.save({ Reason });
    await shows(balance(), '$90.00');

    await screen.choose('Adjust', 'Credit jail time');
    await screen.save({ Served: 'Community service', Hours: '4', Reason });
    await screen.choose('Actions for Fine', 'Change the due date');
    await screen.save({ Reason });
    await shows(debt('Fine'), 'Deferred');
    await shows(screen.rows('History of the account').first(), '-$40.00', '$50.00');
    await expectAccessible(screen.page);
  });

  it('takes a bond from the account, then applies part of it and refunds the rest', async () => {
    const cited = await ticket(admin, 'Okonkwo');
    await screen.open(cited, '/account');
    await screen.page.getByRole('link', { name: 'Take a payment' }).click();
    await screen.fill({ 'Starting cash': '0' }, screen.main);
    await screen.press('Open till');
    await screen.press('Take a deposit or bond');
    await screen.press(`Remove ${cited.number}`);
    await screen.fill({ Deposit: '200', 'Amount tendered': '200' }, screen.main);
    await screen.press('Take payment');
    await shows(screen.panel('Receipt 1'), '$200.00 paid');

    await screen.open(cited, '/account');
    await screen.choose('Actions for the $200.00 held', 'Apply');
    await screen.save({ Reason });
    await shows(balance(), '$0.00');
    await screen.choose('Actions for the $150.00 held', 'Refund');
    await screen.save({ Reason });
    await shows(screen.rows('Money held'), 'Refund, to be paid to Dana Okonkwo', '$150.00');
    await expectAccessible(screen.page);
  });

  it('asks whose debts a payment is for, where two people owe in one case', async () => {
    const suit = await openCase(admin, { court: 'ELM', ...CIVIL_SUIT });
    const query = 'query ($id: ID!) { case(id: $id) { participants { id } } }';
    for (const { id: debtorId } of (await admin.query(query, suit)).case.participants)
      await admin.run('assessFee', { caseId: suit.id, debtorId, fee: 'OTHER', amountCents: 2000 });
    await screen.page.goto(`/cashier?case=${suit.id}`);
    await screen.field('For the debts of', screen.main).waitFor();
    await screen.fill({ 'Amount tendered': '20' }, screen.main);
    await screen.press('Take payment');
    await shows(screen.main, 'Required.');
    await screen.fill({ 'For the debts of': 'Dev Dunlin' }, screen.main);
    await screen.press('Take payment');
    await shows(screen.panel('Receipt 2'), '$20.00 paid · Dev Dunlin');

    await screen.open(suit, '/account');
    await shows(screen.main, 'Owed by Pia Plover', 'Owed by Dev Dunlin');
    await shows(balance(), '$20.00');
  });

  it('proposes a plan over two cases as it is typed, and shows it on the person’s page', async () => {
    const first = await ticket(admin, 'Brandvold');
    const second = await ticket(admin, first);
    await screen.open(first, '/account');
    await screen.press('Payment plan');
    await screen.fill({ 'Each installment': '1' });
    await shows(screen.dialog, 'must end by 03/10/2028');
    await screen.dialog.getByLabel(second.number).check();
    await screen.fill({ 'Each installment': '50' });
    await shows(screen.dialog, '$125.00', '3 installments', 'ending 06/09/2026');
    await screen.save();
    await shows(screen.panel('Payment plan of 03/10/2026'), 'Up to date', second.number);

    await screen.page.goto(`/parties/${first.partyId}/account`);
    await shows(screen.panel('Owing'), first.number, second.number, '$125.00');
    await expectAccessible(screen.page);
    await screen.choose('Change plan', 'Add or remove cases');
    await screen.dialog.getByLabel(second.number).uncheck();
    await screen.save();
    await screen.page.goto('/work/plans');
    await shows(screen.rows('Work list'), first.number, '$75.00');
  });

  it('dockets a late notice, holds delinquency to the days of grace, and redirects a debt’s funds', async () => {
    await screen.open(await ticket(admin, 'Tardy', { offenceOn: '2026-01-05' }), '/account');
    await screen.press('Docket a late notice');
    await screen.save();
    const notice = await screen.page
      .getByRole('link', { name: 'Late notice' })
      .getAttribute('href');
    expect((await admin.get(notice!)).status).toBe(200);
    await screen.press('Mark delinquent');
    await screen.send();
    await shows(screen.dialog, 'The days of grace run through 03/20/2026');
    await screen.press('Cancel');

    await screen.choose('Actions for Fine', 'Change the funds');
    await screen.save({ Fund: 'Police training', '% of the rest': '100', Reason });
    await shows(screen.rows('By fund'), 'Police training', '$50.00');
  });

  it('joins co-defendants’ restitution, so that a payment by one lowers what the other owes', async () => {
    const person = (role: string, last: string) => ({ role, newParty: { name: { last } } });
    const participants = [
      person('DEFENDANT', 'Amsel'),
      person('DEFENDANT', 'Borup'),
      person('VICTIM', 'Vireo'),
    ];
    const charges = [0, 1].map((defendant) => ({
      offence: 'THEFT',
      offenceOn: '2026-01-15',
      defendant,
    }));
    const filing = misdemeanour('', { participants, charges });
    const [amsel, borup] = (await admin.run('openCase', filing, { select: 'cases { id number }' }))
      .cases;
    for (const one of [borup, amsel]) {
      await screen.open(one, '/account');
      await screen.press('Assess a fee');
      await screen.save({ Fee: 'Restitution', Amount: '900' });
    }
    await screen.choose('Actions for Restitution to V-1', 'Make joint and several');
    await screen.save({ 'Co-debtor’s case': borup.number, 'Their debt': 'Borup', Reason });
    await admin.run('openTill', { court: 'ELM', floatCents: 0 });
    const tenders = [{ tender: 'CASH', amountCents: 30_000 }];
    await admin.run('takePayment', {
      court: 'ELM',
      tenders,
      cases: [{ caseId: amsel.id }],
      confirmed: true,
    });

    await screen.open(borup, '/account');
    await shows(debt('Restitution'), 'Joint and several', 'Payable to Vireo', '$600.00');
  });

  it('asks for the weight where the fine goes by it, and closes a case with a balance only if told to', async () => {
    const { page } = screen;
    await page.goto('/citations/new');
    const citation = {
      'Citation number': 'E5550001',
      Officer: 'PD-12',
      'Offense date': 't',
      'Violation 1': 'METER',
    };
    await screen.fill(citation, screen.main);
    await screen.fill(
      { Weight: '82000', Limit: '80000' },
      screen.main.locator('div:has(> div > div > [data-path="violations.0.weight"])'),
    );
    await page.getByLabel('Last name').first().fill('Hauler');
    await screen.field('Case type', screen.main).fill('TRF');
    await page.keyboard.press('Control+Enter');
    await page.getByRole('status').getByRole('link').click();
    await shows(balance(), '$200.00');

    await screen.press('Dispose and sentence');
    await screen.save({ Disposition: 'Adjudication withheld', Term: 'Fine', Amount: '200' });
    await screen.choose('Change status', 'Close the case');
    await screen.field('Closed because').click();
    await page.getByRole('listbox').getByRole('option').first().click();
    await screen.send();
    await shows(screen.dialog, 'Required.');
    await screen.dialog.getByLabel('Close it although $200.00 is owing').check();
    await screen.save();
    await shows(screen.status, 'Closed');
  });
});

import { flatFee, type Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible, settled } from './support/browser';
import { CaseScreen, shows } from './support/case-screen';
import { serveMoneyCourt, ticket, type Ticket } from './support/money';

describeWithChromium('a day at the cashier’s window', () => {
  let admin: Api;
  let cashier: CaseScreen;
  let supervisor: CaseScreen;
  let pair: Ticket[];

  const FIND = 'Citation, case number, name or plate';
  const field = (label: string) => cashier.field(label, cashier.main);
  const focused = (label: string) => field(label).and(cashier.page.locator(':focus')).waitFor();
  const receipt = (number: number) => cashier.panel(`Receipt ${number}`);
  const sums = () => cashier.main.locator('dl');
  const group = (name: string) => cashier.main.getByRole('group', { name, exact: true });
  const button = (name: string | RegExp) => cashier.page.getByRole('button', { name });

  async function find(text: string) {
    await focused(FIND);
    await cashier.page.keyboard.type(`${text}\n`);
  }

  async function tender(text: string) {
    await focused('Amount tendered');
    await settled(cashier.page);
    await cashier.page.keyboard.type(text);
  }

  beforeAll(async () => {
    const cardFee = flatFee('CARD', 'Card fee', 100, { assessedOn: 'CARD_PAYMENT', percent: 2.5 });
    admin = await serveMoneyCourt({ fees: [cardFee] });
    cashier = await CaseScreen.of(admin, 'CASHIER');
    supervisor = await CaseScreen.of(admin, 'SUPERVISOR');
  });

  it('opens a till, takes a citation’s fine and gives change, by keyboard alone', async () => {
    const { page } = cashier;
    const { citation, number } = await ticket(admin, 'Whitlock');
    await page.keyboard.press('Alt+P');
    await focused('Starting cash');
    await expectAccessible(page);
    await page.keyboard.type('100\n');
    await find(citation);
    await shows(group(number), 'Whitlock', '$50.00');
    await tender('60\n');

    await shows(receipt(1), 'Change $10.00', 'Dana Whitlock');
    await focused(FIND);
    expect(await button('Email').count()).toBe(0);
    await expectAccessible(page);
    const asked = page.context().waitForEvent('response', (one) => one.url().endsWith('.pdf'));
    const opened = page.waitForEvent('popup');
    await page.keyboard.press('Alt+R');
    expect((await asked).headers()['content-type']).toBe('application/pdf');
    await (await opened).close();
  });

  it('offers the person’s other case, and shows the card fee before a mixed payment', async () => {
    const first = await ticket(admin, 'Okonkwo');
    pair = [first, await ticket(admin, first)];
    await find(first.number);
    await button(`Add ${pair[1].number}`).click();
    await shows(sums(), '$100.00');
    expect(await receipt(1).count()).toBe(0);

    await tender('30');
    await shows(sums(), 'Left owing$70.00');
    await cashier.press('Add another tender');
    await cashier.fill(
      { 'Paid by': 'Card', 'Approval code': '4111 1111 1111 1111' },
      group('Tender 2'),
    );
    await shows(sums(), '$102.75', 'card fee$2.75');
    await cashier.press('Other payer, mail or note');
    await cashier.fill({ Payer: 'Ada Okonkwo' }, cashier.main);
    await expectAccessible(cashier.page);
    await cashier.press('Take payment');
    await shows(group('Tender 2'), 'looks like a card number');
    await cashier.page.keyboard.press('Control+A');
    await cashier.page.keyboard.type('A1234\n');
    await shows(receipt(2), 'No change', '$102.75 paid · Ada Okonkwo');
  });

  it('finds by name, warns of a must-appear count, and pays once though the answer is lost', async () => {
    const { page } = cashier;
    const violations = [{ offence: 'SEATBELT' }, { offence: 'TRESPASS' }];
    const { id } = await ticket(admin, 'Brandvold', { violations, caseType: 'MIS' });
    await find('brandvold');
    await shows(page.getByRole('listbox', { name: 'Matches' }), 'Brandvold', '$50.00');
    await page.keyboard.press('Enter');
    await shows(cashier.main, 'Must appear on Trespass');
    await tender('20\n');
    await button('Confirm: take payment').waitFor();

    await page.route('**/graphql', async (route) => (await route.fetch(), route.abort()), {
      times: 1,
    });
    await page.keyboard.press('Enter');
    await shows(cashier.main, 'could not be reached');
    await page.keyboard.press('Enter');
    await shows(receipt(3), 'still owes $30.00');
    const query = 'query ($id: ID) { receipts(court: "ELM", caseId: $id) { totalCount } }';
    expect((await admin.query(query, { id })).receipts.totalCount).toBe(1);
  });

  it('takes money for a citation that has not arrived, copies and an unidentified sum', async () => {
    await find('E9999999');
    await button(/citation that has not arrived/).click();
    await cashier.fill({ 'Paid toward it': '50' }, cashier.main);
    await cashier.press('Counter sale');
    await cashier.press('Unidentified money');
    await cashier.fill(
      { Quantity: '4', Unidentified: '15', 'Amount tendered': '70' },
      cashier.main,
    );
    await shows(sums(), '$67.00', 'Change$3.00');
    await cashier.press('Take payment');
    await focused('Payer');
    await expectAccessible(cashier.page);
    await cashier.page.keyboard.type('Rae Early\n');
    await shows(receipt(4), 'Change $3.00');

    const { citation, number } = await ticket(admin, 'Early');
    await cashier.page.goto('/receipts/unapplied');
    await cashier.choose('Actions for the $15.00 held', 'Assign to a case');
    await cashier.field('Case').fill(citation);
    await cashier.page.getByRole('option', { name: number }).click();
    await cashier.save({ Reason: 'She rang with the number.' });
    await shows(cashier.main, 'Every payment has been placed.');
  });

  it('takes no batch until the warning about one of its payments has been read', async () => {
    const tickets = [await ticket(admin, 'Amsel'), await ticket(admin, 'Borup')];
    await cashier.page.goto('/cashier/batch');
    await cashier.fill({ 'Received on': '-1' }, cashier.main);
    await cashier.fill(
      { Case: tickets[0].number, Amount: '50', 'Check no.': '88' },
      group('Payment 1'),
    );
    await cashier.press('Add another payment');
    await cashier.fill({ Case: tickets[1].number, Amount: '55' }, group('Payment 2'));
    await cashier.press('Take payments');
    await shows(group('Payment 2'), '$5.00 more than is owed');
    await expectAccessible(cashier.page);
    await group('Payment 2').getByLabel('Take it despite the warning').check();
    await cashier.press('Take payments');
    await shows(cashier.main, '2 receipts issued: 5 6');
  });

  it('shows where each cent went, and voids one case’s share once a second person approves', async () => {
    await cashier.page.goto('/receipts');
    await cashier.fill({ Amount: '102.75' }, cashier.main);
    await cashier.press('Find');
    await cashier.page.waitForURL(/totalCents=10275/);
    await expectAccessible(cashier.page);
    await cashier.rows('Receipts').getByRole('link', { name: 'Receipt' }).click();
    const share = (screen: CaseScreen) => screen.row('Where the money is now', pair[1].number);
    await shows(share(cashier), 'City general fund · $35.00', 'State general fund · $15.00');
    await cashier.choose('Reverse', 'Void');
    await cashier.save({
      Void: pair[1].number,
      'Goes back in': 'Card',
      Reason: 'She will contest it.',
    });
    await shows(cashier.panel('Waiting for a second person'), 'She will contest it.', 'Withdraw');
    await expectAccessible(cashier.page);

    await supervisor.page.goto('/receipts/waiting');
    await supervisor.page.getByRole('link', { name: 'Receipt 2' }).click();
    await supervisor.press('Approve');
    await supervisor.save();
    await shows(supervisor.rows('Reversals'), 'Test cashier', 'Test supervisor', '$50.00');
    expect(await share(supervisor).count()).toBe(0);
  });

  it('moves a payment from the wrong case to the right one', async () => {
    const right = await ticket(admin, 'Whitlock');
    await supervisor.page.goto('/receipts/1');
    await supervisor.choose('Reverse', 'Transfer');
    await supervisor.save({ To: right.number, Reason: 'A namesake’s ticket was paid.' });
    await shows(supervisor.rows('Where the money is now'), right.number, '$50.00');
  });

  it('suspends and resumes the till, and closes it short only once that is confirmed', async () => {
    const { page } = cashier;
    await page.goto('/cashier');
    await cashier.press('Suspend till');
    await cashier.save();
    await cashier.press('Resume');
    await focused(FIND);

    await page.getByRole('link', { name: 'Count and close' }).click();
    const counts = { 'Cash counted': '265', 'Check counted': '105', 'Card counted': '22.75' };
    await cashier.fill(counts, cashier.main);
    await shows(cashier.row('Count', 'Cash'), '$267.00', '$2.00 short');
    await shows(cashier.row('Receipts', 'Okonkwo'), 'Partly void');
    await expectAccessible(page);
    await cashier.press('Close till');
    await cashier.press('Confirm: close till');
    await shows(cashier.row('By tender', 'Cash'), '$265.00', '$2.00 short');
  });

  it('records a returned check, and offers the demand letter', async () => {
    const { tills } = await admin.query('{ tills(court: "ELM") { nodes { id } } }');
    await admin.run('makeDeposit', { court: 'ELM', tillIds: [tills.nodes[0].id] });
    await supervisor.page.goto('/receipts/5');
    await supervisor.choose('Reverse', 'Returned check');
    await supervisor.save({ 'The bank’s reason': 'Insufficient funds.' });
    await shows(supervisor.main, 'Returned unpaid', 'Demand letter', '03/09/2026');
  });
});

import { testProfile, type Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible, settled } from './support/browser';
import { CaseScreen, serveCourt, shows } from './support/case-screen';
import { initCourt, misdemeanour, openCase } from './support/court';

type Opened = Awaited<ReturnType<typeof openCase>>;

const claim = (court: string, debtor: string) => ({
  court,
  caseType: 'SMC',
  filedOn: '2026-01-05',
  participants: [
    { role: 'PLAINTIFF', newParty: { name: { organisation: 'Elm Feed' } } },
    { role: 'DEFENDANT', newParty: { name: { last: debtor } } },
  ],
});

const CITATION = {
  court: 'ELM',
  number: 'E0000001',
  officer: 'PD-12',
  offenceOn: '2026-03-07',
  judge: 'OKAFOR',
  defendant: { newParty: { name: { first: 'Inés', last: 'Núñez' }, birthDates: ['1990-04-12'] } },
  vehicle: { newParty: { vehicle: { plate: '7ABC123', make: 'Volvo' } } },
  violations: [{ offence: 'SPEED' }],
};

describeWithChromium('home, search, the case list and work lists', () => {
  let admin: Api;
  let screen: CaseScreen;
  let cashier: CaseScreen;
  let cited: Opened;

  async function visit(path: string, { page } = screen) {
    await page.goto(path);
    await settled(page);
  }

  async function searchFor(shortcut: string, text: string) {
    await screen.page.keyboard.press(shortcut);
    await screen.page.keyboard.type(text);
    await screen.page.keyboard.press('Enter');
  }

  async function workList(tab: string) {
    const link = screen.page
      .getByRole('navigation', { name: 'Work lists' })
      .getByRole('link', { name: tab });
    await link.click();
    await link.and(screen.page.locator('[aria-current]')).waitFor();
    await expectAccessible(screen.page, 'main');
    return screen.rows('Work list');
  }

  const total = ({ main } = screen) => main.getByRole('status').filter({ hasText: /case/ });
  const daysWaiting = () => screen.rows('Work list').first().getByRole('cell').last().innerText();

  beforeAll(async () => {
    const court = await initCourt();
    const { token } = await initCourt(court.variables, testProfile('OAK'));
    admin = await serveCourt({ ...court, token });
    screen = await CaseScreen.of(admin, 'SUPERVISOR');
    cashier = await CaseScreen.of(admin, 'CASHIER');
  });

  it('starts the day in a court with no cases, offering each role its own actions', async () => {
    await visit('/');
    await shows(
      screen.main,
      'ELM Test Court',
      'Tuesday, March 10, 2026',
      '0 cases on appeal',
      'Key a citation',
      'No case has been filed yet.',
    );
    await expectAccessible(screen.page);
    await visit('/', cashier);
    expect(await cashier.main.innerText()).not.toContain('Key a citation');
  });

  it('searches from anywhere, by a misspelt name, a plate, a birth date or a citation', async () => {
    [cited] = (await admin.run('enterCitation', CITATION, { select: 'cases { id number }' })).cases;
    await visit('/attorneys');
    await searchFor('/', 'nunes');
    await shows(screen.rows('Parties'), 'Núñez, Inés', 'Born 04/12/1990');
    expect(await screen.page.title()).toBe('Search · Courtroll');
    await expectAccessible(screen.page);
    await searchFor('/', '7abc 123');
    await shows(screen.rows('Parties'), '7ABC123', 'Volvo');
    await searchFor('/', '4/12/1990');
    await shows(screen.rows('Parties'), 'Núñez, Inés');
    await searchFor('/', 'nunez 4/13/1990');
    await shows(screen.main, 'Nobody matches');

    await visit('/cases');
    await screen.field('Party name', screen.main).focus();
    await searchFor('Control+k', 'e0000001');
    await screen.page.waitForURL(`**/cases/${cited.id}`);
    await settled(screen.page);

    await screen.page.keyboard.press('/');
    await screen.page.keyboard.type('ines nun');
    await screen.page.getByRole('option', { name: 'Núñez, Inés' }).waitFor();
    await expectAccessible(screen.page);
    await screen.page.keyboard.press('ArrowDown');
    await screen.page.keyboard.press('Enter');
    await screen.page.waitForURL('**/parties/*');
    await shows(screen.rows('Cases'), cited.number, 'Defendant');
  });

  it('files in, links, renumbers and disposes of the ticked cases, and no others', async () => {
    const cases: Opened[] = [];
    for (const last of ['Abara', 'Birch', 'Cole'])
      cases.push(await openCase(admin, misdemeanour(last)));
    async function onFirstTwo(action: string) {
      for (const last of ['Birch', 'Abara'])
        await screen.row('Cases', last).getByRole('checkbox').check();
      await screen.press(action);
      expect(await screen.dialog.getByRole('listitem').allInnerTexts()).toEqual([
        expect.stringContaining('Abara'),
        expect.stringContaining('Birch'),
      ]);
    }
    await visit('/cases?type=MIS');

    await onFirstTwo('File entries');
    await screen.save({ 'Entry type': 'Order', Text: 'No contact.' });
    await onFirstTwo('Link');
    await screen.save({ Relationship: 'Same incident' });
    await onFirstTwo('Renumber');
    await screen.save(
      { 'First new number': '2025-CM-000900', Reason: 'Wrong year.' },
      `${cases[1]!.number} becomes 2025-CM-000901`,
    );
    await onFirstTwo('Dispose');
    await screen.save({ Disposition: 'Dismissed' });

    await shows(screen.row('Cases', 'Abara'), '2025-CM-000900');
    await shows(screen.row('Cases', 'Cole'), cases[2]!.number, 'Pending');
    const outcomes = [];
    for (const { id } of cases) {
      const { case: found } = await admin.query(
        'query ($id: ID!) { case(id: $id) { status links { kind } docket { nodes { text } } } }',
        { id },
      );
      const hasOrder = found.docket.nodes.some(
        ({ text }: { text: string }) => text === 'No contact.',
      );
      outcomes.push([found.status === 'PENDING', found.links, hasOrder]);
    }
    const actedOn = [false, [{ kind: 'SAME_INCIDENT' }], true];
    expect(outcomes).toEqual([actedOn, actedOn, [true, [], false]]);
  });

  it('keeps every criterion in an address that a colleague can open', async () => {
    await visit('/cases');
    await screen.press('More');
    await screen.fill({ 'Party’s role': 'Defendant' }, screen.main);
    await screen.press('Find cases');
    await shows(screen.main, 'A role needs a name');
    const criteria = {
      'Party name': 'nunez',
      'Birth date': '04/12/1990',
      'Case type': 'Traffic',
      'Filed from': '03/01/2026',
      'Filed to': '03/10/2026',
      Judge: 'Judge Ada Okafor',
      'Citing officer': 'Officer Noor Haddad',
      'Offense date': '03/07/2026',
    };
    await screen.fill({ ...criteria, Status: 'Pending or inactive' }, screen.main);
    await screen.press('Find cases');
    await shows(total(), '1 case');
    await expectAccessible(screen.page);

    await visit(screen.page.url(), cashier);
    await shows(cashier.rows('Cases'), cited.number);
    for (const [label, value] of Object.entries(criteria))
      await cashier
        .field(label, cashier.main)
        .and(cashier.page.locator(`[value="${value}"]`))
        .waitFor();
    expect(await cashier.main.getByRole('checkbox').count()).toBe(0);

    await screen.press('Clear');
    await shows(total(), '4 cases');
    expect(await screen.field('Party name', screen.main).inputValue()).toBe('');
    await screen.page.goBack();
    await shows(total(), '1 case');
    expect(await screen.field('Party name', screen.main).inputValue()).toBe('nunez');
    await visit('/cases?identifier=7abc123&from=yesterday&status=LOST');
    await shows(total(), '1 case');
  });

  it('lists what waits, with who asked and for how long', async () => {
    await openCase(admin, misdemeanour('Dunn', { charges: [], skeleton: true }));
    const { id: caseId, number } = await openCase(admin, claim('ELM', 'Pike'));
    const motion = await admin.run(
      'fileDocketEntry',
      { caseId, code: 'DISMISS', filerName: 'A. Pike', filedOn: '2026-02-08' },
      { select: 'number' },
    );
    await admin.run('fileDocketEntry', {
      caseId,
      code: 'ADVISEMENT',
      answers: motion.number,
      filedOn: '2026-03-03',
    });
    const [creditor, debtor] = (
      await admin.query('query ($caseId: ID!) { case(id: $caseId) { participants { id } } }', {
        caseId,
      })
    ).case.participants;
    const awards = [{ kind: 'PRINCIPAL', amountCents: 45_050 }];
    await admin.run('enterJudgment', {
      caseId,
      creditorIds: [creditor.id],
      debtorIds: [debtor.id],
      awards,
      on: '2026-03-04',
    });
    const { appealId } = await admin.run(
      'fileAppeal',
      { caseId, appellantId: debtor.id, appellateCourt: 'Court of Appeals', on: '2026-03-05' },
      { select: 'appealId' },
    );
    for (const [proceeding, dueOn] of [
      ['Trial', '2026-03-09'],
      ['Motion hearing', '2026-03-10'],
    ])
      await admin.run('orderTranscript', { caseId, appealId, proceeding, on: '2026-03-06', dueOn });
    await admin.run('declineFiling', {
      court: 'ELM',
      caseType: 'SMC',
      title: 'Rowe v. Vale',
      filer: 'N. Rowe',
      reason: 'Over the limit.',
    });

    await visit('/');
    await screen.page.getByRole('link', { name: '1 case still to be filled in' }).click();
    await shows(screen.rows('Work list'), 'Dunn', 'no charge');
    await shows(await workList('Motions 1'), number, 'Motion to dismiss', 'A. Pike');
    expect(await daysWaiting()).toBe('30');
    await shows(await workList('Under advisement 1'), number, '03/03/2026');
    expect(await daysWaiting()).toBe('7');
    await shows(await workList('Appeals 1'), 'Court of Appeals', '2 awaited', 'Overdue');
    await shows((await workList('Transcripts 1')).filter({ hasText: 'Overdue' }), 'Trial');
    expect(await screen.row('Work list', 'Motion hearing').innerText()).not.toContain('Overdue');
    await shows(await workList('Judgments 1'), number, '$450.50');
    await shows(await workList('Declined 1'), 'Rowe v. Vale', 'Over the limit.');
  });

  it('accepts one transfer and returns another', async () => {
    for (const [from, toCourt, debtor] of [
      ['OAK', 'ELM', 'Ames'],
      ['OAK', 'ELM', 'Boyd'],
      ['ELM', 'OAK', 'Cruz'],
    ] as const) {
      const { id: caseId } = await openCase(admin, claim(from, debtor));
      await admin.run('transferCase', {
        caseId,
        toCourt,
        kind: 'TRANSFER',
        disposition: 'TRANSFERRED',
        reason: 'Venue.',
      });
    }
    await visit('/work');
    await shows(await workList('Transfers out 1'), 'Cruz', 'OAK Test Court');
    await workList('Transfers in 2');

    await screen.row('Work list', 'Ames').getByRole('button', { name: 'Accept' }).click();
    await shows(screen.dialog, 'OAK Test Court', 'Elm Feed', 'Venue.');
    await screen.save({ 'Case type here': 'Civil' });
    await screen.page.getByText('Accepted as 2026-CV-000001.').waitFor();
    await screen.row('Work list', 'Boyd').getByRole('button', { name: 'Return' }).click();
    await screen.save({ 'What is missing or wrong': 'No proof of service.' });

    await shows(screen.main, 'No case from another court is waiting.');
    const { cases } = await admin.query(
      '{ cases(court: "OAK", partyName: "boyd") { nodes { transfers { outcome note } } } }',
    );
    expect(cases.nodes).toEqual([
      { transfers: [{ outcome: 'RETURNED', note: 'No proof of service.' }] },
    ]);
  });

  it('pages a long list, and keeps ticks from page to page', async () => {
    const { partyId } = await admin.run(
      'registerParty',
      { court: 'ELM', party: { name: { last: 'Often' } } },
      { select: 'partyId' },
    );
    const filing = misdemeanour('', { participants: [{ role: 'DEFENDANT', partyId }] });
    for (let opened = 0; opened < 52; opened += 1) await openCase(admin, filing);
    await visit('/cases?name=often');
    await screen.press('Tick this page');
    await screen.press('Next');
    await shows(screen.main, '51–52 of 52');
    await screen.rows('Cases').first().getByRole('checkbox').check();
    await shows(total(), '52 cases, 51 ticked');
    await screen.press('Previous');
    await shows(screen.main, '1–50 of 52');

    await visit(`/parties/${partyId}`);
    await screen.press('Next');
    await shows(screen.main, '26–50 of 52');
  });

  it('says when the server cannot be reached, and tries again', async () => {
    await visit('/work/declined');
    await screen.page.route('/graphql', (route) => route.abort());
    await screen.page.keyboard.press('Alt+l');
    await shows(screen.main.getByRole('alert'), 'The server could not be reached');
    await expectAccessible(screen.page);
    await screen.page.unroute('/graphql');
    await screen.press('Try again');
    await shows(screen.row('Cases', cited.number), 'Núñez');
  });

  it('fits a tablet without sideways scrolling', async () => {
    const { searchParties } = await admin.query(
      '{ searchParties(text: "nunez") { nodes { party { id } } } }',
    );
    const party = `/parties/${searchParties.nodes[0].party.id}`;
    const attorney = {
      court: 'ELM',
      newParty: { name: { last: 'Montgomery' } },
      admission: { barNumber: '4471' },
    };
    const { partyId: attorneyId } = await admin.run('listAttorney', attorney, {
      select: 'partyId',
    });
    const client = {
      role: 'DEFENDANT',
      newParty: { name: { last: 'Featherstonehaugh' } },
      counsel: { kind: 'PRIVATE', attorneyId },
    };
    await openCase(admin, misdemeanour('', { participants: [client] }));
    await screen.page.setViewportSize({ width: 820, height: 1180 });
    for (const path of [
      '/',
      '/cases?judge=OKAFOR',
      '/work/motions',
      '/work/appeals',
      '/search?q=nunez',
      party,
      `${party}/details`,
      `/parties/${attorneyId}`,
    ]) {
      await visit(path);
      const overflowing = await screen.page.evaluate(() =>
        [document.documentElement, ...document.querySelectorAll('main :has(> table)')]
          .filter((box) => box.scrollWidth > box.clientWidth)
          .map((box) => box.tagName),
      );
      expect({ path, overflowing }).toEqual({ path, overflowing: [] });
    }
  });
});

import type { Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible, settled } from './support/browser';
import { CaseScreen, serveCourt, shows } from './support/case-screen';
import { misdemeanour, openCase } from './support/court';

const person = (first: string, last: string, more: object = {}) => ({
  name: { first, last },
  ...more,
});
const defendant = (party: object) => ({ participants: [{ role: 'DEFENDANT', ...party }] });

describeWithChromium('people, vehicles and attorneys in a browser', () => {
  let admin: Api;
  let screen: CaseScreen;
  let clerk: CaseScreen;

  async function partiesIn({
    id,
  }: {
    id: string;
  }): Promise<{ id: string; party: { id: string } }[]> {
    return (
      await admin.query('query ($id: ID!) { case(id: $id) { participants { id party { id } } } }', {
        id,
      })
    ).case.participants;
  }

  async function charge(newParty: object, more: object = {}) {
    const opened = await openCase(admin, misdemeanour('', { ...defendant({ newParty }), ...more }));
    const [first] = await partiesIn(opened);
    return { number: opened.number, partyId: first!.party.id };
  }

  async function visit(partyId: string, part = '', { page } = screen) {
    await page.goto(`/parties/${partyId}${part}`);
    await settled(page);
  }

  const follow = (name: string | RegExp) => screen.main.getByRole('link', { name }).click();
  const glance = () => screen.main.locator('dl').first();
  const heading = () => screen.page.getByRole('heading', { level: 1 });

  beforeAll(async () => {
    admin = await serveCourt();
    screen = await CaseScreen.of(admin, 'SUPERVISOR');
    clerk = await CaseScreen.of(admin, 'CLERK');
  });

  it('shows all of a person’s cases with their role, their judgments and one register', async () => {
    const { number, partyId } = await charge(
      person('Dana', 'Whitlock', { birthDates: ['1990-04-12'] }),
    );
    const claim = await openCase(admin, {
      court: 'ELM',
      caseType: 'SMC',
      participants: [
        { role: 'PLAINTIFF', partyId },
        { role: 'DEFENDANT', newParty: { name: { organisation: 'Elm Feed' } } },
      ],
    });
    const [plaintiff, company] = await partiesIn(claim);
    await admin.run('enterJudgment', {
      caseId: claim.id,
      creditorIds: [plaintiff!.id],
      debtorIds: [company!.id],
      awards: [{ kind: 'PRINCIPAL', amountCents: 90_000 }],
    });

    await visit(partyId);
    await shows(glance(), '04/12/1990, age 35');
    await shows(screen.row('Cases', number), 'Defendant');
    await shows(screen.row('Cases', claim.number), 'Plaintiff');
    expect(await screen.page.title()).toBe('Person · Courtroll');
    await expectAccessible(screen.page);

    await screen.page.getByLabel('Narrow by role').selectOption('Plaintiff');
    await screen.row('Cases', number).waitFor({ state: 'detached' });
    await screen.page.reload();
    await shows(screen.rows('Cases'), claim.number);
    expect(await screen.rows('Cases').count()).toBe(1);
    await screen.page.getByLabel('Narrow by type').selectOption('Misdemeanor');
    await shows(screen.panel('Cases'), 'None of the cases fits');

    await follow('Judgments');
    expect(await screen.row('Judgments', '$900.00').getByRole('cell').nth(1).innerText()).toBe(
      'For',
    );
    await expectAccessible(screen.page);
    await follow('Register');
    await shows(screen.panel('Register of all cases'), number, claim.number);
    await expectAccessible(screen.page);
    await follow('Print view');
    await shows(screen.main, 'Dana Whitlock', 'End of register');
    expect(await screen.page.title()).not.toContain('Whitlock');

    await visit(company!.party.id, '/judgments');
    expect(await screen.row('Judgments', '$900.00').getByRole('cell').nth(1).innerText()).toBe(
      'Against',
    );
    await screen.choose('Edit', 'Edit contact person');
    await screen.save({ 'Contact person': 'Bo Tran' });
    await shows(glance(), 'Organization', 'Bo Tran');
  });

  it('marks a minor until the day they turn 18', async () => {
    const child = await charge(person('Ivy', 'Eve', { birthDates: ['2008-03-11'] }));
    const adult = await charge(person('Omar', 'Day', { birthDates: ['2008-03-10'] }));

    await visit(child.partyId);
    await shows(glance(), 'age 17', 'Minor');
    await visit(adult.partyId);
    await shows(glance(), 'age 18');
    expect(await glance().innerText()).not.toContain('Minor');
  });

  it('keeps the old name after a legal change, and not after a typing mistake', async () => {
    const { partyId } = await charge(person('Rosa', 'Kovacz'));
    await visit(partyId, '/details');

    await screen.choose('Edit', 'Change name');
    await screen.save({
      'Last name': 'Kovacs',
      'Why it changes': 'To correct',
      Reason: 'Misread.',
    });
    await shows(heading(), 'Rosa Kovacs');
    await screen.choose('Edit', 'Change name');
    await screen.save({
      'Last name': 'Lind',
      'Why it changes': 'The name has legally',
      'Changed on': '3/1/26',
      Reason: 'Marriage.',
    });
    await shows(heading(), 'Rosa Lind');
    await shows(screen.rows('Other names'), 'Rosa Kovacs', 'Former name', 'Until 03/01/2026');
    expect(await screen.rows('Other names').count()).toBe(1);

    await screen.choose('Edit', 'Edit description');
    await screen.save({ Sex: 'F', Eyes: 'Green' });
    await shows(glance(), 'F · Green eyes');
  });

  it('adds, ends and withdraws details, and hides from a clerk what a clerk may not see', async () => {
    const { partyId } = await charge(
      person('Hugh', 'Pike', { addresses: [{ line1: '12 Alder Court' }] }),
    );
    await charge(person('Nell', 'Rowe'));
    await visit(partyId, '/details');

    await screen.choose('Add', 'Add address');
    await screen.save({
      'Street address': '9 Mill Road',
      Source: 'Verified',
      'First day': '3/2/26',
      Confidential: true,
    });
    await screen.choose('Actions for 12 Alder Court', 'No longer applies');
    await screen.save({ 'Last day': '3/1/26' });
    await shows(screen.rows('Addresses').first(), '9 Mill Road', 'Verified', 'Since 03/02/2026');
    await shows(
      screen.rows('Addresses').last(),
      '12 Alder Court',
      'On a filing',
      'Until 03/01/2026',
    );

    await screen.press('Add identifier');
    await screen.send({ Type: 'Social Security', Number: '12' });
    await shows(screen.errorBeside('Number'), '###-##-####');
    await screen.save({ Number: '900-12-3456' });
    await screen.press('Add phone or email');
    await screen.save({ 'Number or address': '555-0142' });
    await screen.press('Add other name');
    await screen.save({ 'Last name': 'Pickerel' });
    await screen.press('Add birth date');
    await screen.save({ 'Birth date': '7/4/1980' });
    await screen.press('Add relationship');
    await screen.save({ 'Other party': 'Rowe', Relationship: 'Parent' });
    await shows(screen.main, '900-12-3456', '555-0142', 'Pickerel', '07/04/1980, age 45');
    await expectAccessible(screen.page);
    await screen.choose('Actions for Pickerel', 'Entered by mistake');
    await screen.save({ Reason: 'Wrong person.' });
    await shows(screen.panel('Other names'), 'None on record.');
    await follow('Nell Rowe');
    await shows(heading(), 'Nell Rowe');
    await follow('Details');
    await shows(screen.rows('Relationships'), 'Child', 'Hugh Pike');

    await visit(partyId, '/details', clerk);
    await shows(clerk.rows('Identifiers'), '•••••3456', 'Masked');
    expect(await clerk.main.innerText()).not.toMatch(/900-12|Mill Road|Duplicates/);
  });

  it('corrects a vehicle', async () => {
    const vehicle = { plate: '7ABC123', make: 'Volvo' };
    const { partyId } = await admin.run(
      'registerParty',
      { court: 'ELM', party: { vehicle } },
      { select: 'partyId' },
    );
    await visit(partyId);
    await screen.choose('Edit', 'Edit vehicle');
    await screen.save({ Color: 'Gray', 'Body style': 'wagon' });
    await shows(glance(), 'Vehicle', 'Gray Volvo wagon');
  });

  it('merges a duplicate after saying what it exposes, and unmerges it', async () => {
    const born = { birthDates: ['2005-06-07'] };
    const adult = await charge(person('Jon', 'Sorensen', born));
    const juvenile = await charge(
      {},
      {
        caseType: 'JUV',
        participants: [
          {
            role: 'CHILD',
            newParty: person('John', 'Sorenson', {
              ...born,
              contacts: [{ kind: 'PHONE', value: '555-0199' }],
              addresses: [{ line1: '3 Fern Lane' }],
            }),
          },
        ],
      },
    );
    await visit(adult.partyId);
    await follow('1 possible duplicate');
    await shows(screen.rows('Possible duplicates'), 'Sorenson, John', 'Same birth date');
    await expectAccessible(screen.page);
    await screen.press('Compare');
    await shows(screen.row('The two records', 'Name'), 'Differs', 'Jon Sorensen', 'John Sorenson');
    await shows(
      screen.dialog.getByRole('list', { name: 'Coming from the duplicate' }),
      juvenile.number,
    );
    await shows(
      screen.dialog,
      'The duplicate has a non-public case',
      'will show under Jon Sorensen',
    );
    await screen.save({ 'How you know they are the same': 'Fingerprints.' });

    await screen.row('Merged records', 'Sorenson').getByRole('link').click();
    await shows(screen.main, 'This record was merged');
    await expectAccessible(screen.page);
    await follow('Jon Sorensen');
    await shows(screen.panel('Cases'), adult.number, juvenile.number);
    await follow('Details');
    await shows(screen.rows('Addresses'), '3 Fern Lane', 'From a merged record');
    await screen.choose('Actions for 555-0199', 'No longer applies');
    await screen.save();

    await follow(/^Duplicates/);
    await screen.press('Undo the merge');
    await shows(screen.dialog.getByRole('list'), juvenile.number);
    expect(
      await screen.row('The two records', 'Addresses').getByRole('cell').allInnerTexts(),
    ).toEqual(['', '3 Fern Lane']);
    await screen.save({ Reason: 'Twins.' });
    await follow(/^Cases/);
    await shows(screen.rows('Cases'), adult.number);
    expect(await screen.rows('Cases').count()).toBe(1);
    await visit(juvenile.partyId, '/details');
    await shows(screen.rows('Phone and email'), '555-0199', 'Until 03/10/2026');
    await visit(juvenile.partyId, '', clerk);
    await shows(clerk.main, 'There is no such party');
  });

  it('merges records that look nothing alike, keeping the other one', async () => {
    const [alias, real] = [
      await charge(person('Al', 'Quill')),
      await charge(person('Ben', 'Yates')),
    ];
    await visit(alias.partyId, '/duplicates');
    await screen.press('Find another');
    await screen.send({ 'Other record': 'Yates' });
    await screen.press('Keep the other');
    expect(await screen.dialog.innerText()).not.toContain('non-public');
    await screen.save({ 'How you know they are the same': 'Admitted in court.' });

    await screen.page.waitForURL(`**/parties/${real.partyId}/duplicates`);
    await shows(screen.rows('Merged records'), 'Quill, Al');
  });

  it('keeps the attorney directory, and substitutes counsel in the ticked cases', async () => {
    const admission = { barNumber: '4471', firm: 'Marsh & Vale' };
    const { partyId: attorneyId } = await admin.run(
      'listAttorney',
      { court: 'ELM', newParty: person('Lena', 'Marsh'), admission },
      { select: 'partyId' },
    );
    const represent = (last: string) =>
      openCase(
        admin,
        misdemeanour(
          '',
          defendant({ newParty: person('Sam', last), counsel: { kind: 'PRIVATE', attorneyId } }),
        ),
      );
    const [kept, moved] = [await represent('Abara'), await represent('Birch')];
    await screen.page.goto('/attorneys');
    await screen.press('Add an attorney');
    await screen.fill({ 'Last name': 'Marsh', 'First name': 'Lena' });
    await screen.press('Use Marsh, Lena');
    await shows(screen.dialog, 'Already in the directory');
    expect(await screen.field('Firm or office').inputValue()).toBe('Marsh & Vale');
    await screen.press('Not this one');
    await screen.send({
      'Last name': 'Underhill',
      'First name': 'Kit',
      'Street address': '1 Court Square',
      'Bar number': '4471',
    });
    await shows(screen.errorBeside('Bar number'), 'Another attorney has this bar number.');
    await screen.save({ 'Bar number': '5520' });
    await shows(glance(), 'Attorney', '5520', '1 Court Square');
    expect(await glance().innerText()).not.toContain('Vale');
    await screen.choose('Edit', 'Edit directory entry');
    await screen.save({ 'Pro hac vice': true });
    await shows(glance(), '5520', 'Pro hac vice');

    await screen.page.getByRole('link', { name: 'Attorneys' }).click();
    await shows(screen.panel('2 entries'), 'Marsh, Lena', 'Underhill, Kit');
    await screen.page.getByLabel('Find in the directory').fill('vale');
    await shows(screen.panel('1 entry'), 'Marsh, Lena');
    expect(screen.page.url()).toContain('q=vale');
    await expectAccessible(screen.page);
    await follow('Marsh, Lena');
    await screen.page.getByLabel(`Tick ${moved.number}`).check();
    await expectAccessible(screen.page);
    await screen.press('Substitute counsel');
    expect(await screen.dialog.getByRole('listitem').allInnerTexts()).toEqual([
      expect.stringContaining(moved.number),
    ]);
    await screen.save({ 'Attorney who takes over': 'Underhill', Reason: 'Conflict.' });
    await screen.row('Cases', moved.number).waitFor({ state: 'detached' });

    await follow('The firm’s cases');
    await shows(heading(), 'Cases');
    await shows(screen.rows('Cases'), kept.number);
    expect(await screen.rows('Cases').count()).toBe(1);
    await screen.page.goto('/attorneys');
    await follow('Underhill, Kit');
    await shows(screen.row('Cases', moved.number).getByRole('cell').last(), 'Sam Birch');
  });
});

import type { Api } from '@courtroll/test-court';
import { describeWithChromium } from '@courtroll/test-engines';
import { expectAccessible, settled } from './support/browser';
import { CaseScreen, serveCourt, shows } from './support/case-screen';
import { misdemeanour, openCase } from './support/court';

const REGISTER = 'Register of actions';

describeWithChromium('the register on the case page', () => {
  let admin: Api;
  let screen: CaseScreen;

  const entryNumbers = async () =>
    (await screen.rows(REGISTER).locator('td:first-child').allInnerTexts()).map(Number);

  beforeAll(async () => {
    admin = await serveCourt();
    screen = await CaseScreen.of(admin, 'SUPERVISOR');
  });

  it('files an entry without the mouse, and keeps markup in it as text', async () => {
    const { page } = screen;
    const markup = '<img src=x onerror="document.title=1"> 2026-01-02';
    const opened = await openCase(admin);
    await screen.open(opened);
    await expectAccessible(page);

    await page.keyboard.press('Alt+e');
    await screen.field('Entry type').and(page.locator(':focus')).waitFor();
    await page.keyboard.type('affid');
    await page.getByRole('option', { name: 'Affidavit' }).waitFor();
    await page.keyboard.press('Tab');
    await page.keyboard.type('Dana');
    await page.keyboard.press('Tab');
    await page.keyboard.type(markup);
    await page.keyboard.press('Alt+e');
    await page.keyboard.press('Control+Enter');
    await screen.closed();

    await shows(
      screen.rows(REGISTER).first(),
      '03/10/2026',
      'Affidavit',
      markup,
      'Filed by Dana Whitlock (D-1)',
      'Test supervisor',
    );
    expect(await screen.rows(REGISTER).first().innerText()).not.toContain('Entered');
    expect(await screen.main.locator('img').count()).toBe(0);
    expect(await page.title()).toBe(`${opened.number} · Courtroll`);
  });

  it('puts a refusal beside its field, then marks the entry as made after its filing', async () => {
    await screen.open(await openCase(admin, misdemeanour('Abara')));
    await screen.press('File an entry');
    await screen.send({
      'Entry type': 'Notice',
      'Filed by': 'Someone else',
      'Filer’s name': 'Elm Bail Bonds',
      'Filed date': '1/20/26',
      'Filed electronically': true,
    });
    await shows(
      screen.errorBeside('Filed date'),
      '01/20/2026 is before the case was filed, on 02/02/2026.',
    );

    await screen.save({ 'Filed date': '3/2/26', 'Filed time': '430p' });
    await shows(
      screen.row(REGISTER, 'Notice'),
      '03/02/2026',
      '16:30',
      'E-filed',
      'Filed by Elm Bail Bonds',
      'Entered 03/10/2026 10:',
    );
  });

  it('offers only the entry codes of the case’s type', async () => {
    await screen.open(await openCase(admin, misdemeanour('Birch')));
    await screen.press('File an entry');
    await screen.field('Entry type').click();
    await screen.page.getByRole('option', { name: 'Motion to suppress' }).waitFor();
    expect(await screen.page.getByRole('option', { name: 'Petition' }).count()).toBe(0);
  });

  it('ties a ruling to its motion, and strikes and restores the two together', async () => {
    const witness = { role: 'WITNESS', newParty: { name: { last: 'Quill' } } };
    await screen.open(
      await openCase(
        admin,
        misdemeanour('Corvin', { participants: [...misdemeanour('Corvin').participants, witness] }),
      ),
    );
    await screen.press('File an entry');
    await screen.save({
      'Entry type': 'Motion to continue',
      'Filed by': 'The prosecution',
      'Concerns only': ['Quill'],
    });
    await shows(screen.rows(REGISTER).first(), 'Filed by The prosecution', 'Concerns Quill (W-1)');
    await shows(screen.panel('Alerts'), 'A motion awaits a ruling.');
    const [motion] = await entryNumbers();

    await screen.press('File a response or ruling');
    await screen.save({ 'Entry type': 'Response to motion' });
    await shows(screen.rows('Motions awaiting a ruling'), `See entry ${motion + 1}`);
    await screen.press('File an entry');
    await screen.save({ 'Entry type': 'Ruling on motion', Result: 'Granted' });
    const ruling = screen.row(REGISTER, 'Ruling on motion');
    await shows(ruling, 'Granted', `Rules on the motion at entry ${motion}`);
    await screen.panel('Motions awaiting a ruling').waitFor({ state: 'detached' });

    await screen.choose(`Actions for entry ${motion}`, 'Strike');
    await screen.save({ Reason: 'Filed in the wrong case.' });
    await shows(
      screen.row(REGISTER, 'Motion to continue'),
      'Struck by Test supervisor, 03/10/2026 10:',
      'Filed in the wrong case.',
    );
    await shows(ruling.locator('s'), 'Granted');
    await expectAccessible(screen.page);

    await screen.choose(`Actions for entry ${motion}`, 'Restore');
    await screen.save({ Reason: 'It was the right case.' });
    await shows(ruling, 'Struck by', 'Restored by Test supervisor');
    expect(await screen.rows(REGISTER).locator('s').count()).toBe(0);
  });

  it('keeps order and filters in the address, pages, and prints every page', async () => {
    const { page } = screen;
    const opened = await openCase(admin, misdemeanour('Dunmore'));
    const notes = {
      caseIds: [opened.id],
      filedOn: '2026-02-10',
      entries: Array(20).fill({ code: 'NOTE' }),
    };
    for (let batch = 0; batch < 26; batch += 1) await admin.run('fileDocketEntries', notes);
    const waiver = {
      caseId: opened.id,
      code: 'FEE_WAIVER',
      filerName: 'Dana Dunmore',
      filedOn: '2026-03-01',
    };
    const { number: last } = await admin.run('fileDocketEntry', waiver, { select: 'number' });

    await screen.open(opened);
    await screen.press('Next');
    await shows(screen.panel(REGISTER), `51–100 of ${last}`);
    await settled(page);
    expect((await entryNumbers())[0]).toBe(last - 50);

    await page.getByLabel('Money only').click();
    await page.waitForURL(/only=money/);
    await page.reload();
    await settled(page);
    expect(await entryNumbers()).toEqual([last]);
    await page.getByLabel('to', { exact: true }).fill('2/20/26');
    await page.keyboard.press('Enter');
    await shows(screen.panel(REGISTER), 'There are no entries about money, filed to 02/20/2026.');
    expect(new URL(page.url()).search).toBe('?only=money&to=2026-02-20');

    await screen.open(opened, '?from=nonsense');
    await page.getByLabel('Order', { exact: true }).selectOption('Oldest first');
    await shows(screen.rows(REGISTER).first(), 'Case opened');
    await page.getByRole('link', { name: 'Print view' }).click();
    await shows(
      screen.main,
      'ELM Test Court',
      opened.number,
      'The whole register; oldest first',
      `End of register: ${last} entries.`,
    );
    expect(await entryNumbers()).toEqual(Array.from({ length: last }, (_, at) => at + 1));

    await screen.open(opened, '/print?from=2026-02-11');
    await shows(screen.main, 'Only entries filed from 02/11/2026', 'End of register: 1 entry.');
    await expectAccessible(page);
  });
});

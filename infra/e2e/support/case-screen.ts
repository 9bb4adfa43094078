import type { Api } from '@courtroll/test-court';
import { expect } from '@jest/globals';
import type { Locator, Page } from 'playwright-core';
import { expectAccessible, newPage, settled, signIn } from './browser';
import { addStaff, initCourt, serveAt, STAFF_PASSWORD } from './court';

/** By label: text to type, the start of a choice, a tick, or the boxes of a group to tick. */
type Values = Record<string, string | boolean | string[]>;

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

/** Serves the test court from 10:00 on 10 March 2026, by the court's clock. */
export async function serveCourt(court?: Awaited<ReturnType<typeof initCourt>>) {
  return (await serveAt(court ?? (await initCourt()), '2026-03-10T15:00:00.000Z')).api;
}

/** The case page, worked as a person with one role would work it. */
export class CaseScreen {
  private readonly checkedDialogs = new Set<string>();

  constructor(readonly page: Page) {}

  static async of(admin: Api, role: string) {
    await addStaff(admin, role);
    const page = await newPage(admin.url, { timezoneId: 'Asia/Tokyo' });
    await signIn(page, role.toLowerCase(), STAFF_PASSWORD, '/password');
    return new CaseScreen(page);
  }

  get dialog() {
    return this.page.getByRole('dialog');
  }

  get main() {
    return this.page.getByRole('main');
  }

  get status() {
    return this.page.locator('dt:text-is("Status") + dd').first();
  }

  panel(name: string) {
    return this.page.getByRole('region', { name, exact: true });
  }

  row(table: string, text: string | RegExp) {
    return this.rows(table).filter({ hasText: text });
  }

  rows(table: string) {
    return this.page.getByRole('table', { name: table, exact: true }).locator('tbody tr');
  }

  async open({ id }: { id: string }, within = '') {
    await this.page.goto(`/cases/${id}${within}`);
    await settled(this.page);
  }

  async tab(name: string) {
    const link = this.page
      .getByRole('navigation', { name: 'Parts of the case' })
      .getByRole('link', { name });
    await link.click();
    await link.and(this.page.locator('[aria-current]')).waitFor();
    await expectAccessible(this.page);
  }

  async press(name: string) {
    await this.page.getByRole('button', { name, exact: true }).click();
  }

  async choose(menu: string, item: string) {
    await this.press(menu);
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  field(label: string, within = this.dialog) {
    return within.getByLabel(new RegExp(`^${label}( \\*)?$`));
  }

  async fill(values: Values, within = this.dialog) {
    for (const [label, value] of Object.entries(values)) {
      const field = this.field(label, within);
      if (typeof value === 'string') await this.key(field, value);
      else if (typeof value === 'boolean') await field.setChecked(value);
      else for (const box of value) await field.getByLabel(box).check();
    }
  }

  private async key(field: Locator, value: string) {
    const options = field.locator('option');
    await field.waitFor();
    if ((await options.count()) > 0) {
      const label = await options
        .filter({ hasText: new RegExp(`^${value}`) })
        .first()
        .innerText();
      await field.selectOption({ label });
      return;
    }
    await field.fill(value);
    if (await field.getAttribute('aria-haspopup'))
      await this.page
        .getByRole('listbox', { name: 'Matches' })
        .getByRole('option', { name: value })
        .first()
        .click();
  }

  /** Adds a row to a list in the dialog, and fills it in. */
  async addRow(noun: string, values: Values) {
    const rows = this.dialog.getByRole('group', { name: new RegExp(`^${noun} \\d`, 'i') });
    const added = rows.nth(await rows.count());
    await this.press(`Add another ${noun}`);
    await this.fill(values, added);
  }

  /** Sends the dialog's form, having checked each kind of dialog once with axe. */
  async send(values: Values = {}) {
    await this.fill(values);
    const title = (await this.dialog.getByRole('heading').innerText()).replace(/\d/g, '');
    if (!this.checkedDialogs.has(title)) await expectAccessible(this.page, '[role=dialog]');
    this.checkedDialogs.add(title);
    await this.dialog.locator('[type=submit]').click();
  }

  /** Sends a form that must be accepted. With a warning, that must be shown and confirmed first. */
  async save(values: Values = {}, warning?: string) {
    await this.send(values);
    if (warning) {
      await shows(this.dialog.getByRole('alert'), warning);
      await this.dialog.getByRole('button', { name: /^Confirm/ }).click();
    }
    await this.closed();
  }

  async closed() {
    await this.dialog.waitFor({ state: 'detached' }).catch(async () => {
      throw new Error(`The dialog stayed open: ${await this.dialog.innerText()}`);
    });
    await settled(this.page);
  }

  errorBeside(label: string) {
    return this.field(label)
      .locator('xpath=ancestor::*[contains(@class, "InputWrapper-root")][1]')
      .locator('.mantine-InputWrapper-error');
  }
}

/** Waits for the texts to appear. If they do not, the failure says what was there instead. */
export async function shows(locator: Locator, ...texts: string[]) {
  const showing = texts.reduce((narrowed, hasText) => narrowed.filter({ hasText }), locator);
  await showing.waitFor().catch(async (error: Error) => {
    const seen = oneLine((await locator.allTextContents()).join(' '));
    for (const text of texts) expect(seen).toContain(text);
    throw error;
  });
}

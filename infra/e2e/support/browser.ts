import { readFileSync } from 'node:fs';
import { findChromium } from '@courtroll/test-engines';
import { afterAll, afterEach, expect } from '@jest/globals';
import type axe from 'axe-core';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

let browser: Promise<Browser> | undefined;
const faults: string[] = [];

afterEach(() => expect(faults.splice(0)).toEqual([]));
afterAll(async () => (await browser)?.close());

/** A page in a new browser profile. A script error or a request to another host fails the test. */
export async function newPage(url: string, options: BrowserContextOptions = {}): Promise<Page> {
  browser ??= chromium.launch({
    executablePath: findChromium(),
    // Other hosts are shut out here, because intercepting requests would turn the cache off.
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
  // Without motion, axe never measures the contrast of a notice that is still fading in.
  const context = await (
    await browser
  ).newContext({
    baseURL: url,
    viewport: { width: 1366, height: 850 },
    reducedMotion: 'reduce',
    ...options,
  });
  context.setDefaultTimeout(20_000);
  context.on('request', (request) => {
    const { protocol, origin, href } = new URL(request.url());
    if (protocol.startsWith('http') && origin !== url) faults.push(`Asked for ${href}`);
  });
  const page = await context.newPage();
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
  page.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()),
  );
  return page;
}

export async function signIn(page: Page, username: string, password: string, path = '/') {
  await page.goto(path);
  await page.getByLabel('User name').fill(username);
  await page.getByLabel('Password').fill(password);
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Sign in' }).waitFor({ state: 'detached' });
}

/** Waits until nothing on the page is loading. */
export async function settled(page: Page) {
  await page.getByRole('heading', { level: 1 }).first().waitFor();
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
}

/** `within` is a selector, for checking a dialog without the page behind it. */
export async function expectAccessible(page: Page, within = 'html') {
  await settled(page);
  // Loading axe, and describing all that passed, would each take as long as the check does.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  const { violations } = await page.evaluate(
    (selector) =>
      (window as unknown as { axe: typeof axe }).axe.run(selector, {
        runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'],
        resultTypes: ['violations'],
      }),
    within,
  );
  expect(
    violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
    ),
  ).toEqual([]);
}

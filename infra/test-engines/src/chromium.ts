import { join } from 'node:path';
import { describe } from '@jest/globals';
import { findOnPath, isExecutable, reportMissing } from './machine';

/** The headless shell comes first because it starts in a fraction of the time. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

function usualPlaces(): string[] {
  const windowsFolders = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap(
    (variable) => process.env[variable] ?? [],
  );
  return [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...windowsFolders.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
  ];
}

/** The browser's path, or `undefined` once the reason for skipping has been printed. */
export function findChromium(): string | undefined {
  const chosen = process.env['COURTROLL_TEST_CHROMIUM'];
  if (chosen && !isExecutable(chosen)) {
    throw new Error(`COURTROLL_TEST_CHROMIUM names ${chosen}, which is not a program.`);
  }
  const path = chosen || (findOnPath(...COMMANDS) ?? usualPlaces().find(isExecutable));
  if (!path) {
    reportMissing('No Chromium was found: set COURTROLL_TEST_CHROMIUM or put chromium on PATH.');
  }
  return path;
}

export function describeWithChromium(title: string, body: (executablePath: string) => void): void {
  const path = findChromium();
  (path ? describe : describe.skip)(title, () => body(path ?? ''));
}

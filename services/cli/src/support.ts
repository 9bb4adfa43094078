import {
  openInstallation,
  settingsFrom,
  type Installation,
  type Settings,
} from '@courtroll/installation';
import { Option } from 'commander';

export interface DataOptions {
  readonly data?: string;
}

export function dataOption(): Option {
  return new Option('--data <dir>', 'the data folder (default: COURTROLL_DATA, else ./data)');
}

export function settingsFor(
  { data }: DataOptions,
  flags: Record<string, string | undefined> = {},
): Settings {
  const given = Object.entries({ COURTROLL_DATA: data, ...flags }).filter(
    ([, value]) => value !== undefined,
  );
  return settingsFrom({ ...process.env, ...Object.fromEntries(given) });
}

export async function withInstallation<Value>(
  options: DataOptions,
  work: (installation: Installation) => Promise<Value>,
): Promise<Value> {
  const installation = await openInstallation(settingsFor(options));
  try {
    return await work(installation);
  } finally {
    await installation.close();
  }
}

export interface ProgressLine {
  update(text: string): void;
  /** Shows the last text and ends the line. */
  finish(text: string): void;
}

/** One line on standard error that rewrites itself at a terminal, and is repeated slowly in a log. */
export function progressLine(): ProgressLine {
  const { isTTY } = process.stderr;
  const show = (text: string, end: string): unknown =>
    process.stderr.write(isTTY ? `\r\x1b[K${text}${end}` : `${text}\n`);
  let shownAt = 0;
  return {
    update(text) {
      if (Date.now() - shownAt < (isTTY ? 100 : 2000)) return;
      shownAt = Date.now();
      show(text, '');
    },
    finish: (text) => void show(text, '\n'),
  };
}

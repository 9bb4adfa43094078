import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { afterAll } from '@jest/globals';

/** The built command. COURTROLL_TEST_BUILD names another build to test in its place. */
const MAIN = resolve(process.env.COURTROLL_TEST_BUILD ?? 'dist', 'main.js');

type Variables = Record<string, string | undefined>;

const running = new Set<() => Promise<unknown>>();
afterAll(() => Promise.all([...running].map((stop) => stop())));

function start(args: string[], variables: Variables) {
  // A developer's own settings must never point a test at a real court.
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('COURTROLL_'));
  const child = spawn(process.execPath, [MAIN, ...args], {
    env: { ...Object.fromEntries(inherited), TZ: 'UTC', ...variables },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const exited = once(child, 'close').then(([status]) => status as number | null);
  const end = (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), exited);
  running.add(end);
  return { child, output, exited, end };
}

/** Runs `courtroll` to its end. */
export async function courtroll(args: string[], variables: Variables = {}) {
  const { output, exited } = start(args, variables);
  return { status: await exited, ...output };
}

/** Runs `courtroll`, which must succeed, and returns what it printed. */
export async function printed(args: string[], variables: Variables = {}) {
  const { status, stdout, stderr } = await courtroll(args, variables);
  if (status !== 0) throw new Error(`courtroll ${args[0]} exited with ${status}: ${stderr}`);
  return stdout.trim();
}

/** Starts `courtroll serve` on a free loopback port. It is stopped at the end of the spec file. */
export async function serve(args: string[], variables: Variables = {}) {
  const { child, output, exited, end } = start(['serve', '--port', '0', ...args], variables);
  const url = await new Promise<string>((ready, fail) => {
    child.stdout.on('data', () => {
      const started = /serving at (\S+)\n|(?:projector|worker) is running/.exec(output.stdout);
      if (started) ready(started[1]);
    });
    void exited.then(() => fail(new Error(`courtroll serve ended: ${output.stderr}`)));
  });
  return { url, output, end };
}

export type Server = Awaited<ReturnType<typeof serve>>;

/** The password that `serve --demo` printed for a user. */
export function demoPassword({ output }: Server, username: string) {
  return new RegExp(`^\\s*${username}\\s+(\\S+)`, 'm').exec(output.stdout)![1];
}

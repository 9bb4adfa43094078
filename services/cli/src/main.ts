import { createRequire } from 'node:module';
import { Refused } from '@courtroll/kernel';
import { Command } from 'commander';

import { importCommand } from './commands/import';
import { initCommand } from './commands/init';
import { rebuildCommand } from './commands/rebuild';
import { resetPasswordCommand } from './commands/reset-password';
import { serveCommand } from './commands/serve';
import { tokenCommand } from './commands/token';
import { verifyCommand } from './commands/verify';

// The package names itself, which finds its manifest from the sources and from the bundle alike.
const manifest = createRequire(import.meta.url)('courtroll/package.json') as {
  description: string;
  version: string;
};

const COMMANDS = [
  serveCommand,
  initCommand,
  tokenCommand,
  resetPasswordCommand,
  importCommand,
  rebuildCommand,

  verifyCommand,
];

function explain(error: unknown): string {
  if (!(error instanceof Refused)) return error instanceof Error ? error.message : String(error);
  const lines = error.refusal.problems.map(({ field, message }) =>
    field ? `${field}: ${message}` : message,
  );
  return lines.length > 0 ? lines.join('\n') : error.message;
}

// Read models hold personal data unencrypted, and the folder given may be open to other accounts.
process.umask(0o077);

const program = new Command('courtroll')
  .description(manifest.description)
  .version(manifest.version);
for (const command of COMMANDS) program.addCommand(command());

try {
  await program.parseAsync();
} catch (error) {
  process.stderr.write(`courtroll: ${explain(error)}\n`);
  process.exitCode = 1;
}
// A KurrentDB read that has timed out cannot be cancelled, and would keep the process alive.
process.stdout.write('', () => process.exit());

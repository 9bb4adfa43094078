import { spawnSync } from 'node:child_process';
import { ensureBuilt, root } from './prepare.js';

// The end-to-end tests run the built command and the built UI.
ensureBuilt();

const flags = [
  '--experimental-vm-modules',
  '--disable-warning=ExperimentalWarning',
  // Loading the modules of each spec makes much short-lived garbage.
  '--max-semi-space-size=64',
];
const isFullRun = process.argv.slice(2).every((argument) => argument.startsWith('--'));
const { status } = spawnSync(
  process.execPath,
  [...flags, 'node_modules/jest/bin/jest.js', ...process.argv.slice(2)],
  {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, COURTROLL_TEST_TOGETHER: isFullRun ? '1' : '' },
  },
);
process.exit(status ?? 1);

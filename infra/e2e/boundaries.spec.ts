import { spawnSync } from 'node:child_process';

const node = (args: string[], input?: string) =>
  spawnSync(process.execPath, args, { input, encoding: 'utf8' });

function rulesBrokenBy(file: string, source: string): string[] {
  const { stdout } = node(
    ['node_modules/eslint/bin/eslint.js', '--stdin', '--stdin-filename', file, '--format', 'json'],
    source,
  );
  return JSON.parse(stdout.slice(stdout.indexOf('[{')))[0].messages.map(({ ruleId }) => ruleId);
}

// Without a project graph the boundary rule passes everything, so prove that it does not.
// The files are JavaScript so that ESLint need not build a TypeScript program for each.
describe('module boundaries', () => {
  beforeAll(() => expect(spawnSync('npx nx show projects', { shell: true }).status).toBe(0));

  it.each([
    [
      'a domain library that imports a store',
      'libs/charges/src/probe.js',
      '@courtroll/event-store',
    ],
    ['a domain library that imports a higher one', 'libs/cases/src/probe.js', '@courtroll/charges'],
    ['a domain library that imports a database driver', 'libs/cases/src/probe.js', 'mongodb'],
    [
      'a platform library that imports a projection',
      'libs/pipeline/src/probe.js',
      '@courtroll/users-projection',
    ],
    ['a service that imports another', 'services/projector/src/probe.js', '@courtroll/gateway'],
  ])('refuses %s', (_, file, imported) => {
    expect(rulesBrokenBy(file, `export * from '${imported}';\n`)).toEqual([
      '@nx/enforce-module-boundaries',
    ]);
  });

  it('allows a domain library to import a lower one', () => {
    expect(
      rulesBrokenBy('libs/charges/src/probe.js', "export * from '@courtroll/cases';\n"),
    ).toEqual([]);
  });
});

import { chmodSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Api, testProfile } from '@courtroll/test-court';
import { temporaryFolder } from '@courtroll/test-engines';
import Database from 'better-sqlite3';
import { initCourt, misdemeanour, openCase } from './support/court';
import { courtroll, printed, serve } from './support/processes';

describe('courtroll serve', () => {
  (process.platform === 'win32' ? it.skip : it)(
    'keeps its files from other accounts, even in a folder that they can enter',
    async () => {
      const data = temporaryFolder();
      chmodSync(data, 0o755);
      const { variables } = await initCourt({ COURTROLL_DATA: data });
      await serve([], variables);

      expect(readdirSync(data)).toContain('read-models.sqlite');
      expect(readdirSync(data).filter((file) => statSync(join(data, file)).mode & 0o077)).toEqual(
        [],
      );
    },
  );

  it('says what to do when there is no court, a setting is wrong or the port is taken', async () => {
    const { variables } = await initCourt();
    const { url } = await serve([], variables);

    expect(await courtroll(['serve', '--data', temporaryFolder()])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('courtroll init --profile'),
    });
    expect(
      (await courtroll(['serve'], { ...variables, COURTROLL_IDLE_MINUTES: 'soon' })).stderr,
    ).toContain('COURTROLL_IDLE_MINUTES: must be a whole number');
    expect(await courtroll(['serve', '--port', new URL(url).port], variables)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('is in use'),
    });
  });

  it('runs the projector as a process of its own', async () => {
    const { variables, token } = await initCourt({ COURTROLL_READ_WAIT_MS: '30000' });
    const { url } = await serve(['--only', 'gateway'], variables);
    const { id } = await openCase(Api.withToken(url, token));
    expect((await fetch(`${url}/readyz`)).status).toBe(503);

    await serve(['--only', 'projector'], variables);

    expect(
      (
        await Api.withToken(url, token).query('query ($id: ID!) { case(id: $id) { status } }', {
          id,
        })
      ).case.status,
    ).toBe('PENDING');
  });
});

describe('courtroll init', () => {
  const init = (content: string | Buffer, data = temporaryFolder()) => {
    const file = join(temporaryFolder(), 'court.json');
    writeFileSync(file, content);
    return courtroll(['init', '--profile', file, '--data', data]);
  };

  it('prints a one-time password that must be changed, and that reset-password replaces', async () => {
    const { variables, oneTimePassword } = await initCourt();
    const api = new Api((await serve([], variables)).url);
    const session = await api.signIn('admin', oneTimePassword);
    expect((await session.post('{ cases { totalCount } }')).errors).toMatchObject([
      { extensions: { code: 'PASSWORD_CHANGE_REQUIRED' } },
    ]);

    const next = await printed(['reset-password', 'admin'], variables);

    expect(await session.query('{ viewer { name } }')).toEqual({ viewer: null });
    expect(
      await (await api.signIn('admin', next)).query('{ viewer { mustChangePassword } }'),
    ).toEqual({ viewer: { mustChangePassword: true } });
  });

  it('loads the documented example, and sets nothing when given it again', async () => {
    const [data, example] = [temporaryFolder(), readFileSync('docs/examples/court.profile.json')];

    expect((await init(example, data)).stdout).toContain('one-time password');
    expect((await init(example, data)).stdout).toMatch(
      /: 0 table rows set\.\nadmin administers it/,
    );
  });

  it('reads a profile that Windows saved with a byte-order mark', async () => {
    const text = `\uFEFF${JSON.stringify(testProfile('ELM', { name: 'Cañon Court' }))}`;

    for (const encoding of ['utf8', 'utf16le'] as const)
      expect((await init(Buffer.from(text, encoding))).stdout).toContain('Cañon Court (ELM)');
  });

  it('names the place of each fault in a profile, and makes no court', async () => {
    const data = temporaryFolder();
    const wrong = testProfile('ELM', {
      timeZone: 'Central',
      tables: { offences: [{ code: 'A', name: 'A', severity: 'F', bailCents: 1.5 }] },
    });
    const dangling = testProfile('ELM', {
      tables: { offences: [{ code: 'A', name: 'A', severity: 'NOPE' }] },
    });

    expect((await init(JSON.stringify(wrong), data)).stderr).toMatch(
      /timeZone: Must be a time zone[^]*tables\.offences\.0\.bailCents: Must be a whole number/,
    );
    expect((await init(JSON.stringify(dangling), data)).stderr).toContain(
      'tables.offences.0.severity: This court has no severity NOPE.',
    );
    expect((await init('{\n  "code": "ELM",\n  name: 1\n}', data)).stderr).toContain('line 3');
    expect((await courtroll(['token', '--role', 'admin', '--data', data])).stderr).toContain(
      'There is no court',
    );
  });
});

describe('a data folder', () => {
  let variables: Record<string, string>;
  const file = (name: string) => join(variables.COURTROLL_DATA, name);

  beforeEach(async () => {
    const court = await initCourt();
    variables = court.variables;
    const server = await serve([], variables);
    await openCase(Api.withToken(server.url, court.token), misdemeanour('Zanzibarova'));
    await server.end();
    await printed(['rebuild'], variables);
  });

  it('holds no name in the log or the vault, and keeps its master key to its owner', () => {
    const holdsName = readdirSync(variables.COURTROLL_DATA, { recursive: true, encoding: 'utf8' })
      .filter((name) => statSync(file(name)).isFile())
      .filter((name) => /zanzibarova/i.test(readFileSync(file(name), 'latin1')));

    expect(holdsName).toEqual(['read-models.sqlite']);
    if (process.platform !== 'win32') expect(statSync(file('master.key')).mode & 0o077).toBe(0);
  });

  it('fails verification, saying where, once one character of the log is changed', async () => {
    expect(await printed(['verify'], variables)).toMatch(/^The log is intact/);
    const log = new Database(file('log.sqlite'));
    log.exec(`DROP TRIGGER events_are_never_changed;
      UPDATE events SET data = replace(data, '"offenceOn":"2026-01-15"', '"offenceOn":"2026-01-16"') WHERE type = 'ChargeFiled'`);
    log.close();

    expect(await courtroll(['verify'], variables)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^Event 4 of case-\S+, at position \d+, has been changed/),
    });
  });

  it('is refused, and not begun afresh, without its master key or its vault', async () => {
    const open = async (more = {}) =>
      (await courtroll(['rebuild'], { ...variables, ...more })).stderr;

    expect(await open({ COURTROLL_MASTER_KEY: Buffer.alloc(32, 7).toString('base64') })).toContain(
      'The master key does not open this vault.',
    );
    renameSync(file('master.key'), file('kept.key'));
    expect(await open()).toContain('The master key is missing.');
    renameSync(file('vault.sqlite'), file('kept.sqlite'));
    expect(await open()).toContain('the vault that holds their keys is missing');
  });
});

import type { Api } from '@courtroll/test-court';
import { useGateway } from './gateway.fixture';

const SIGN_IN =
  'mutation ($username: String!, $password: String!) { signIn(username: $username, password: $password) { __typename ... on Refusal { code message } } }';
const CHANGE =
  'mutation ($old: String!, $new: String!) { changePassword(currentPassword: $old, newPassword: $new) { __typename ... on Refusal { code problems { field } } } }';
const PASSWORD = 'lantern gravel tuesday';

describe('signing in', () => {
  const gateway = useGateway({ COURTROLL_TRUSTED_PROXIES: '1' });
  let admin: Api;
  let serial = 0;

  const attempt = async (username: string, password: string) =>
    (await gateway.anonymous.query(SIGN_IN, { username, password })).signIn;
  const whoIs = async (api: Api) => (await api.query('{ viewer { username } }')).viewer?.username;
  const at = (time: string) => gateway.court.setTime(`2026-03-09T${time}:00.000Z`);

  async function newUser(roles = ['CLERK']) {
    const username = `user${(serial += 1)}`;
    const { userId, oneTimePassword } = await admin.run(
      'addUser',
      { court: 'ELM', username, name: 'Pat Doe', roles },
      { select: 'userId oneTimePassword' },
    );
    return { userId, username, oneTimePassword };
  }

  async function settledUser(roles?: string[]) {
    const user = await newUser(roles);
    await (
      await gateway.anonymous.signIn(user.username, user.oneTimePassword)
    ).query(CHANGE, { old: user.oneTimePassword, new: PASSWORD });
    return {
      ...user,
      session: await gateway.anonymous.signIn(user.username.toUpperCase(), PASSWORD),
    };
  }

  beforeAll(async () => (admin = await gateway.as('ADMIN')));
  beforeEach(() => at('08:00'));

  it('sets a cookie that scripts and other sites cannot use, and that is Secure over HTTPS', async () => {
    const { username, oneTimePassword: password } = await newUser();
    const cookieFrom = async (api: Api) =>
      (await api.post(SIGN_IN, { username, password })).headers.get('set-cookie');

    expect(await cookieFrom(gateway.anonymous)).toMatch(
      /^courtroll-\w+=[\w-]{43}; Path=\/; HttpOnly; SameSite=Strict$/,
    );
    expect(await cookieFrom(gateway.anonymous.with({ 'x-forwarded-proto': 'https' }))).toMatch(
      /^__Host-.*; Secure;/,
    );
  });

  it('allows nothing until a one-time password is changed to a good one', async () => {
    const { username, oneTimePassword: old } = await newUser();
    const session = await gateway.anonymous.signIn(username, old);

    expect((await session.post('{ courts { code } }')).errors).toMatchObject([
      { extensions: { code: 'PASSWORD_CHANGE_REQUIRED' } },
    ]);
    for (const weak of ['short', 'aaaaaaaaaaaaaaaa', `my ${username} password`, old]) {
      expect((await session.query(CHANGE, { old, new: weak })).changePassword).toMatchObject({
        code: 'WEAK_PASSWORD',
        problems: [{ field: 'newPassword' }],
      });
    }
    expect((await session.query(CHANGE, { old: 'wrong', new: PASSWORD })).changePassword.code).toBe(
      'WRONG_PASSWORD',
    );
    await session.query(CHANGE, { old, new: PASSWORD });
    expect(await whoIs(session)).toBeUndefined();
    expect(await attempt(username, old)).toMatchObject({ code: 'SIGN_IN_FAILED' });
  });

  it('lets a reset stand against a change of password that was already under way', async () => {
    const { userId, username, oneTimePassword: old } = await newUser();
    const { credentials } = gateway.court.installation;

    const change = credentials.changePassword(username, old, PASSWORD).catch(() => undefined);
    const reset = await credentials.issuePassword(userId, username);
    await change;

    expect(await attempt(username, reset)).toEqual({ __typename: 'Session' });
  });

  it('answers alike for a wrong password, an unknown name and a disabled account', async () => {
    const { userId, username, oneTimePassword } = await newUser();
    const wrong = await attempt(username, 'wrong');
    await admin.run('setUserAccess', { userId, enabled: false });

    expect(wrong.code).toBe('SIGN_IN_FAILED');
    expect([await attempt('nobody', 'wrong'), await attempt(username, oneTimePassword)]).toEqual([
      wrong,
      wrong,
    ]);
  });

  it('gives guesses sent at once five tries, then makes even the right password wait', async () => {
    const { username, oneTimePassword } = await newUser();

    const answers = await Promise.all(Array.from({ length: 12 }, () => attempt(username, 'guess')));

    expect(answers.filter(({ code }) => code === 'SIGN_IN_FAILED')).toHaveLength(5);
    expect(await attempt(username, oneTimePassword)).toMatchObject({ code: 'TOO_MANY_ATTEMPTS' });
    at('08:01');
    expect(await attempt(username, oneTimePassword)).toEqual({ __typename: 'Session' });
  });

  it('ends a session after twenty idle minutes, but not while it is used', async () => {
    const { username, session } = await settledUser();

    for (const time of ['08:19', '08:38', '08:57']) {
      at(time);
      expect(await whoIs(session)).toBe(username);
    }
    at('09:18');
    expect(await whoIs(session)).toBeUndefined();
  });

  it('ends a session at sign-out, so that a copy of its cookie is useless', async () => {
    const { session } = await settledUser();

    await session.query('mutation { signOut }');

    expect(await whoIs(session)).toBeUndefined();
  });

  it('applies a change of role, and disabling, from the very next request', async () => {
    const { userId, session } = await settledUser();
    const open = async () =>
      (await session.send('openCase', { court: 'ELM', caseType: 'CIV', skeleton: true })).kind;
    expect(await open()).toBeUndefined();

    await admin.run('setUserRoles', { userId, court: 'ELM', roles: ['CASHIER'] });
    expect(await open()).toBe('FORBIDDEN');
    await admin.run('setUserAccess', { userId, enabled: false });
    expect(await whoIs(session)).toBeUndefined();
  });

  it('shows a token once, and stops it when it is revoked or expires', async () => {
    const { userId } = await admin.run(
      'addUser',
      { court: 'ELM', username: 'jail-feed', name: 'Jail', kind: 'PROGRAM', roles: ['PARTNER'] },
      { select: 'userId' },
    );
    const issue = (commandId: string, more = {}) =>
      admin.run(
        'issueApiToken',
        { userId, label: 'Feed', ...more },
        { commandId, select: 'token tokenId' },
      );
    const [lasting, brief] = [
      await issue('a'),
      await issue('b', { expiresAt: '2026-03-09T09:00:00.000Z' }),
    ];
    const statuses = () =>
      Promise.all(
        [lasting, brief].map(
          async ({ token }) =>
            (
              await gateway.anonymous
                .with({ authorization: `Bearer ${token}` })
                .post('{ courts { code } }')
            ).status,
        ),
      );

    expect(await issue('a')).toMatchObject({ tokenId: lasting.tokenId, token: null });
    expect(await statuses()).toEqual([200, 200]);
    await admin.run('revokeApiToken', { userId, tokenId: lasting.tokenId });
    expect(await statuses()).toEqual([401, 200]);
    at('09:00');
    expect(await statuses()).toEqual([401, 401]);
  });

  it('keeps one court’s administrator from seeing or taking over another’s accounts', async () => {
    const { userId } = await newUser();
    const other = await gateway.as('ADMIN', 'OAK');

    expect(
      (await other.query('query ($userId: ID!) { user(id: $userId) { name } }', { userId })).user,
    ).toBeNull();
    expect(await other.send('resetPassword', { userId })).toMatchObject({ kind: 'FORBIDDEN' });
    await other.run('setUserRoles', { userId, court: 'OAK', roles: ['CLERK'] });
    expect(await other.send('resetPassword', { userId })).toMatchObject({ kind: 'FORBIDDEN' });
  });
});

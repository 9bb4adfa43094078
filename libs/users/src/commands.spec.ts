import { instant, type Actor, type Instant } from '@courtroll/kernel';
import { faultOf, TEST_NOW, TestCourt, testProfile } from '@courtroll/test-court';
import { actorFor, findAccount, isUsable, type Account } from './account';
import {
  addUser,
  issueApiToken,
  renameUser,
  resetPassword,
  revokeApiToken,
  setUserAccess,
  setUserRoles,
} from './commands';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open([testProfile(), testProfile('OAK')]);
});

async function add(
  username: string,
  roles = ['CLERK'],
  kind: 'PERSON' | 'PROGRAM' = 'PERSON',
): Promise<string> {
  return (await court.run(addUser, { court: 'ELM', username, name: username, roles, kind })).userId;
}

async function accountOf(userId: string): Promise<Account> {
  return (await findAccount(court.installation.journal, userId))!;
}

async function actorOf(userId: string): Promise<Actor> {
  const { journal, clock } = court.installation;
  return actorFor(
    { now: clock(), read: (ref) => journal.read(ref) },
    userId,
    await accountOf(userId),
  );
}

describe('an account', () => {
  it('has what its roles allow, in their courts and case types, until it is disabled', async () => {
    const userId = await add('bea', ['JUVENILE_CLERK']);
    await court.run(setUserRoles, { userId, court: 'OAK', roles: ['CASHIER'] });
    expect((await actorOf(userId)).grants).toMatchObject([
      { court: 'ELM', caseTypes: ['JUV'] },
      { court: 'OAK', caseTypes: [], permissions: ['VIEW_CASES', 'ASSESS_FEES', 'TAKE_PAYMENTS'] },
    ]);
    await court.run(setUserAccess, { userId, enabled: false });
    expect((await actorOf(userId)).grants).toEqual([]);
  });

  it('needs a free user name and known roles', async () => {
    await add('taken');
    const user = { court: 'OAK', name: 'Someone', roles: [] };
    expect(await faultOf(court.refused(addUser, { ...user, username: ' TAKEN' }))).toBe(
      'USERNAME_TAKEN at username',
    );
    expect(
      await faultOf(court.refused(addUser, { ...user, username: 'free', roles: ['KING'] })),
    ).toBe('UNKNOWN_CODE at roles');
  });

  it('is controlled only by someone who manages all of its courts', async () => {
    const [userId, as] = [await add('cal'), await court.staff('ADMIN')];
    await court.run(renameUser, { userId, name: 'Cal Ito' }, { as });
    expect((await accountOf(userId)).name).toBe('Cal Ito');
    expect(
      await faultOf(
        court.refused(setUserRoles, { userId, court: 'OAK', roles: ['ADMIN'] }, { as }),
      ),
    ).toBe('NOT_PERMITTED');
    await court.run(setUserRoles, { userId, court: 'OAK', roles: ['JUDGE'] });
    expect(await faultOf(court.refused(resetPassword, { userId }, { as }))).toBe('NOT_PERMITTED');
  });

  it('cannot lock itself out', async () => {
    const userId = await add('root', ['ADMIN']);
    const as = await actorOf(userId);
    expect(await faultOf(court.refused(setUserAccess, { userId, enabled: false }, { as }))).toBe(
      'OWN_ACCOUNT',
    );
    expect(
      await faultOf(
        court.refused(setUserRoles, { userId, court: 'ELM', roles: ['CLERK'] }, { as }),
      ),
    ).toBe('OWN_ACCOUNT at roles');
  });

  it('refuses a stale form for its roles in the same court only', async () => {
    const seen = { userId: await add('dee'), roles: ['JUDGE'], seenRevision: 1 };
    await court.run(setUserRoles, { ...seen, court: 'OAK' });
    await court.run(setUserRoles, { ...seen, court: 'ELM' });
    expect(await faultOf(court.refused(setUserRoles, { ...seen, court: 'ELM' }))).toBe(
      'CHANGED_SINCE_SHOWN',
    );
  });
});

describe('a token', () => {
  it('works until it expires or is revoked', async () => {
    const userId = await add('feed', ['PARTNER'], 'PROGRAM');
    const expiresAt = instant.parse('2026-04-01T00:00:00.000Z');
    const { tokenId } = await court.run(issueApiToken, { userId, label: 'Feed', expiresAt });
    const worksAt = async (at: Instant): Promise<boolean> =>
      isUsable((await accountOf(userId)).tokens[0], at);
    expect([await worksAt(court.installation.clock()), await worksAt(expiresAt)]).toEqual([
      true,
      false,
    ]);
    await court.run(revokeApiToken, { userId, tokenId });
    expect(await worksAt(court.installation.clock())).toBe(false);
    expect(await faultOf(court.refused(revokeApiToken, { userId, tokenId }))).toBe(
      'UNKNOWN_TOKEN at tokenId',
    );
  });

  it('is for programs, as a password is for people', async () => {
    const [person, program] = [await add('eve'), await add('bot', [], 'PROGRAM')];
    expect(await faultOf(court.refused(issueApiToken, { userId: person, label: 'Mine' }))).toBe(
      'NOT_A_PROGRAM',
    );
    expect(await faultOf(court.refused(resetPassword, { userId: program }))).toBe('NOT_A_PERSON');
    expect(
      await faultOf(
        court.refused(issueApiToken, { userId: program, label: 'Old', expiresAt: TEST_NOW }),
      ),
    ).toBe('DATE_IN_PAST at expiresAt');
    expect(await court.events(resetPassword, { userId: person })).toMatchObject([
      { type: 'PasswordReset' },
    ]);
  });
});

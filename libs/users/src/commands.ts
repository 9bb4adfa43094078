import { courtCode, loadProfile, type Profile } from '@courtroll/courts';
import {
  defineCommand,
  distinct,
  id,
  instant,
  is,
  line,
  plainCode,
  refuse,
  refuseIfStale,
  seenRevision,
  type Scope,
  type Stream,
  type Transaction,
} from '@courtroll/kernel';
import { z } from 'zod';
import { accountSlice, type Account } from './account';
import {
  accountKind,
  PasswordReset,
  RolesSet,
  TokenIssued,
  TokenRevoked,
  UserAccessSet,
  UserAdded,
  UserRenamed,
  userStream,
} from './events';

export const username = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^[a-z0-9][a-z0-9._@-]{1,63}$/, 'must be 2 to 64 letters, digits or any of . _ @ -')
  .describe('The name to sign in with. Letter case makes no difference, and it never changes.');

const userId = id.describe('The account.');
const name = line(200).describe('The name that the record shows as author.');
const roles = distinct(plainCode, 50).describe('Codes of the court’s staff roles.');

interface Managed {
  readonly scope: Scope;
  readonly stream: Stream;
  readonly account: Account;
}

async function loadAccount(input: { userId: string }, tx: Transaction): Promise<Managed> {
  const stream = await tx.read(userStream(input.userId));
  const account = stream.state(accountSlice);
  if (!account) refuse('NOT_FOUND', 'UNKNOWN_USER', 'There is no such user.', 'userId');
  return { scope: { court: account.homeCourt }, stream, account };
}

/** Control of an account is control of its roles everywhere, so it takes authority everywhere. */
async function loadWholeAccount(input: { userId: string }, tx: Transaction): Promise<Managed> {
  const managed = await loadAccount(input, tx);
  tx.authorise(managed.scope);
  for (const { court } of managed.account.memberships) tx.authorise({ court });
  return managed;
}

function checkRoles(profile: Profile, codes: readonly string[]): void {
  for (const code of codes) profile.require('roles', code, { field: 'roles' });
}

export const addUser = defineCommand({
  name: 'addUser',
  description: 'Makes an account with roles in one court.',
  permission: 'MANAGE_USERS',
  input: z.object({
    court: courtCode,
    username,
    name,
    kind: accountKind.default('PERSON').describe('Whether a person or a program uses it.'),
    roles,
  }),
  result: z.object({ userId }),
  load: ({ court }, tx) => loadProfile(tx, court),
  async decide({ court, roles: granted, ...added }, profile, tx) {
    checkRoles(profile, granted);
    if (!(await tx.claim('username', '', added.username))) {
      refuse('DUPLICATE', 'USERNAME_TAKEN', 'Another account has this user name.', 'username');
    }
    const newId = tx.newId();
    const stream = await tx.read(userStream(newId));
    stream.record(UserAdded, added);
    stream.record(RolesSet, { court, roles: granted });
    return { userId: newId };
  },
});

export const setUserRoles = defineCommand({
  name: 'setUserRoles',
  description:
    'Replaces an account’s roles in one court. It holds from the account’s next request.',
  permission: 'MANAGE_USERS',
  input: z.object({ userId, court: courtCode, roles: roles.default([]), seenRevision }),
  result: z.object({}),
  load: ({ court }, tx) => loadProfile(tx, court),
  async decide(input, profile, tx) {
    const { stream } = await loadAccount(input, tx);
    refuseIfStale(
      stream,
      input.seenRevision,
      'these roles',
      (event) => is(event, RolesSet) && event.data.court === input.court,
    );
    checkRoles(profile, input.roles);
    const stillManages = input.roles.some((code) =>
      profile.find('roles', code)?.permissions.includes('MANAGE_USERS'),
    );
    if (input.userId === tx.actor.id && !stillManages) {
      const message =
        'You cannot take away your own right to manage users. Ask another administrator.';
      refuse('BLOCKED', 'OWN_ACCOUNT', message, 'roles');
    }
    stream.record(RolesSet, { court: input.court, roles: input.roles });
    return {};
  },
});

export const renameUser = defineCommand({
  name: 'renameUser',
  description: 'Changes the name that an account is shown by.',
  permission: 'MANAGE_USERS',
  input: z.object({ userId, name }),
  result: z.object({}),
  load: loadWholeAccount,
  decide(input, { stream }) {
    stream.record(UserRenamed, { name: input.name });
    return {};
  },
});

export const setUserAccess = defineCommand({
  name: 'setUserAccess',
  description:
    'Disables an account or enables it again. While it is disabled, its sessions and tokens do not work.',
  permission: 'MANAGE_USERS',
  input: z.object({ userId, enabled: z.boolean().describe('False to disable.') }),
  result: z.object({}),
  load: loadWholeAccount,
  decide(input, { stream }, tx) {
    if (input.userId === tx.actor.id) {
      refuse('BLOCKED', 'OWN_ACCOUNT', 'You cannot disable your own account.');
    }
    stream.record(UserAccessSet, { enabled: input.enabled });
    return {};
  },
});

export const resetPassword = defineCommand({
  name: 'resetPassword',
  description: 'Gives a person a one-time password, ending their sessions and any lock-out.',
  permission: 'MANAGE_USERS',
  input: z.object({ userId }),
  result: z.object({ userId }),
  load: loadWholeAccount,
  decide(input, { stream, account }) {
    if (account.kind !== 'PERSON') {
      refuse('BLOCKED', 'NOT_A_PERSON', 'A program’s account has tokens, not a password.');
    }
    stream.record(PasswordReset, {});
    return input;
  },
});

export const issueApiToken = defineCommand({
  name: 'issueApiToken',
  description: 'Issues a bearer token for a program’s account.',
  permission: 'MANAGE_USERS',
  input: z.object({
    userId,
    label: line(100).describe('What the token is for.'),
    expiresAt: instant.optional().describe('When it stops working. Absent: when it is revoked.'),
  }),
  result: z.object({ userId, tokenId: id.describe('Names the token, for revoking it.') }),
  load: loadWholeAccount,
  decide({ userId: owner, ...token }, { stream, account }, tx) {
    // Otherwise an administrator could act under a judge's name without the judge noticing.
    if (account.kind !== 'PROGRAM') {
      refuse('BLOCKED', 'NOT_A_PROGRAM', 'Tokens are for programs’ accounts. Add one for this.');
    }
    if (token.expiresAt && token.expiresAt <= tx.now) {
      refuse('INVALID', 'DATE_IN_PAST', 'This time has already passed.', 'expiresAt');
    }
    const tokenId = tx.newId();
    stream.record(TokenIssued, { ...token, tokenId });
    return { userId: owner, tokenId };
  },
});

export const revokeApiToken = defineCommand({
  name: 'revokeApiToken',
  description: 'Stops a token from working, at once and for good.',
  permission: 'MANAGE_USERS',
  input: z.object({ userId, tokenId: id.describe('The token.') }),
  result: z.object({}),
  load: loadWholeAccount,
  decide({ tokenId }, { stream, account }) {
    if (!account.tokens.some((token) => token.id === tokenId && !token.revokedAt)) {
      refuse('NOT_FOUND', 'UNKNOWN_TOKEN', 'This account has no such working token.', 'tokenId');
    }
    stream.record(TokenRevoked, { tokenId });
    return {};
  },
});

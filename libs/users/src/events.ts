import { choice, defineEvent, id, instant, plainCode, type StreamRef } from '@courtroll/kernel';
import { z } from 'zod';

export const userStream = (userId: string): StreamRef => ({ name: `user-${userId}` });

export const accountKind = choice('AccountKind', 'How an account is used.', {
  PERSON: 'A person, who signs in with a password.',
  PROGRAM: 'A program, which calls the API with a token.',
});

export const UserAdded = defineEvent('UserAdded', {
  description: 'An account was made.',
  clear: { kind: accountKind },
  fields: { username: z.string(), name: z.string() },
});

export const UserRenamed = defineEvent('UserRenamed', {
  description: 'An account’s display name changed.',
  fields: { name: z.string() },
});

export const RolesSet = defineEvent('RolesSet', {
  description: 'An account’s roles in one court were replaced.',
  clear: { court: plainCode, roles: z.array(plainCode) },
});

export const UserAccessSet = defineEvent('UserAccessSet', {
  description: 'An account was disabled, or enabled again.',
  clear: { enabled: z.boolean() },
});

export const PasswordReset = defineEvent('PasswordReset', {
  description: 'An account was given a one-time password. The password is not in the log.',
});

export const TokenIssued = defineEvent('TokenIssued', {
  description: 'An API token was issued. Its secret is not in the log.',
  clear: { tokenId: id, expiresAt: instant.optional() },
  fields: { label: z.string() },
});

export const TokenRevoked = defineEvent('TokenRevoked', {
  description: 'An API token was revoked.',
  clear: { tokenId: id },
});

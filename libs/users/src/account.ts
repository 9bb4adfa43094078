import { findProfile, type ReaderAt } from '@courtroll/courts';
import {
  amend,
  defineSlice,
  updated,
  type Actor,
  type Grant,
  type Instant,
  type Reader,
} from '@courtroll/kernel';
import type { z } from 'zod';
import {
  RolesSet,
  TokenIssued,
  TokenRevoked,
  UserAccessSet,
  UserAdded,
  UserRenamed,
  userStream,
  type accountKind,
} from './events';

export interface ApiToken {
  readonly id: string;
  readonly label: string;
  readonly issuedAt: Instant;
  readonly expiresAt?: Instant;
  readonly revokedAt?: Instant;
}

export interface Membership {
  readonly court: string;
  readonly roles: readonly string[];
}

export interface Account {
  readonly kind: z.output<typeof accountKind>;
  readonly username: string;
  readonly name: string;
  readonly enabled: boolean;
  /** The court that made it, which goes on administering it even when it has no role there. */
  readonly homeCourt: string;
  readonly memberships: readonly Membership[];
  readonly tokens: readonly ApiToken[];
}

export const accountSlice = defineSlice<Account | undefined>(undefined, (on) => {
  on(UserAdded, (_, added, { court }) => ({
    ...added,
    enabled: true,
    homeCourt: court,
    memberships: [],
    tokens: [],
  }));
  on(
    UserRenamed,
    amend((_, renamed) => renamed),
  );
  on(
    UserAccessSet,
    amend((_, access) => access),
  );
  on(
    RolesSet,
    amend(({ memberships }, set) => ({
      memberships: [...memberships.filter(({ court }) => court !== set.court), set].filter(
        ({ roles }) => roles.length > 0,
      ),
    })),
  );
  on(
    TokenIssued,
    amend(({ tokens }, { tokenId, ...token }, { recordedAt }) => ({
      tokens: [...tokens, { ...token, id: tokenId, issuedAt: recordedAt }],
    })),
  );
  on(
    TokenRevoked,
    amend(({ tokens }, { tokenId }, { recordedAt }) => ({
      tokens: updated(tokens, ({ id }) => id === tokenId, { revokedAt: recordedAt }),
    })),
  );
});

export async function findAccount(reader: Reader, userId: string): Promise<Account | undefined> {
  return (await reader.read(userStream(userId))).state(accountSlice);
}

export function isUsable(token: ApiToken, now: Instant): boolean {
  return !token.revokedAt && (!token.expiresAt || now < token.expiresAt);
}

/** What the account may do today. A role that has expired or been removed grants nothing. */
export async function actorFor(reader: ReaderAt, userId: string, account: Account): Promise<Actor> {
  const grants: Grant[] = [];
  for (const { court, roles } of account.enabled ? account.memberships : []) {
    const profile = await findProfile(reader, court);
    for (const code of roles) {
      const role = profile?.find('roles', code);
      if (role) grants.push({ court, caseTypes: role.caseTypes, permissions: role.permissions });
    }
  }
  return { id: userId, grants };
}

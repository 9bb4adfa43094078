import type { ReaderAt } from '@courtroll/courts';
import type { Actor } from '@courtroll/kernel';
import { actorFor, findAccount, isUsable, type Account } from '@courtroll/users';
import type { Credentials } from './sign-in';

export interface Caller {
  readonly actor: Actor;
  readonly account: Account;
  /** Until the one-time password is changed, the caller may do nothing else. */
  readonly mustChangePassword: boolean;
}

/* Both read the account from the log, so disabling it or revoking a token holds at once. */

export async function callerWithSession(
  credentials: Credentials,
  log: ReaderAt,
  secret: string,
  manner?: { isUnattended: boolean },
): Promise<Caller | undefined> {
  const session = await credentials.resumeSession(secret, manner);
  const account = session && (await findAccount(log, session.userId));
  if (!session || !account?.enabled) return undefined;
  return {
    actor: await actorFor(log, session.userId, account),
    account,
    mustChangePassword: session.mustChangePassword,
  };
}

export async function callerWithToken(
  credentials: Credentials,
  log: ReaderAt,
  secret: string,
): Promise<Caller | undefined> {
  const found = await credentials.findToken(secret);
  const account = found && (await findAccount(log, found.userId));
  const token = account?.tokens.find(({ id }) => id === found?.tokenId);
  if (!found || !account?.enabled || !token || !isUsable(token, log.now)) return undefined;
  return { actor: await actorFor(log, found.userId, account), account, mustChangePassword: false };
}

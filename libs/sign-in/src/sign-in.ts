import { createHash, randomBytes } from 'node:crypto';
import {
  getOne,
  WriteConflict,
  type Collection,
  type DocumentStore,
  type Write,
} from '@courtroll/document-store';
import { refuse, type Clock } from '@courtroll/kernel';
import type { Vault } from '@courtroll/vault';
import {
  checkNewPassword,
  generatePassword,
  hashPassword,
  isPassword,
  type PasswordHash,
} from './passwords';
import { attempts, countAttempt } from './throttle';

const LONGEST_SESSION_MS = 12 * 60 * 60_000;
/** A session's idle time is counted to within this, to spare a durable write on every request. */
const TOUCH_MS = 30_000;
const TOKEN_PREFIX = 'crt_';

interface Login {
  /** A keyed digest of the user name. */
  readonly id: string;
  readonly userId: string;
  readonly password: PasswordHash;
  /** The password's salt again, where a conditional write can name it. */
  readonly salt: string;
  readonly mustChange: boolean;
}

interface Session {
  readonly id: string;
  readonly loginId: string;
  /** The salt of the password it was opened with. A new password therefore ends it. */
  readonly salt: string;
  readonly endsAtMs: number;
  readonly expiresAtMs: number;
}

interface TokenSecret {
  readonly id: string;
  readonly userId: string;
  readonly tokenId: string;
}

const logins: Collection<Login> = { name: 'logins' };
const sessions: Collection<Session> = { name: 'sessions', indexes: [['expiresAtMs']] };
const tokens: Collection<TokenSecret> = { name: 'tokens' };

const newSecret = (): string => randomBytes(32).toString('base64url');
/** Secrets are long and random, so a plain hash is enough to make a copy of the vault useless. */
const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

export interface SignInOptions {
  readonly store: DocumentStore;
  readonly vault: Vault;
  readonly clock: Clock;
  readonly idleMinutes: number;
}

/** Passwords, sessions and token secrets. They live beside the keys, and never in the log. */
export class Credentials {
  private constructor(private readonly options: SignInOptions) {}

  static async open(options: SignInOptions): Promise<Credentials> {
    for (const collection of [logins, sessions, tokens, attempts])
      await options.store.ensure(collection);
    return new Credentials(options);
  }

  private get nowMs(): number {
    return Date.parse(this.options.clock());
  }

  private loginId(username: string): string {
    return this.options.vault.digest('login', username.trim().toLowerCase());
  }

  private async store(
    userId: string,
    username: string,
    password: string,
    mustChange: boolean,
    replacing?: Login,
  ): Promise<Login> {
    const hashed = await hashPassword(password);
    const login: Login = {
      id: this.loginId(username),
      userId,
      password: hashed,
      salt: hashed.salt,
      mustChange,
    };
    const expect = replacing && { field: 'salt', equals: replacing.password.salt };
    await this.options.store.commit([
      { collection: logins, put: login, expect },
      { collection: attempts, remove: login.id },
    ]);
    return login;
  }

  /** Gives the account a random password, which by default must be changed at first sign-in. */
  async issuePassword(
    userId: string,
    username: string,
    { mustChange = true } = {},
  ): Promise<string> {
    const password = generatePassword();
    await this.store(userId, username, password, mustChange);
    return password;
  }

  async userIdOf(username: string): Promise<string | undefined> {
    return (await getOne(this.options.store, logins, this.loginId(username)))?.userId;
  }

  private async check(username: string, password: string): Promise<Login | undefined> {
    const { store } = this.options;
    const id = this.loginId(username);
    await countAttempt(store, id, this.nowMs);
    const login = await getOne(store, logins, id);
    if (!(await isPassword(password, login?.password))) return undefined;
    await store.commit([{ collection: attempts, remove: id }]);
    return login;
  }

  /** Returns the new session's secret. A wrong name, a wrong password and `mayEnter` look alike. */
  async signIn(
    username: string,
    password: string,
    mayEnter: (userId: string) => Promise<boolean>,
  ): Promise<string> {
    const login = await this.check(username, password);
    if (!login || !(await mayEnter(login.userId))) {
      refuse('FORBIDDEN', 'SIGN_IN_FAILED', 'The user name or password is wrong.');
    }
    return this.beginSession(login);
  }

  /** Ends every session of the account, and returns the secret of a new one. */
  async changePassword(username: string, current: string, next: string): Promise<string> {
    checkNewPassword(next, username, current);
    const login = await this.check(username, current);
    // Conditional, or whoever knew the old password could undo a reset made while they were checked.
    const changed =
      login &&
      (await this.store(login.userId, username, next, false, login).catch((error: unknown) => {
        if (!(error instanceof WriteConflict)) throw error;
      }));
    if (!changed)
      refuse('INVALID', 'WRONG_PASSWORD', 'This is not your present password.', 'currentPassword');
    return this.beginSession(changed);
  }

  private idleDeadline(endsAtMs: number): number {
    return Math.min(endsAtMs, this.nowMs + this.options.idleMinutes * 60_000);
  }

  private async beginSession({ id: loginId, password: { salt } }: Login): Promise<string> {
    const secret = newSecret();
    const endsAtMs = this.nowMs + LONGEST_SESSION_MS;
    const session: Session = {
      id: hashOf(secret),
      loginId,
      salt,
      endsAtMs,
      expiresAtMs: this.idleDeadline(endsAtMs),
    };
    const expired = await Promise.all([
      this.removalOfExpired(sessions),
      this.removalOfExpired(attempts),
    ]);
    await this.options.store.commit([{ collection: sessions, put: session }, ...expired.flat()]);
    return secret;
  }

  private async removalOfExpired(collection: Collection): Promise<Write[]> {
    const where = { field: 'expiresAtMs', compare: '<', to: this.nowMs } as const;
    const expired = await this.options.store.find(collection, { where, limit: 200 });
    return expired.map(({ id }) => ({ collection, remove: id }));
  }

  /** A request that no person made, such as a live update, does not put off the idle deadline. */
  async resumeSession(
    secret: string,
    { isUnattended = false } = {},
  ): Promise<{ userId: string; mustChangePassword: boolean } | undefined> {
    const { store } = this.options;
    const session = await getOne(store, sessions, hashOf(secret));
    const login =
      session && this.nowMs < session.expiresAtMs && (await getOne(store, logins, session.loginId));
    if (!login || login.password.salt !== session.salt) return undefined;
    const touched: Session = { ...session, expiresAtMs: this.idleDeadline(session.endsAtMs) };
    if (!isUnattended && touched.expiresAtMs - session.expiresAtMs >= TOUCH_MS) {
      // Conditional, so that a request under way cannot bring back a session that has signed out.
      const expect = { field: 'expiresAtMs', equals: session.expiresAtMs };
      await store
        .commit([{ collection: sessions, put: touched, expect }])
        .catch((error: unknown) => {
          if (!(error instanceof WriteConflict)) throw error;
        });
    }
    return { userId: login.userId, mustChangePassword: login.mustChange };
  }

  async endSession(secret: string): Promise<void> {
    await this.options.store.commit([{ collection: sessions, remove: hashOf(secret) }]);
  }

  async issueTokenSecret(userId: string, tokenId: string): Promise<string> {
    const secret = TOKEN_PREFIX + newSecret();
    const put: TokenSecret = { id: hashOf(secret), userId, tokenId };
    await this.options.store.commit([{ collection: tokens, put }]);
    return secret;
  }

  findToken(secret: string): Promise<Omit<TokenSecret, 'id'> | undefined> {
    return getOne(this.options.store, tokens, hashOf(secret));
  }
}

import { randomBytes, randomInt, scrypt, timingSafeEqual } from 'node:crypto';
import { refuse } from '@courtroll/kernel';

export const MIN_PASSWORD_LENGTH = 12;
export const MAX_PASSWORD_LENGTH = 200;

/** One of the settings that OWASP recommends. Each hash stores its own, so they can be raised. */
const COST = { N: 2 ** 15, r: 8, p: 3 };

export interface PasswordHash {
  readonly cost: typeof COST;
  readonly salt: string;
  readonly hash: string;
}

function derive(password: string, { cost, salt }: Omit<PasswordHash, 'hash'>): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { ...cost, maxmem: 256 * cost.N * cost.r };
    scrypt(password.normalize('NFKC'), salt, 32, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export async function hashPassword(password: string): Promise<PasswordHash> {
  const recipe = { cost: COST, salt: randomBytes(16).toString('base64') };
  return { ...recipe, hash: (await derive(password, recipe)).toString('base64') };
}

/** Takes as long when there is no such account, so that timing does not say which names exist. */
export async function isPassword(
  password: string,
  stored: PasswordHash | undefined,
): Promise<boolean> {
  const derived = await derive(password, stored ?? { cost: COST, salt: '' });
  return stored !== undefined && timingSafeEqual(derived, Buffer.from(stored.hash, 'base64'));
}

/** About 79 bits, with no characters that are mistaken for each other when read aloud. */
export function generatePassword(): string {
  const alphabet = 'abcdefghjkmnpqrstuvwxyz23456789';
  const group = (): string =>
    Array.from({ length: 4 }, () => alphabet[randomInt(alphabet.length)]).join('');
  return Array.from({ length: 4 }, group).join('-');
}

export function checkNewPassword(password: string, username: string, current: string): void {
  const weak = (message: string): never =>
    refuse('INVALID', 'WEAK_PASSWORD', message, 'newPassword');
  if (password.length < MIN_PASSWORD_LENGTH || password.length > MAX_PASSWORD_LENGTH) {
    weak(
      `Use ${MIN_PASSWORD_LENGTH} to ${MAX_PASSWORD_LENGTH} characters. A few unrelated words work well.`,
    );
  }
  if (new Set(password).size < 5) weak('Use at least five different characters.');
  if (password.toLowerCase().includes(username)) weak('Leave your user name out of your password.');
  if (password === current) weak('Choose a password other than the present one.');
}

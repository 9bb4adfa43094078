import { resolve } from 'node:path';
import { Refused, validated } from '@courtroll/kernel';
import { z } from 'zod';

const whole = (min: number, max: number, fallback: number): z.ZodType<number> =>
  z.coerce
    .number({ error: 'must be a whole number' })
    .int('must be a whole number')
    .min(min, `must be at least ${min}`)
    .max(max, `must be at most ${max}`)
    .default(fallback);

const environment = z.object({
  COURTROLL_DATA: z.string().default('data'),
  COURTROLL_EVENTSTORE_URL: z
    .string()
    .regex(/^(kurrentdb|esdb)(\+discover)?:\/\//, 'must begin kurrentdb://')
    .optional(),
  COURTROLL_MONGODB_URL: z
    .string()
    .regex(/^mongodb(\+srv)?:\/\//, 'must begin mongodb://')
    .optional(),
  COURTROLL_MASTER_KEY: z.string().optional(),
  COURTROLL_HOST: z.string().default('127.0.0.1'),
  COURTROLL_PORT: whole(0, 65_535, 4000),
  COURTROLL_TRUSTED_PROXIES: whole(0, 10, 0),
  COURTROLL_IDLE_MINUTES: whole(1, 720, 20),
  COURTROLL_REQUESTS_PER_MINUTE: whole(1, 10_000_000, 6000),
  COURTROLL_READ_WAIT_MS: whole(0, 30_000, 5000),
  COURTROLL_MAX_LAG_SECONDS: whole(0, 86_400, 30),
  COURTROLL_SMTP_URL: z
    .url({ protocol: /^smtps?$/, error: 'must be a URL that begins smtp:// or smtps://' })
    .optional(),
  COURTROLL_MAIL_FROM: z.email('must be an email address').optional(),
  COURTROLL_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
});

export interface Settings {
  readonly dataFolder: string;
  readonly eventStoreUrl?: string;
  readonly mongoUrl?: string;
  readonly masterKey?: string;
  readonly host: string;
  readonly port: number;
  readonly trustedProxies: number;
  readonly idleMinutes: number;
  readonly requestsPerMinute: number;
  readonly readWaitMs: number;
  readonly maxLagSeconds: number;
  readonly mail?: { readonly url: string; readonly from: string };
  readonly logLevel: string;
}

export type Environment = Readonly<Record<string, string | undefined>>;

/** Reads the settings, naming any variable that is wrong. An empty variable counts as unset. */
export function settingsFrom(variables: Environment): Settings {
  const given = Object.fromEntries(Object.entries(variables).filter(([, value]) => value?.trim()));
  try {
    const read = validated(environment, given);
    const { COURTROLL_SMTP_URL: url, COURTROLL_MAIL_FROM: from } = read;
    if (url && !from)
      throw new Error('A setting is wrong. COURTROLL_SMTP_URL needs COURTROLL_MAIL_FROM too.');
    return {
      dataFolder: resolve(read.COURTROLL_DATA),
      eventStoreUrl: read.COURTROLL_EVENTSTORE_URL,
      mongoUrl: read.COURTROLL_MONGODB_URL,
      masterKey: read.COURTROLL_MASTER_KEY,
      host: read.COURTROLL_HOST,
      port: read.COURTROLL_PORT,
      trustedProxies: read.COURTROLL_TRUSTED_PROXIES,
      idleMinutes: read.COURTROLL_IDLE_MINUTES,
      requestsPerMinute: read.COURTROLL_REQUESTS_PER_MINUTE,
      readWaitMs: read.COURTROLL_READ_WAIT_MS,
      maxLagSeconds: read.COURTROLL_MAX_LAG_SECONDS,
      mail: url && from ? { url, from } : undefined,
      logLevel: read.COURTROLL_LOG_LEVEL,
    };
  } catch (cause) {
    throw cause instanceof Refused
      ? new Error(`A setting is wrong. ${cause.message}.`, { cause })
      : cause;
  }
}

import { openAgenda, workerStatus } from '@courtroll/agenda';
import { START, type Position } from '@courtroll/event-store';
import { createPipeline, type Installation } from '@courtroll/installation';
import { smtpMailer, type Mailer } from '@courtroll/mail';
import { partyDirectory } from '@courtroll/parties-projection';
import type { Pipeline } from '@courtroll/pipeline';
import { ReadModels, type Projection } from '@courtroll/read-models';
import { LRUCache } from 'lru-cache';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { Metrics } from './http/metrics';
import { Subscriptions } from './live/subscriptions';

/** A courthouse's whole staff may sign in from one address within the same minute. */
const PASSWORD_CHECKS_PER_MINUTE = 120;
const EMAILS_PER_MINUTE = 20;

/** What lives as long as the gateway does. */
export interface Services {
  readonly installation: Installation;
  readonly pipeline: Pipeline;
  readonly readModels: ReadModels;
  readonly metrics: Metrics;
  readonly subscriptions: Subscriptions;
  /** Each caller's latest write here, so that even a client that sends no position sees it. */
  readonly lastWrites: LRUCache<string, Position>;
  readonly requestLimiter: RateLimiterMemory;
  readonly passwordLimiter: RateLimiterMemory;
  readonly mailLimiter: RateLimiterMemory;
  /** Absent where no mail server is set. */
  readonly mailer: Mailer | undefined;
}

export async function createServices(
  installation: Installation,
  projections: readonly Projection[],
): Promise<Services> {
  const { settings, journal, clock } = installation;
  const readModels = await ReadModels.open(installation, projections, settings.readWaitMs);
  await openAgenda(installation.store);
  const directory = partyDirectory(async (isUpToDate) =>
    readModels.view(isUpToDate ? await journal.log.head() : START),
  );
  return {
    installation,
    readModels,
    pipeline: createPipeline(installation, directory),
    metrics: new Metrics(
      () => readModels.status(clock()),
      () => workerStatus(installation),
    ),
    subscriptions: new Subscriptions(installation),
    lastWrites: new LRUCache({ max: 20_000 }),
    requestLimiter: new RateLimiterMemory({ points: settings.requestsPerMinute, duration: 60 }),
    passwordLimiter: new RateLimiterMemory({ points: PASSWORD_CHECKS_PER_MINUTE, duration: 60 }),
    mailLimiter: new RateLimiterMemory({ points: EMAILS_PER_MINUTE, duration: 60 }),
    mailer: settings.mail && smtpMailer(settings.mail),
  };
}

import { isPosition, laterOf, START, type Position } from '@courtroll/event-store';
import { logReader } from '@courtroll/installation';
import { callerWithSession, callerWithToken, type Caller } from '@courtroll/sign-in';
import type { Request, Response } from 'express';
import { RateLimiterRes, type RateLimiterMemory } from 'rate-limiter-flexible';
import type { Services } from '../services';
import { HttpProblem } from './problems';
import { SessionCookie } from './session-cookie';

/** Who is asking, settled before the body is read. */
export interface Admission {
  readonly caller: Caller | undefined;
  readonly cookie: SessionCookie;
  readonly address: string;
  readonly after: Position;
  /** Aborted once the response has ended, or its connection is lost. */
  readonly gone: AbortSignal;
  /** Who the same credentials stand for by now. Asking does not keep a session alive. */
  identifyAgain(): Promise<Caller | undefined> | undefined;
}

/** The seconds to wait, if the limiter has had enough of this key. */
export async function waitDemandedBy(
  limiter: RateLimiterMemory,
  key: string,
): Promise<number | undefined> {
  try {
    await limiter.consume(key);
    return undefined;
  } catch (error) {
    if (!(error instanceof RateLimiterRes)) throw error;
    return Math.ceil(error.msBeforeNext / 1000);
  }
}

/**
 * A page on another site can make a browser post a form here, but it cannot send JSON without a
 * preflight, which is never granted. The cookie's SameSite and these headers are further locks.
 */
function refuseOtherSites(request: Request): void {
  if (request.method === 'POST' && !request.is('application/json')) {
    throw new HttpProblem(415, 'JSON_REQUIRED', 'Send the request as application/json.');
  }
  const [site, origin] = [request.get('sec-fetch-site'), request.get('origin')];
  const isOurs = site
    ? site === 'same-origin' || site === 'none'
    : !origin || URL.parse(origin)?.host === request.host;
  if (!isOurs)
    throw new HttpProblem(403, 'CROSS_SITE_REQUEST', 'Requests from other sites are refused.');
}

function identify(
  { installation }: Services,
  request: Request,
  cookie: SessionCookie,
  isUnattended: boolean,
): Promise<Caller | undefined> | undefined {
  const [log, authorization, session] = [
    logReader(installation),
    request.get('authorization'),
    cookie.secret,
  ];
  if (authorization)
    return callerWithToken(installation.credentials, log, authorization.replace(/^Bearer +/i, ''));
  return session
    ? callerWithSession(installation.credentials, log, session, { isUnattended })
    : undefined;
}

export async function admit(
  services: Services,
  request: Request,
  response: Response,
): Promise<Admission> {
  refuseOtherSites(request);
  const cookie = new SessionCookie(
    services.installation.journal.vault.installationId,
    request,
    response,
  );
  const ending = new AbortController();
  response.once('close', () => ending.abort());
  const isUnattended = request.get('courtroll-unattended') !== undefined;
  const caller = await identify(services, request, cookie, isUnattended);
  const address = request.ip ?? '';
  const wait = await waitDemandedBy(services.requestLimiter, caller?.actor.id ?? address);
  if (wait !== undefined) {
    throw new HttpProblem(429, 'RATE_LIMITED', `Too many requests. Try again in ${wait} s.`, {
      'Retry-After': String(wait),
    });
  }
  if (!caller && request.get('authorization')) {
    throw new HttpProblem(401, 'UNAUTHENTICATED', 'The token is unknown, expired or revoked.', {
      'WWW-Authenticate': 'Bearer',
    });
  }
  const given = request.get('courtroll-after') ?? START;
  if (!isPosition(given))
    throw new HttpProblem(
      400,
      'BAD_REQUEST',
      'Courtroll-After must be a position that a mutation returned.',
    );
  const after = laterOf(given, (caller && services.lastWrites.get(caller.actor.id)) ?? START);
  return {
    ...{ caller, cookie, address, after, gone: ending.signal },
    identifyAgain: () => identify(services, request, cookie, true),
  };
}

import { joined, Refused } from '@courtroll/kernel';
import { ReadModelBehind } from '@courtroll/read-models';
import type { Request, Response } from 'express';
import { Context } from '../context';
import type { Services } from '../services';
import { admit } from './admission';
import { HttpProblem } from './problems';

const STATUSES: Partial<Record<string, number>> = { FORBIDDEN: 403, NOT_FOUND: 404 };

/** A file is read through the same context as GraphQL, so it can show nothing more. */
export async function contextForDownload(
  services: Services,
  request: Request,
  response: Response,
): Promise<Context> {
  response.set('Cache-Control', 'no-store');
  const context = new Context(services, await admit(services, request, response));
  if (context.caller && !context.caller.mustChangePassword) return context;
  throw new HttpProblem(401, 'UNAUTHENTICATED', 'Sign in, or send a bearer token.', {
    'WWW-Authenticate': 'Bearer',
  });
}

/** Gives an HTTP status to what GraphQL would have told the caller. */
export function asProblem(error: unknown): never {
  if (error instanceof ReadModelBehind)
    throw new HttpProblem(503, 'READ_MODEL_BEHIND', error.message);
  if (!(error instanceof Refused)) throw error;
  const { kind, problems } = error.refusal;
  const told = problems.map(({ field, message }) => joined([field, message], ': ')).join(' ');
  throw new HttpProblem(STATUSES[kind] ?? 400, kind, told || error.message);
}

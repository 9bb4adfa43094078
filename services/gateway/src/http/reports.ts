import { joined, Refused, validated } from '@courtroll/kernel';
import { ReadModelBehind } from '@courtroll/read-models';
import { requireRoom, runReport, writeReport, type ReportRun } from '@courtroll/reports';
import compression from 'compression';
import { Router, type Request, type Response } from 'express';
import { z } from 'zod';
import { Context } from '../context';
import type { Services } from '../services';
import { admit } from './admission';
import { HttpProblem } from './problems';

const FORMATS = ['csv', 'xlsx', 'json'] as const;
const STATUSES: Partial<Record<string, number>> = { FORBIDDEN: 403, NOT_FOUND: 404 };

function asProblem(error: unknown): never {
  if (error instanceof ReadModelBehind)
    throw new HttpProblem(503, 'READ_MODEL_BEHIND', error.message);
  if (!(error instanceof Refused)) throw error;
  const { kind, problems } = error.refusal;
  const told = problems.map(({ field, message }) => joined([field, message], ': ')).join(' ');
  throw new HttpProblem(STATUSES[kind] ?? 400, kind, told || error.message);
}

async function prepare(
  context: Context,
  request: Request,
  format: (typeof FORMATS)[number],
): Promise<ReportRun> {
  const query = validated(z.record(z.string(), z.string('must be given only once')), {
    ...request.query,
  });
  const { court, from, to, ...parameters } = query;
  const run = await runReport(context, {
    name: String(request.params.name),
    court,
    from,
    to,
    parameters,
  });
  // Once the file has begun, a failure can only break the connection.
  await run.page({ first: 1 });
  await requireRoom(run, format);
  return run;
}

/** Whole reports as files, at `/reports/NAME.csv?from=…`. They are streamed, so they have no page limit. */
export function reportRoutes(services: Services): Router {
  const router = Router();
  for (const format of FORMATS) {
    router.get(
      `/reports/:name.${format}`,
      compression(),
      async (request: Request, response: Response) => {
        response.set('Cache-Control', 'no-store');
        const context = new Context(services, await admit(services, request, response));
        if (!context.caller || context.caller.mustChangePassword) {
          throw new HttpProblem(401, 'UNAUTHENTICATED', 'Sign in, or send a bearer token.', {
            'WWW-Authenticate': 'Bearer',
          });
        }
        const run = await prepare(context, request, format).catch(asProblem);
        const { report, period, courts } = run;
        const name = joined(
          [report.name, ...courts.map(({ profile }) => profile.code), period.from, period.to],
          '_',
        );
        await writeReport(run, format, response.attachment(`${name}.${format}`)).catch(
          (err: NodeJS.ErrnoException) => {
            if (err.code !== 'ERR_STREAM_PREMATURE_CLOSE')
              services.installation.logger.error({ err }, 'A report failed part way.');
          },
        );
      },
    );
  }
  return router;
}

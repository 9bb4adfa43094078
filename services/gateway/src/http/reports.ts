import { joined, validated } from '@courtroll/kernel';
import { requireRoom, runReport, writeReport, type ReportRun } from '@courtroll/reports';
import compression from 'compression';
import { Router, type Request, type Response } from 'express';
import { z } from 'zod';
import type { Context } from '../context';
import type { Services } from '../services';
import { asProblem, contextForDownload } from './downloads';

const FORMATS = ['csv', 'xlsx', 'json'] as const;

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
        const context = await contextForDownload(services, request, response);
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

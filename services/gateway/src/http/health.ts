import { Router } from 'express';
import type { Services } from '../services';

export function healthRoutes({ installation, readModels, metrics }: Services): Router {
  const router = Router();
  router.get('/healthz', (_request, response) => response.json({ alive: true }));
  router.get('/readyz', async (_request, response) => {
    const projections = await readModels.status(installation.clock());
    const { maxLagSeconds } = installation.settings;
    const ready = projections.every(
      ({ built, fault, lagSeconds }) => built && !fault && lagSeconds <= maxLagSeconds,
    );
    response.status(ready ? 200 : 503).json({ ready, projections });
  });
  router.get('/metrics', (_request, response) => metrics.send(response));
  return router;
}

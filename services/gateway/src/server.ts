import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Installation } from '@courtroll/installation';
import type { Projection } from '@courtroll/read-models';
import compression from 'compression';
import express, { type Express } from 'express';
import helmet from 'helmet';
import { calendarRoutes } from './http/calendars';
import { documentRoutes } from './http/documents';
import { graphqlRoutes } from './http/graphql';
import { healthRoutes } from './http/health';
import { paperRoutes } from './http/papers';
import { answerErrors } from './http/problems';
import { reportRoutes } from './http/reports';
import { webRoutes } from './http/web';
import { REQUEST_TIMEOUT_MS } from './limits';
import { createServices, type Services } from './services';

const DRAIN_MS = 10_000;

export interface GatewayOptions {
  readonly installation: Installation;
  readonly projections: readonly Projection[];
  /** The built staff UI. Without it, only the API is served. */
  readonly webRoot?: string;
}

export interface Gateway {
  readonly url: string;
  /** Takes no more requests, and lets those under way finish. */
  stop(): Promise<void>;
}

function createApp(services: Services, webRoot: string | undefined): Express {
  const app = express();
  app.set('trust proxy', services.installation.settings.trustedProxies);
  app.use(
    helmet({
      // Nothing is loaded from outside. Plain HTTP must still work on a closed network.
      contentSecurityPolicy: {
        directives: {
          'font-src': ["'self'", 'data:'],
          'style-src': ["'self'", "'unsafe-inline'"],
          'upgrade-insecure-requests': null,
        },
      },
    }),
  );
  app.use(healthRoutes(services));
  app.use(graphqlRoutes(services));
  app.use(documentRoutes(services));
  app.use(paperRoutes(services));
  app.use(calendarRoutes(services));
  app.use(reportRoutes(services));
  if (webRoot) app.use(compression(), webRoutes(webRoot));
  app.use(answerErrors(services.installation.logger));
  return app;
}

async function listen(app: Express, host: string, port: number): Promise<Server> {
  const server = app.listen(port, host);
  server.requestTimeout = REQUEST_TIMEOUT_MS;
  try {
    await once(server, 'listening');
    return server;
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw cause;
    throw new Error(`Port ${port} is in use. Choose another with --port.`, { cause });
  }
}

export async function startGateway({
  installation,
  projections,
  webRoot,
}: GatewayOptions): Promise<Gateway> {
  const { host, port } = installation.settings;
  const services = await createServices(installation, projections);
  const server = await listen(createApp(services, webRoot), host, port);
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async stop() {
      const closed = once(server.close(), 'close');
      services.subscriptions.close();
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
      await closed;
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}

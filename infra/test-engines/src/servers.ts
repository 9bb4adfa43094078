import { spawn } from 'node:child_process';
import type { Server } from './engine';
import { waitUntil } from './wait-until';

const OUTPUT_KEPT = 4000;

interface Readiness {
  /** Asked again until it answers true. A rejection means "not yet". */
  isReady(url: string): Promise<boolean>;
}

async function onceReady(
  server: Server,
  { isReady }: Readiness,
  assertAlive: () => void = () => undefined,
): Promise<Server> {
  try {
    await waitUntil(`${server.url} is ready`, () => {
      assertAlive();
      return isReady(server.url).catch(() => false);
    });
    return server;
  } catch (error) {
    await server.stop();
    throw error;
  }
}

export async function startProcess(
  options: Readiness & { path: string; args: readonly string[]; url: string },
): Promise<Server> {
  const child = spawn(options.path, options.args, { stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  let hasEnded = false;
  const record = (more: Buffer | Error): void => {
    output = (output + more.toString()).slice(-OUTPUT_KEPT);
  };
  child.on('error', record);
  for (const stream of [child.stdout, child.stderr]) stream.on('data', record);
  const ended = new Promise((resolve) => child.on('close', resolve)).then(() => (hasEnded = true));
  const stop = async (): Promise<void> => {
    // Its data is about to be thrown away, so there is nothing to shut down gracefully for.
    child.kill('SIGKILL');
    await ended;
  };
  return onceReady({ url: options.url, stop }, options, () => {
    if (hasEnded) throw new Error(`${options.path} ended before it was ready:\n${output}`);
  });
}

export async function startContainer(
  options: Readiness & {
    image: string;
    port: number;
    command?: readonly string[];
    environment?: Record<string, string>;
    urlOf(host: string, port: number): string;
  },
): Promise<Server> {
  const { GenericContainer } = await import('testcontainers');
  const recipe = new GenericContainer(options.image)
    .withExposedPorts(options.port)
    .withEnvironment(options.environment ?? {});
  if (options.command) recipe.withCommand([...options.command]);
  const container = await recipe.start();
  const url = options.urlOf(container.getHost(), container.getMappedPort(options.port));
  return onceReady({ url, stop: async () => void (await container.stop()) }, options);
}

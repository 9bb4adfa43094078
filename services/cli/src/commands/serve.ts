import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { openInstallation, type Installation } from '@courtroll/installation';
import { PROJECTIONS } from '@courtroll/projections';
import { Command, Option } from 'commander';
import { requireCourts } from '../courts';
import { prepareDemo } from '../demo';
import type { ThreadOrders } from '../role-thread';
import { dataOption, settingsFor, type DataOptions } from '../support';

const STOP_WITHIN_MS = 10_000;

interface ServeOptions extends DataOptions {
  readonly demo?: boolean;
  readonly port?: string;
  readonly host?: string;
  readonly only?: 'gateway' | ThreadOrders['role'];
}

interface Role {
  stop(): Promise<unknown>;
  /** Rejects if the role dies, so that the process does not go on without it. */
  readonly failure?: Promise<never>;
}

/** On a thread of its own, so that folding a batch or printing a notice never holds up a request. */
function startThread(orders: ThreadOrders): Role {
  const thread = new Worker(new URL('./role-thread.js', import.meta.url), {
    workerData: orders,
  });
  const exited = once(thread, 'exit');
  return {
    failure: exited.then(() => new Promise<never>(() => undefined)),
    async stop() {
      thread.postMessage('stop');
      // A store that is down would hold it for minutes. All it writes is atomic, so it can be cut off.
      const deadline = setTimeout(() => void thread.terminate(), STOP_WITHIN_MS);
      await exited.catch(() => undefined);
      clearTimeout(deadline);
    },
  };
}

async function serve(
  installation: Installation,
  options: ServeOptions,
  roles: Role[],
): Promise<void> {
  const signIns = options.demo ? await prepareDemo(installation) : undefined;
  await requireCourts(installation);
  const stopRequested = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  for (const role of ['projector', 'worker'] as const) {
    if ((options.only ?? role) === role)
      roles.push(startThread({ role, settings: installation.settings }));
  }
  if (options.only && options.only !== 'gateway') console.log(`The ${options.only} is running.`);
  else {
    // Loading the API takes as long as most other commands do, so only this one pays for it.
    const { startGateway } = await import('@courtroll/gateway');
    const webRoot = fileURLToPath(new URL('./web', import.meta.url));
    const gateway = await startGateway({ installation, projections: PROJECTIONS, webRoot });
    roles.push(gateway);
    console.log([signIns, `Courtroll is serving at ${gateway.url}`].filter(Boolean).join('\n\n'));
  }
  await Promise.race([stopRequested, ...roles.flatMap(({ failure }) => failure ?? [])]);
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('run the service')
    .option('--demo', 'fill an empty data folder with a made-up court, and print its sign-ins')
    .option('--port <number>', 'the port, or 0 for any free one (default: 4000)')
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .addOption(
      new Option('--only <role>', 'run one role, where others run elsewhere').choices([
        'gateway',
        'projector',
        'worker',
      ]),
    )
    .addOption(dataOption())
    .action(async (options: ServeOptions) => {
      const flags = { COURTROLL_PORT: options.port, COURTROLL_HOST: options.host };
      const installation = await openInstallation(settingsFor(options, flags));
      const roles: Role[] = [];
      try {
        await serve(installation, options, roles);
      } finally {
        // The gateway first: requests under way may be waiting for the projector.
        for (const role of roles.toReversed()) await role.stop();
        await installation.close();
      }
    });
}

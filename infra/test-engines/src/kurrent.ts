import { join } from 'node:path';
import { describeWithEngine, type Engine, type EngineRecipe } from './engine';
import { freePort, LOOPBACK } from './free-port';
import { startKurrentStandIn } from './kurrent-stand-in/stand-in';
import { startContainer, startProcess } from './servers';
import { temporaryFolder } from './temporary-folder';

function urlOf(host: string, port: number): string {
  return `kurrentdb://${host}:${port}?tls=false`;
}

async function isReady(url: string): Promise<boolean> {
  const response = await fetch(`http://${new URL(url).host}/health/live`);
  return response.ok;
}

const KURRENT: EngineRecipe = {
  name: 'KurrentDB',
  urlVariable: 'COURTROLL_TEST_EVENTSTORE_URL',
  binary: 'kurrentd',
  async startBinary(path) {
    const [port, folder] = [await freePort(), temporaryFolder()];
    const args = [
      '--insecure',
      '--telemetry-optout',
      `--node-ip=${LOOPBACK}`,
      `--node-port=${port}`,
      `--replication-port=${await freePort()}`,
      `--db=${join(folder, 'db')}`,
      `--log=${join(folder, 'log')}`,
    ];
    return startProcess({ path, args, url: urlOf(LOOPBACK, port), isReady });
  },
  startContainer: () =>
    startContainer({
      image: 'kurrentplatform/kurrentdb:25.1',
      port: 2113,
      environment: { KURRENTDB_INSECURE: 'true', KURRENTDB_TELEMETRY_OPTOUT: 'true' },
      urlOf,
      isReady,
    }),
  startStandIn: startKurrentStandIn,
};

/**
 * `freshUrl()` starts a new server with an empty log. A log cannot be emptied, so with
 * COURTROLL_TEST_EVENTSTORE_URL it gives that URL every time, and whatever its log holds.
 */
export function describeWithKurrent(title: string, body: (engine: Engine) => void): void {
  describeWithEngine(KURRENT, title, body);
}

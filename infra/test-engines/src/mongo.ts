import { randomBytes } from 'node:crypto';
import type { Db } from 'mongodb';
import { describeWithEngine, type Engine, type EngineRecipe, type Server } from './engine';
import { freePort, LOOPBACK } from './free-port';
import { startContainer, startProcess } from './servers';
import { temporaryFolder } from './temporary-folder';

const IMAGE = 'mongo:8.0';
const CONTAINER_PORT = 27017;

function urlOf(host: string, port: number): string {
  return `mongodb://${host}:${port}/?directConnection=true`;
}

async function withAdmin<Result>(
  url: string,
  use: (admin: Db, database: (name: string) => Db) => Promise<Result>,
): Promise<Result> {
  const { MongoClient } = await import('mongodb');
  const client = new MongoClient(url, {
    serverSelectionTimeoutMS: 2000,
    minHeartbeatFrequencyMS: 50,
  });
  try {
    return await use(client.db('admin'), (name) => client.db(name));
  } finally {
    await client.close();
  }
}

/** Makes a new replica set of one member, if the server is waiting for that. */
async function becomesPrimary(url: string, ownPort: number): Promise<boolean> {
  return withAdmin(url, async (admin) => {
    const hello = await admin.command({ hello: 1 });
    if (hello['isreplicaset']) {
      const members = [{ _id: 0, host: `${LOOPBACK}:${ownPort}` }];
      await admin.command({ replSetInitiate: { _id: 'test', members } });
    }
    return hello['isWritablePrimary'] === true;
  });
}

/** A database of its own. It is dropped at the end, with any whose name adds a suffix to it. */
function partition(serverUrl: string): Server {
  const name = `courtroll_test_${randomBytes(6).toString('hex')}`;
  const [, server = '', database, query] =
    /^([^/]+\/\/[^/?]+)\/?([^?]*)\??(.*)$/.exec(serverUrl) ?? [];
  const options = new URLSearchParams(query);
  // A login is otherwise looked up in the database that the URL names.
  if (server.includes('@') && !options.has('authSource')) {
    options.set('authSource', database || 'admin');
  }
  const stop = (): Promise<void> =>
    withAdmin(serverUrl, async (admin, named) => {
      const { databases } = await admin.admin().listDatabases({ nameOnly: true });
      const ours = databases.filter((found) => found.name.startsWith(name));
      for (const found of ours) await named(found.name).dropDatabase();
    });
  return { url: `${server}/${name}?${options}`, stop };
}

function recipeOf(name: string, args: readonly string[]): EngineRecipe {
  return {
    name,
    binary: 'mongod',
    partition,
    async startBinary(path) {
      const port = await freePort();
      const place = ['--bind_ip', LOOPBACK, '--port', `${port}`, '--dbpath', temporaryFolder()];
      const socket = process.platform === 'win32' ? [] : ['--nounixsocket'];
      return startProcess({
        path,
        args: [...args, ...place, ...socket, '--wiredTigerCacheSizeGB', '0.25'],
        url: urlOf(LOOPBACK, port),
        isReady: (url) => becomesPrimary(url, port),
      });
    },
    startContainer: () =>
      startContainer({
        image: IMAGE,
        port: CONTAINER_PORT,
        command: ['mongod', '--bind_ip_all', ...args],
        urlOf,
        isReady: (url) => becomesPrimary(url, CONTAINER_PORT),
      }),
  };
}

/** `freshUrl()` names a new empty database on a replica set. */
export function describeWithMongo(title: string, body: (engine: Engine) => void): void {
  const recipe = recipeOf('MongoDB', ['--replSet', 'test']);
  describeWithEngine({ ...recipe, urlVariable: 'COURTROLL_TEST_MONGODB_URL' }, title, body);
}

export function describeWithStandaloneMongo(title: string, body: (engine: Engine) => void): void {
  describeWithEngine(recipeOf('standalone MongoDB', []), title, body);
}

import type { MongoClient } from 'mongodb';

const DEFAULT_DATABASE = 'courtroll';

/** The driver cannot be asked: where the URL names no database, it answers "test". */
export function databaseNameOf(url: string): string {
  const name = /^[^/]+\/\/[^/?]+\/([^?]+)/.exec(url)?.[1];
  return name === undefined ? DEFAULT_DATABASE : decodeURIComponent(name);
}

async function createClient(url: string): Promise<MongoClient> {
  const { MongoClient } = await import('mongodb');
  try {
    // These override the URL: nobody may read what could yet be rolled back, or a lagging copy.
    return new MongoClient(url, {
      readPreference: 'primary',
      readConcern: { level: 'majority' },
      writeConcern: { w: 'majority', journal: true },
    });
  } catch {
    // The driver's own message may quote the URL, password and all.
    throw new Error(
      'The MongoDB URL is not valid. Its form is mongodb://user:password@host:port/database?options.',
    );
  }
}

export async function connect(url: string): Promise<MongoClient> {
  const client = await createClient(url);
  try {
    const hello = await client.db('admin').command({ hello: 1 });
    const isShardRouter = hello['msg'] === 'isdbgrid';
    if (hello['setName'] === undefined && !isShardRouter) {
      throw new Error(
        'it is a standalone server, which has no transactions. ' +
          'Run it as a replica set; one member is enough.',
      );
    }
    return client;
  } catch (cause) {
    await client.close();
    throw new Error(`MongoDB cannot be used: ${(cause as Error).message}`, { cause });
  }
}

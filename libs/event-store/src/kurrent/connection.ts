import type * as Kurrent from '@kurrent/kurrentdb-client';
import { LogUnavailable } from '../event-store';
import type { Address } from './address';
import { failureOf, LogRefused } from './failures';

export type Client = Kurrent.KurrentDBClient;

const MULTI_STREAM_APPEND = { path: '/kurrentdb.protocol.v2.streams.StreamsService/AppendSession' };

/** Asks what the client would otherwise first ask in the middle of a clerk's command. */
export async function assertAppendsAtomically(client: Client): Promise<void> {
  const features = await client['capabilities'];
  if (features.supports(MULTI_STREAM_APPEND as Parameters<typeof features.supports>[0])) return;
  throw new LogRefused(
    'Courtroll needs KurrentDB 25.1 or later, to append to several streams at once. ' +
      `The server's version is ${features.serverVersion}.`,
  );
}

/** Puts a time limit on every request, since the client's reads would wait for ever. */
export class Connection {
  private client: Client | undefined;
  private isClosed = false;

  constructor(
    private readonly kurrent: typeof Kurrent,
    private readonly address: Address,
    private readonly timeoutMs: number,
  ) {
    this.client = this.createClient();
  }

  private createClient(): Client {
    const { url, credentials } = this.address;
    try {
      const client = this.kurrent.KurrentDBClient.connectionString(url);
      if (credentials) client.setCredentialsProvider(() => credentials);
      return client;
    } catch (cause) {
      throw new Error(`The KurrentDB URL is not valid: ${(cause as Error).message}`, { cause });
    }
  }

  current(): Client {
    if (this.isClosed) throw new LogUnavailable('The log has been closed.');
    return (this.client ??= this.createClient());
  }

  async request<Result>(send: (client: Client) => Promise<Result>): Promise<Result> {
    const client = this.current();
    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise<never>((_resolve, reject) => {
      const message = `KurrentDB did not answer within ${this.timeoutMs} ms.`;
      timer = setTimeout(() => reject(new LogUnavailable(message)), this.timeoutMs);
    });
    try {
      return await Promise.race([send(client), timeout]);
    } catch (cause) {
      const failure = failureOf(cause);
      // A client does not always recover: it caches a feature query that failed or never ended.
      if (failure instanceof LogUnavailable && client === this.client) await this.discard();
      throw failure;
    } finally {
      clearTimeout(timer);
    }
  }

  private async discard(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    await client?.dispose();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.discard();
  }
}

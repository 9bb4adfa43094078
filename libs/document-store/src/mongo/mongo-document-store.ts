import type { Collection as MongoCollection, Db, MongoClient, MongoServerError } from 'mongodb';
import {
  additiveIn,
  checkedName,
  type Collection,
  type Document,
  type DocumentStore,
  type Filter,
  type Group,
  type Grouping,
  type Query,
  type Total,
  type Write,
} from '../document-store';
import { connect, databaseNameOf } from './connect';
import { groupsOf, totalOf } from './grouping';
import { conditionOf, indexesOf, sortOf } from './queries';
import { applyWrites, fromStored, type Stored } from './writes';

const NAMESPACE_EXISTS = 48;

class MongoDocumentStore implements DocumentStore {
  constructor(
    private readonly client: MongoClient,
    private readonly database: Db,
  ) {}

  private named(name: string): MongoCollection<Stored> {
    return this.database.collection(checkedName(name));
  }

  async ensure(collection: Collection): Promise<void> {
    try {
      await this.database.createCollection(checkedName(collection.name));
    } catch (error) {
      if ((error as MongoServerError).code !== NAMESPACE_EXISTS) throw error;
    }
    const indexes = indexesOf(collection);
    if (indexes.length > 0) await this.named(collection.name).createIndexes(indexes);
  }

  async drop(collection: Collection): Promise<void> {
    await this.named(collection.name).drop();
  }

  async getMany<Doc extends Document>(
    collection: Collection<Doc>,
    ids: readonly string[],
  ): Promise<Doc[]> {
    return this.find(collection, { where: { field: 'id', oneOf: ids }, limit: ids.length });
  }

  async find<Doc extends Document>(collection: Collection<Doc>, query: Query): Promise<Doc[]> {
    const { where, order, limit } = query;
    // To MongoDB, a limit of 0 means no limit.
    if (limit === 0) return [];
    const options = { limit, batchSize: limit, ...(order && { sort: sortOf(order) }) };
    const found = await this.named(collection.name).find(conditionOf(where), options).toArray();
    return found.map(fromStored<Doc>);
  }

  async count(collection: Collection, where: Filter): Promise<number> {
    return this.named(collection.name).countDocuments(conditionOf(where));
  }

  async group(collection: Collection, grouping: Grouping, limit: number): Promise<Group[]> {
    if (limit === 0) return [];
    const found = await this.named(collection.name)
      .aggregate<{ _id: Group }>(groupsOf(grouping, limit), { batchSize: limit })
      .toArray();
    return found.map(({ _id, ...measured }) => ({
      ..._id,
      ...Object.fromEntries(Object.entries(measured).filter(([, value]) => value !== null)),
    })) as Group[];
  }

  async total(collection: Collection, grouping: Grouping): Promise<Total> {
    const found = await this.named(collection.name)
      .aggregate<Record<string, number>>(totalOf(grouping))
      .next();
    const sums = additiveIn(grouping).map((name) => [name, found?.[name] ?? 0] as const);
    return { groups: found?._groups ?? 0, sums: Object.fromEntries(sums) };
  }

  /** The driver reruns a transaction that loses a race, so its expectations are checked afresh. */
  async commit(writes: readonly Write[]): Promise<void> {
    const names = new Set(writes.map(({ collection }) => collection.name));
    await this.client.withSession((session) =>
      session.withTransaction(async () => {
        for (const name of names) {
          const itsWrites = writes.filter(({ collection }) => collection.name === name);
          await applyWrites(this.named(name), itsWrites, session);
        }
      }),
    );
  }

  async close(): Promise<void> {
    await this.client.close();
  }
}

/**
 * Opens the URL's database, or `courtroll` if it names none. A `suffix` such as `_vault` is added
 * to that name, for a second database beside the first.
 */
export async function openMongoDocumentStore(
  url: string,
  { suffix = '' } = {},
): Promise<DocumentStore> {
  const client = await connect(url);
  return new MongoDocumentStore(client, client.db(databaseNameOf(url) + suffix));
}

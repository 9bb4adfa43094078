import { inspect } from 'node:util';
import { describeWithMongo, describeWithStandaloneMongo } from '@courtroll/test-engines';
import { MongoClient } from 'mongodb';
import { documentStoreContract } from '../contract/document-store.contract';
import { items, putAll } from '../contract/fixtures.contract';
import { INDEXED_GROUPING, INDEXED_QUERIES, MANY } from '../contract/plans.contract';
import { EVERYTHING, type DocumentStore } from '../document-store';
import { databaseNameOf } from './connect';
import { groupsOf } from './grouping';
import { openMongoDocumentStore } from './mongo-document-store';
import { conditionOf, sortOf } from './queries';
import { applyWrites, type Stored } from './writes';

describeWithMongo('the MongoDB document store', (engine) => {
  let contractUrl: Promise<string> | undefined;
  documentStoreContract(async () =>
    openMongoDocumentStore(await (contractUrl ??= engine.freshUrl())),
  );

  describe('seen through the driver', () => {
    let url: string;
    let store: DocumentStore;
    let client: MongoClient;

    beforeAll(async () => {
      url = await engine.freshUrl();
      client = new MongoClient(url);
      store = await openMongoDocumentStore(url);
      await store.ensure(items);
      await putAll(store, MANY);
    });
    afterAll(() => Promise.all([store.close(), client.close()]));

    it.each(INDEXED_QUERIES)('seeks %s in its index', async (_what, query, fields) => {
      const { queryPlanner, executionStats } = await client
        .db()
        .collection(items.name)
        .find(conditionOf(query.where), { sort: query.order && sortOf(query.order) })
        .limit(query.limit)
        .explain('executionStats');
      const plan = JSON.stringify(queryPlanner.winningPlan);
      expect(plan).toContain(`"indexName":"${fields.join('_1_')}_1`);
      expect(plan).not.toMatch(/"(COLLSCAN|SORT)"/);
      expect(executionStats.totalKeysExamined).toBeLessThan(20);
    });

    it('finds what it groups in an index', async () => {
      const grouped = client.db().collection(items.name).aggregate(groupsOf(INDEXED_GROUPING, 50));
      const plan = JSON.stringify(await grouped.explain('executionStats'));
      expect(plan).toContain('"indexName":"open_1_rank_1');
      expect(plan).toContain('"totalKeysExamined":5,');
    });

    it('keeps a suffixed database beside the first, with id as _id', async () => {
      const vault = await openMongoDocumentStore(url, { suffix: '_vault' });
      await vault.ensure(items);
      await putAll(vault, [{ id: 'key', rank: undefined }]);
      await vault.close();
      const beside = client.db(`${client.db().databaseName}_vault`).collection(items.name);
      expect(await beside.find().toArray()).toEqual([{ _id: 'key' }]);
      expect(await store.count(items, EVERYTHING)).toBe(MANY.length);
    });

    it('holds an expectation until the commit, even if the put changes nothing', async () => {
      const target = client.db().collection<Stored>(items.name);
      const [holder, rival] = [client.startSession(), client.startSession()];
      const put = MANY[0]!;
      holder.startTransaction();
      await applyWrites(target, [{ collection: items, put, expect: EVERYTHING }], holder);
      rival.startTransaction();
      await expect(target.deleteOne({ _id: put.id }, { session: rival })).rejects.toMatchObject({
        codeName: 'WriteConflict',
      });
      await Promise.all([holder.endSession(), rival.endSession()]);
    });
  });
});

describeWithStandaloneMongo('a MongoDB without a replica set', (engine) => {
  it('is refused, with the remedy', async () => {
    const attempt = openMongoDocumentStore(await engine.freshUrl());
    await expect(attempt).rejects.toThrow(/no transactions\. Run it as a replica set/);
  });
});

describe('a MongoDB URL', () => {
  it.each([
    ['mongodb://db.example', 'courtroll'],
    ['mongodb://db.example/?replicaSet=a', 'courtroll'],
    ['mongodb://db.example?tlsCAFile=/etc/ca.pem', 'courtroll'],
    ['mongodb://clerk:a%2Fb@one.example:1,two.example:2/county?replicaSet=a', 'county'],
    ['mongodb+srv://db.example/test', 'test'],
  ])('%s names the database %s', (url, name) => {
    expect(databaseNameOf(url)).toBe(name);
  });

  it('that is not valid is refused without showing its password', async () => {
    const attempt = openMongoDocumentStore('mongodb://clerk:made-up@');
    await expect(attempt).rejects.toThrow('The MongoDB URL is not valid.');
    expect(inspect(await attempt.catch((error) => error), { depth: 9 })).not.toContain('made-up');
  });
});

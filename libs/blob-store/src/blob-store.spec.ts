import { randomUUID } from 'node:crypto';
import { readdir, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { databaseNameOf } from '@courtroll/document-store';
import { describeWithMongo, temporaryFolder } from '@courtroll/test-engines';
import { MongoClient } from 'mongodb';
import { blobStoreContract } from './blob-store.contract';
import { openFolderBlobStore } from './folder-blob-store';
import { openGridFsBlobStore } from './gridfs-blob-store';

describe('the folder blob store', () => {
  blobStoreContract(async () => {
    const root = temporaryFolder();
    return {
      open: () => openFolderBlobStore(root),
      async count() {
        const found = await readdir(root, { recursive: true, withFileTypes: true });
        return found.filter((one) => one.isFile()).length;
      },
      stamp: (version) => writeFile(join(root, 'format-version'), String(version)),
      async leaveUnfinished(begunAt) {
        const draft = join(root, 'incoming', randomUUID());
        await writeFile(draft, 'half');
        await utimes(draft, begunAt, begunAt);
      },
    };
  });
});

describeWithMongo('the GridFS blob store', (engine) => {
  let client: MongoClient;
  afterAll(() => client.close());

  blobStoreContract(async () => {
    const url = await engine.freshUrl();
    client = new MongoClient(url);
    const db = client.db(`${databaseNameOf(url)}_documents`);
    return {
      open: () => openGridFsBlobStore(url),
      async count() {
        const counts = (await db.collections()).map((one) => one.countDocuments());
        return (await Promise.all(counts)).reduce((sum, count) => sum + count);
      },
      stamp: (formatVersion) => db.collection('stamp').updateOne({}, { $set: { formatVersion } }),
      async leaveUnfinished(begunAt) {
        const { insertedId } = await db.collection('incoming').insertOne({ begunAt });
        await db.collection('fs.chunks').insertOne({ files_id: insertedId, n: 0 });
      },
    };
  });
});

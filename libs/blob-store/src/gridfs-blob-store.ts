import { finished } from 'node:stream/promises';
import { connect, databaseNameOf } from '@courtroll/document-store';
import type { Collection, Db, GridFSBucket, ObjectId } from 'mongodb';
import {
  ABANDONED_AFTER_MS,
  BlobExists,
  BlobMissing,
  checkedId,
  checkFormat,
  FORMAT_VERSION,
  type BlobStore,
  type Bytes,
} from './blob-store';

const DUPLICATE_KEY = 11_000;

/** A blob's id is its file's name, so that a second write to it never touches the first's chunks. */
class GridFsBlobStore implements BlobStore {
  /** GridFS lists a file only once it is whole, so the writes under way are noted here. */
  private readonly incoming: Collection<{ _id: ObjectId; begunAt: Date }>;

  constructor(
    private readonly db: Db,
    private readonly bucket: GridFSBucket,
    readonly close: () => Promise<void>,
  ) {
    this.incoming = db.collection('incoming');
  }

  async prepare(): Promise<void> {
    const stamp = await this.db
      .collection<{ _id: string; formatVersion: number }>('stamp')
      .findOneAndUpdate(
        { _id: 'blobs' },
        { $setOnInsert: { formatVersion: FORMAT_VERSION } },
        { upsert: true, returnDocument: 'after' },
      );
    checkFormat(stamp?.formatVersion);
    await this.db.collection('fs.files').createIndex({ filename: 1 }, { unique: true });
    await this.db.collection('fs.chunks').createIndex({ files_id: 1, n: 1 }, { unique: true });
    const abandoned = { begunAt: { $lt: new Date(Date.now() - ABANDONED_AFTER_MS) } };
    for await (const { _id } of this.incoming.find(abandoned)) await this.settle(_id);
  }

  async write(id: string, bytes: Bytes): Promise<void> {
    const upload = this.bucket.openUploadStream(checkedId(id));
    const outcome = finished(upload).catch((error: unknown) => ({ error }));
    await this.incoming.insertOne({ _id: upload.id, begunAt: new Date() });
    try {
      // One piece at a time, so that no chunk is still on its way when a failure is cleared up.
      for await (const piece of bytes) {
        await new Promise<void>((resolve, reject) => {
          upload.write(piece, (error) => (error ? reject(error) : resolve()));
        });
      }
      upload.end();
      const failure = await outcome;
      if (failure) throw failure.error;
    } catch (error) {
      upload.destroy();
      throw (error as { code?: unknown }).code === DUPLICATE_KEY ? new BlobExists(id) : error;
    } finally {
      await this.settle(upload.id);
    }
  }

  async *read(id: string): Bytes {
    const file = await this.bucket.find({ filename: checkedId(id) }).next();
    if (!file) throw new BlobMissing(id);
    const download = this.bucket.openDownloadStream(file._id);
    try {
      yield* download;
    } finally {
      await download.abort();
    }
  }

  async remove(id: string): Promise<void> {
    const file = await this.bucket.find({ filename: checkedId(id) }).next();
    if (file) await this.bucket.delete(file._id);
  }

  /** Ends a write, taking away its chunks unless they became a file. */
  private async settle(_id: ObjectId): Promise<void> {
    const isWhole = await this.db.collection('fs.files').findOne({ _id });
    if (!isWhole) await this.db.collection('fs.chunks').deleteMany({ files_id: _id });
    await this.incoming.deleteOne({ _id });
  }
}

/** In a database of its own, beside the one that the URL names, which holds only what is disposable. */
export async function openGridFsBlobStore(url: string): Promise<BlobStore> {
  const { GridFSBucket } = await import('mongodb');
  const client = await connect(url);
  const db = client.db(`${databaseNameOf(url)}_documents`);
  const store = new GridFsBlobStore(db, new GridFSBucket(db), () => client.close());
  try {
    await store.prepare();
    return store;
  } catch (error) {
    await store.close();
    throw error;
  }
}

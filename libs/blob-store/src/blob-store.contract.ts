import { randomBytes, randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { BlobExists, BlobMissing, type BlobStore } from './blob-store';

/** A new place for a store, with ways to look and meddle behind its back. */
export interface Place {
  open(): Promise<BlobStore>;
  /** How many files, chunks and notes it holds. */
  count(): Promise<number>;
  stamp(formatVersion: number): Promise<unknown>;
  leaveUnfinished(begunAt: Date): Promise<unknown>;
}

const bytesOf = (...pieces: (Buffer | string)[]) =>
  Readable.from(pieces.map((piece) => Buffer.from(piece)));

export function blobStoreContract(newPlace: () => Promise<Place>) {
  let place: Place;
  let store: BlobStore;
  const text = async (id: string) => String(await buffer(store.read(id)));
  beforeAll(async () => {
    place = await newPlace();
    store = await place.open();
  });
  afterAll(() => store.close());

  it.each([0, 1, 700_000])('gives back %i bytes after it is opened again', async (size) => {
    const [id, content] = [randomUUID(), randomBytes(size)];
    await store.write(id, bytesOf(content.subarray(0, 300_000), content.subarray(300_000)));
    await store.close();
    store = await place.open();
    expect((await buffer(store.read(id))).equals(content)).toBe(true);
  });

  it('never writes over a blob, even in a race', async () => {
    const id = randomUUID();
    const outcomes = await Promise.allSettled(
      ['one', 'two'].map((content) => store.write(id, bytesOf(content))),
    );
    const held = await place.count();
    await expect(store.write(id, bytesOf('three'))).rejects.toThrow(BlobExists);

    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    expect(await text(id)).toBe(outcomes[0]!.status === 'fulfilled' ? 'one' : 'two');
    expect(await place.count()).toBe(held);
  });

  it('shows nothing of a write under way, and keeps nothing of one that fails', async () => {
    const [id, held] = [randomUUID(), await place.count()];
    async function* failing() {
      yield randomBytes(600_000);
      await expect(text(id)).rejects.toThrow(BlobMissing);
      throw new Error('The sender went away.');
    }
    await expect(store.write(id, failing())).rejects.toThrow('The sender went away.');
    expect(await place.count()).toBe(held);
  });

  it('removes a blob, and does not mind if it is gone', async () => {
    const [id, held] = [randomUUID(), await place.count()];
    await store.write(id, bytesOf('brief'));
    await store.remove(id);
    await store.remove(id);
    await expect(text(id)).rejects.toThrow(BlobMissing);
    expect(await place.count()).toBe(held);
  });

  it('takes only UUIDs for ids', async () => {
    await expect(store.write('../log.sqlite', bytesOf('x'))).rejects.toThrow('must be a UUID');
    await expect(text('../log.sqlite')).rejects.toThrow('must be a UUID');
  });

  it('clears what a dead process left, but not a write that may be under way', async () => {
    await place.leaveUnfinished(new Date());
    const held = await place.count();
    await place.leaveUnfinished(new Date(2020, 0, 1));
    await (await place.open()).close();
    expect(await place.count()).toBe(held);
  });

  it('refuses a format that it does not know', async () => {
    await place.stamp(2);
    await expect(place.open()).rejects.toThrow(
      'format version 2, and this release reads version 1',
    );
  });
}

import { createHmac, randomUUID } from 'node:crypto';
import {
  getOne,
  WriteConflict,
  type Collection,
  type DocumentStore,
} from '@courtroll/document-store';
import { LRUCache } from 'lru-cache';
import { decrypt, encrypt, newKey } from './cipher';

const FORMAT_VERSION = 1;

interface Stamp {
  readonly id: 'vault';
  readonly formatVersion: number;
  readonly installationId: string;
  readonly digestKey: string;
}

interface WrappedKey {
  readonly id: string;
  readonly wrapped: string;
}

const stamps: Collection<Stamp> = { name: 'stamp' };
const wrappedKeys: Collection<WrappedKey> = { name: 'keys' };

export type Keys = ReadonlyMap<string, Buffer>;

/** The keys that personal data is encrypted under, each wrapped by the master key. */
export class Vault {
  private readonly unwrapped = new LRUCache<string, Buffer>({ max: 50_000 });

  private constructor(
    private readonly store: DocumentStore,
    private readonly masterKey: Buffer,
    private readonly digestKey: Buffer,
    /** Ties the vault to its log, and both to their read models. */
    readonly installationId: string,
  ) {}

  /** Whether a vault has been made in this store. */
  static async isIn(store: DocumentStore): Promise<boolean> {
    await store.ensure(stamps);
    return (await getOne(store, stamps, 'vault')) !== undefined;
  }

  /** Opens the vault in this store, making it if there is none. */
  static async open(store: DocumentStore, masterKey: Buffer): Promise<Vault> {
    await store.ensure(stamps);
    await store.ensure(wrappedKeys);
    const stamp = (await getOne(store, stamps, 'vault')) ?? (await stampNew(store, masterKey));
    if (stamp.formatVersion !== FORMAT_VERSION) {
      throw new Error(
        `The vault has format version ${stamp.formatVersion}, and this release reads version ${FORMAT_VERSION}.`,
      );
    }
    try {
      const digestKey = decrypt(masterKey, stamp.digestKey, 'digest');
      return new Vault(store, masterKey, digestKey, stamp.installationId);
    } catch (cause) {
      throw new Error('The master key does not open this vault.', { cause });
    }
  }

  /** Keyed, so that nobody holding only the log can confirm a guess at what was digested. */
  digest(...parts: readonly string[]): string {
    return createHmac('sha256', this.digestKey)
      .update(JSON.stringify(parts))
      .digest('hex')
      .slice(0, 40);
  }

  /** Those of the keys that exist. */
  async find(ids: Iterable<string>): Promise<Map<string, Buffer>> {
    const found = new Map<string, Buffer>();
    const unknown: string[] = [];
    for (const id of new Set(ids)) {
      const key = this.unwrapped.get(id);
      if (key) found.set(id, key);
      else unknown.push(id);
    }
    if (unknown.length === 0) return found;
    for (const { id, wrapped } of await this.store.getMany(wrappedKeys, unknown)) {
      const key = decrypt(this.masterKey, wrapped, id);
      this.unwrapped.set(id, key);
      found.set(id, key);
    }
    return found;
  }

  /** A key that nothing has used. Throws `WriteConflict` if the id is taken. */
  async create(id: string): Promise<Buffer> {
    const key = newKey();
    const put: WrappedKey = { id, wrapped: encrypt(this.masterKey, key, id) };
    await this.store.commit([{ collection: wrappedKeys, put, expect: 'absent' }]);
    return key;
  }

  /** Another process that has used the key may still hold it in memory. */
  async destroy(id: string): Promise<void> {
    await this.store.commit([{ collection: wrappedKeys, remove: id }]);
    this.unwrapped.delete(id);
  }

  /** Makes the keys that do not exist yet. They are on disk before anything is encrypted. */
  async findOrCreate(ids: readonly string[]): Promise<Keys> {
    for (;;) {
      const found = await this.find(ids);
      const made = [...new Set(ids)]
        .filter((id) => !found.has(id))
        .map((id) => ({ id, key: newKey() }));
      if (made.length === 0) return found;
      try {
        await this.store.commit(
          made.map(({ id, key }) => {
            const put: WrappedKey = { id, wrapped: encrypt(this.masterKey, key, id) };
            return { collection: wrappedKeys, put, expect: 'absent' };
          }),
        );
        for (const { id, key } of made) this.unwrapped.set(id, key);
      } catch (error) {
        // Another process made one of them first. Its key stands, and the next pass finds it.
        if (!(error instanceof WriteConflict)) throw error;
      }
    }
  }
}

async function stampNew(store: DocumentStore, masterKey: Buffer): Promise<Stamp> {
  const stamp: Stamp = {
    id: 'vault',
    formatVersion: FORMAT_VERSION,
    installationId: randomUUID(),
    digestKey: encrypt(masterKey, newKey(), 'digest'),
  };
  try {
    await store.commit([{ collection: stamps, put: stamp, expect: 'absent' }]);
    return stamp;
  } catch (error) {
    const winner = error instanceof WriteConflict && (await getOne(store, stamps, 'vault'));
    if (!winner) throw error;
    return winner;
  }
}

import { createHash, randomUUID } from 'node:crypto';
import type { BlobStore, Bytes } from '@courtroll/blob-store';
import { decryptStream, encryptStream, type Vault } from '@courtroll/vault';
import { Inspection, type Findings } from './inspection';
import type { Claims } from './recognising';

/** What `attachDocument` must be told of a file. */
export interface StoredFile extends Findings {
  readonly documentId: string;
  readonly fileName: string;
}

const keyIdOf = (documentId: string): string => `document-${documentId}`;

/** Keeps the files of documents, each encrypted under a key of its own. It asks nobody's rights. */
export class FileRoom {
  constructor(
    private readonly blobs: BlobStore,
    private readonly vault: Vault,
  ) {}

  /** Refuses a file that the court does not keep. After any failure, nothing of it is left. */
  async keep(bytes: Bytes, claims: Claims): Promise<StoredFile> {
    const documentId = randomUUID();
    const inspection = new Inspection(claims);
    const key = await this.vault.create(keyIdOf(documentId));
    try {
      await this.blobs.write(documentId, encryptStream(key, inspection.watch(bytes)));
    } catch (error) {
      await this.discard(documentId);
      throw error;
    }
    return { ...inspection.findings(), documentId, fileName: claims.fileName };
  }

  /** The last bytes are held back until the hash agrees, so a wrong file never arrives whole. */
  async *read({ documentId, sha256 }: Pick<StoredFile, 'documentId' | 'sha256'>): Bytes {
    const [key] = (await this.vault.find([keyIdOf(documentId)])).values();
    if (!key) throw new Error(`The vault has no key for document ${documentId}.`);
    const hash = createHash('sha256');
    let held: Buffer | undefined;
    for await (const chunk of decryptStream(key, this.blobs.read(documentId))) {
      if (held) yield held;
      hash.update((held = chunk));
    }
    if (!held || hash.digest('hex') !== sha256)
      throw new Error(`Document ${documentId} does not have the hash on record.`);
    yield held;
  }

  /** For a file that did not become part of the record. */
  async discard(documentId: string): Promise<void> {
    await this.vault.destroy(keyIdOf(documentId));
    await this.blobs.remove(documentId);
  }
}

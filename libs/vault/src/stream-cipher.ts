import { createCipheriv, createDecipheriv } from 'node:crypto';

type Bytes = AsyncIterable<Buffer>;

export const CHUNK_BYTES = 64 * 1024;
const TAG_BYTES = 16;

/** Cuts bytes into chunks of one size. The last may be shorter, and is there even if empty. */
async function* chunksOf(
  bytes: Bytes,
  size: number,
): AsyncGenerator<{ chunk: Buffer; nonce: Buffer }> {
  let held: Buffer = Buffer.alloc(0);
  let count = 0;
  for await (const piece of bytes) {
    held = Buffer.concat([held, piece]);
    for (; held.length > size; held = held.subarray(size))
      yield { chunk: held.subarray(0, size), nonce: nonceOf(count++, false) };
  }
  yield { chunk: held, nonce: nonceOf(count, true) };
}

/** The STREAM construction: a chunk opens only in its own place, and only the last as the last. */
function nonceOf(index: number, isLast: boolean): Buffer {
  const nonce = Buffer.alloc(12);
  nonce.writeUInt32BE(index, 7);
  nonce.writeUInt8(Number(isLast), 11);
  return nonce;
}

/** AES-256-GCM, chunk by chunk. The nonces are counted, so a key must encrypt only one stream. */
export async function* encryptStream(key: Buffer, plain: Bytes): Bytes {
  for await (const { chunk, nonce } of chunksOf(plain, CHUNK_BYTES)) {
    const cipher = createCipheriv('aes-256-gcm', key, nonce);
    yield Buffer.concat([cipher.update(chunk), cipher.final(), cipher.getAuthTag()]);
  }
}

/** Gives out no byte that it has not authenticated. */
export async function* decryptStream(key: Buffer, encrypted: Bytes): Bytes {
  for await (const { chunk, nonce } of chunksOf(encrypted, CHUNK_BYTES + TAG_BYTES)) {
    const decipher = createDecipheriv('aes-256-gcm', key, nonce, { authTagLength: TAG_BYTES });
    decipher.setAuthTag(chunk.subarray(-TAG_BYTES));
    yield Buffer.concat([decipher.update(chunk.subarray(0, -TAG_BYTES)), decipher.final()]);
  }
}

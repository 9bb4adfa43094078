import { randomBytes } from 'node:crypto';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { newKey } from './cipher';
import { CHUNK_BYTES, decryptStream, encryptStream } from './stream-cipher';

const key = newKey();
const encrypted = (plain: Buffer): Promise<Buffer[]> =>
  Readable.from(encryptStream(key, Readable.from([plain]))).toArray();
const decrypted = (chunks: Buffer[], under = key) =>
  buffer(decryptStream(under, Readable.from(chunks)));

describe('an encrypted stream', () => {
  it.each([0, 1, CHUNK_BYTES - 1, CHUNK_BYTES, CHUNK_BYTES + 1, 3 * CHUNK_BYTES])(
    'of %i bytes comes back, however it is cut on the way',
    async (size) => {
      const plain = randomBytes(size);
      const whole = Buffer.concat(await encrypted(plain));
      expect((await decrypted([whole.subarray(0, 7), whole.subarray(7)])).equals(plain)).toBe(true);
    },
  );

  it.each<[string, (chunks: Buffer[]) => Buffer[]]>([
    ['reordered', ([a, b, c]) => [b!, a!, c!]],
    ['cut short between chunks', (chunks) => chunks.slice(0, 2)],
    ['emptied', () => []],
    ['lengthened', (chunks) => [...chunks, chunks[2]!]],
    ['changed', ([a, b, c]) => [a!, Buffer.from(b!).fill(0, 9, 30), c!]],
  ])('does not open once %s', async (_how, damage) => {
    const chunks = await encrypted(randomBytes(3 * CHUNK_BYTES));
    await expect(decrypted(damage(chunks))).rejects.toThrow(/authenticat/);
  });

  it('does not open under another key', async () => {
    await expect(decrypted(await encrypted(randomBytes(9)), newKey())).rejects.toThrow(
      /authenticat/,
    );
  });
});

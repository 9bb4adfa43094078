import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';

/** The path of a file, or its bytes. */
export type Source = string | Buffer;

/** The whole source, or only its first bytes. */
export function bytesOf(source: Source, limit = Infinity): AsyncIterable<Buffer> {
  return typeof source === 'string'
    ? createReadStream(source, { end: limit - 1 })
    : Readable.from(source.subarray(0, limit));
}

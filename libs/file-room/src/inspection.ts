import { createHash } from 'node:crypto';
import type { Bytes } from '@courtroll/blob-store';
import { refuse } from '@courtroll/kernel';
import type { Kind } from './kinds';
import { checkRest, recognise, type Claims } from './recognising';

export const MAX_FILE_BYTES = 200 * 2 ** 20;

/** Word files are archives, and the part that says so need not come first. */
const HEAD_BYTES = 2 ** 20;

export interface Findings {
  readonly mediaType: string;
  readonly sizeBytes: number;
  readonly sha256: string;
}

export function checkSize(sizeBytes: number): void {
  if (sizeBytes > MAX_FILE_BYTES)
    refuse('INVALID', 'FILE_TOO_LARGE', `A file may be at most ${MAX_FILE_BYTES / 2 ** 20} MB.`);
}

/** The same bytes, with the first pieces joined into one that is enough to tell a kind by. */
async function* headFirst(bytes: Bytes): Bytes {
  let head: Buffer[] | undefined = [];
  let headBytes = 0;
  for await (const piece of bytes) {
    if (!head) {
      yield piece;
      continue;
    }
    head.push(piece);
    headBytes += piece.length;
    if (headBytes < HEAD_BYTES) continue;
    yield Buffer.concat(head);
    head = undefined;
  }
  if (head) yield Buffer.concat(head);
}

/** Watches a file go by, and stops it with a refusal as soon as it cannot be kept. */
export class Inspection {
  private readonly hash = createHash('sha256');
  private sizeBytes = 0;
  private kind: Kind | undefined;

  constructor(private readonly claims: Claims) {}

  async *watch(bytes: Bytes): Bytes {
    for await (const piece of headFirst(bytes)) {
      checkSize((this.sizeBytes += piece.length));
      if (this.kind) checkRest(this.kind, piece);
      else this.kind = await recognise(piece, this.claims);
      this.hash.update(piece);
      yield piece;
    }
  }

  findings(): Findings {
    if (!this.kind) throw new Error('No file has been watched.');
    const [mediaType] = this.kind.mediaTypes;
    return { mediaType, sizeBytes: this.sizeBytes, sha256: this.hash.digest('hex') };
  }
}

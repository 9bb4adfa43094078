import iconv from 'iconv-lite';
import { bytesOf, type Source } from './source';
import { MAX_ROW_CHARACTERS } from './table';

export interface Line {
  readonly number: number;
  /** Cut off just past the limit on a row, so that a file with no line ends cannot fill memory. */
  readonly text: string;
}

async function* textOf(source: Source, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  for await (const chunk of bytesOf(source)) yield decoder.write(chunk);
  yield decoder.end() ?? '';
}

/** The physical lines of a file, whether they end in LF, CRLF or CR. */
export async function* linesOf(source: Source, encoding: string): AsyncGenerator<Line, void> {
  let [number, unfinished, endedInReturn] = [0, '', false];
  for await (const chunk of textOf(source, encoding)) {
    const pieces = chunk.slice(endedInReturn && chunk.startsWith('\n') ? 1 : 0).split(/\r\n?|\n/);
    if (chunk) endedInReturn = chunk.endsWith('\r');
    for (const [at, piece] of pieces.entries()) {
      unfinished = (unfinished + piece).slice(0, MAX_ROW_CHARACTERS + 1);
      if (at === pieces.length - 1) break;
      yield { number: (number += 1), text: unfinished };
      unfinished = '';
    }
  }
  if (unfinished) yield { number: number + 1, text: unfinished };
}

/** Lines that can be looked at before they are taken. */
export class LineQueue {
  private readonly ahead: Line[] = [];

  constructor(private readonly lines: AsyncGenerator<Line, void>) {}

  async peek(offset: number): Promise<Line | undefined> {
    while (this.ahead.length <= offset) {
      const { done, value } = await this.lines.next();
      if (done) return undefined;
      this.ahead.push(value);
    }
    return this.ahead[offset];
  }

  take(count: number): void {
    this.ahead.splice(0, count);
  }

  async close(): Promise<void> {
    await this.lines.return();
  }
}

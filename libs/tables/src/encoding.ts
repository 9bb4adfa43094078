import { buffer } from 'node:stream/consumers';
import iconv from 'iconv-lite';
import { linesOf } from './lines';
import { bytesOf, type Source } from './source';
import { UnreadableTable } from './table';

const HEAD_BYTES = 512;
const WINDOWS = 'windows-1252';

/** The longer marks come first, because that of UTF-32LE begins with that of UTF-16LE. */
const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** How zip archives, old Office files, PDFs and gzip files begin. */
const NOT_TEXT = /^(504b0304|d0cf11e0|25504446|1f8b)/;

/** What text in another code page, or partly in UTF-8, looks like when read as Windows-1252. */
const NOT_WESTERN_TEXT = new RegExp(
  [
    '[^\\0-\\x7fÀ-ÿ\\u00a0€£¢§¶©®™°ºª±¼½¾¿¡«»´·•…‘’“”–—]',
    '[À-ÿ]{4}',
    '[^\\0-\\x7f]{5}',
    '[a-z][À-Þ]',
    '[a-z][^\\0-\\x7fß-ÿ\\u00a0´’—][a-z]',
    '[ÂÃ][^\\0-\\x7fÀ-ÿ]|â€',
  ].join('|'),
);

export interface Encoding {
  readonly name: string;
  readonly isAssumed?: boolean;
}

export function isEncoding(name: string): boolean {
  return iconv.encodingExists(name);
}

/** Headings are mostly ASCII, which in UTF-16 makes every other byte zero. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const isZeroAt = (parity: number): boolean =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length > head.length / 4;
  if (isZeroAt(0) === isZeroAt(1)) return undefined;
  return isZeroAt(1) ? 'utf-16le' : 'utf-16be';
}

async function isUtf8(source: Source): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for await (const chunk of bytesOf(source)) decoder.decode(chunk, { stream: true });
    decoder.decode();
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_ENCODING_INVALID_ENCODED_DATA') return false;
    throw error;
  }
}

async function requireWesternText(source: Source): Promise<void> {
  for await (const { number, text } of linesOf(source, WINDOWS)) {
    if (!NOT_WESTERN_TEXT.test(text)) continue;
    throw new UnreadableTable(
      `It is not UTF-8, and line ${number} does not look like Windows-1252. Save it as UTF-8, or name its encoding, such as "windows-1250" or "macintosh".`,
    );
  }
}

/** Unicode shows itself, so `codePage` applies only to a file that is not Unicode. */
export async function encodingOf(source: Source, codePage?: string): Promise<Encoding> {
  const head = await buffer(bytesOf(source, HEAD_BYTES));
  const start = head.toString('hex', 0, 4);
  const wide =
    BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedUtf16(head);
  if (NOT_TEXT.test(start) || (!wide && head.includes('\0\0'))) {
    throw new UnreadableTable('It is not a text file. If it is a workbook, save the sheet as CSV.');
  }
  if (wide) return { name: wide };
  if (await isUtf8(source)) return { name: 'utf-8' };
  if (codePage) return { name: codePage };
  await requireWesternText(source);
  return { name: WINDOWS, isAssumed: true };
}

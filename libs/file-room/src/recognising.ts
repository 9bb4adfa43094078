import { extname } from 'node:path/posix';
import { refuse } from '@courtroll/kernel';
import { fileTypeFromBuffer } from 'file-type';
import { KINDS, PLAIN_TEXT, type Kind } from './kinds';

/** What the sender says that a file is. */
export interface Claims {
  readonly fileName: string;
  readonly mediaType?: string;
}

const NO_CLAIM = 'application/octet-stream';
const TIFF_MARKS = ['49492a00', '4d4d002a'];
const WORD_MARK = 'eca5';
const WORD_STREAM = Buffer.from('WordDocument', 'utf16le');

/** True of UTF-8 and of the older one-byte encodings alike. */
export function isText(bytes: Buffer): boolean {
  // eslint-disable-next-line no-control-regex -- control characters are what is looked for
  return !/[\x00-\x08\x0e-\x19\x1c-\x1f]/.test(bytes.toString('latin1'));
}

async function extensionFor(head: Buffer): Promise<string | undefined> {
  // A scanner may put a TIFF's directory at its end, and `file-type` would go looking for it.
  if (TIFF_MARKS.includes(head.toString('hex', 0, 4))) return 'tif';
  const found = (await fileTypeFromBuffer(head).catch(() => undefined))?.ext;
  // A note that begins "BMW" has the signature of a bitmap.
  if (isText(head) && found !== 'pdf' && found !== 'rtf') return 'txt';
  // LibreOffice lists an archive's types last, which in a large file is beyond the head.
  if (found === 'zip' && head.includes('word/document.xml')) return 'docx';
  // Old Word files share their container with spreadsheets and installers.
  const isWord = head.toString('hex', 512, 514) === WORD_MARK || head.includes(WORD_STREAM);
  return found === 'cfb' && isWord ? 'doc' : found;
}

export function refuseAsUnkept(what = 'of no kind that can be recognized'): never {
  const kept = 'PDFs, images, audio, video, Word and OpenDocument files, and plain text';
  return refuse('INVALID', 'FILE_KIND_NOT_KEPT', `This file is ${what}. The court keeps ${kept}.`);
}

/** Tells a file's kind from its first bytes, and refuses one that is not what it is said to be. */
export async function recognise(head: Buffer, claims: Claims): Promise<Kind> {
  if (head.length === 0) refuse('INVALID', 'FILE_IS_EMPTY', 'This file is empty.');
  const found = await extensionFor(head);
  const kind =
    KINDS.find(({ extensions }) => found && extensions.includes(found)) ??
    refuseAsUnkept(found && `of the type ${found.toUpperCase()}`);
  const refuseClaim = (claim: string): never =>
    refuse('INVALID', 'FILE_IS_NOT_AS_CLAIMED', `This file is ${kind.name}, but ${claim}.`);

  const ending = extname(claims.fileName.trim()).slice(1).toLowerCase();
  if (!kind.extensions.includes(ending))
    refuseClaim(`its name does not end in .${kind.extensions[0]}`);
  const sentAs = claims.mediaType?.split(';')[0]?.trim().toLowerCase() || NO_CLAIM;
  if (sentAs !== NO_CLAIM && !kind.mediaTypes.includes(sentAs))
    refuseClaim(`it was sent as ${sentAs}`);
  return kind;
}

/** Only text has no signature, so only text must be watched to its end. */
export function checkRest(kind: Kind, piece: Buffer): void {
  if (kind === PLAIN_TEXT && !isText(piece)) refuseAsUnkept('text followed by other data');
}

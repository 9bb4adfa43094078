import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { TestCourt } from '@courtroll/test-court';
import type { FileRoom } from './file-room';

let files: FileRoom;
beforeAll(async () => {
  ({ files } = (await TestCourt.open([])).installation);
});

/** A file's first bytes, then filler. */
const begins = (mark: string) => Buffer.concat([Buffer.from(mark, 'latin1'), Buffer.alloc(600)]);
const keep = (fileName: string, content: Buffer | string, mediaType?: string) =>
  files.keep(Readable.from([Buffer.from(content)]), { fileName, mediaType });

const OLD_OFFICE = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1';

describe('the file room', () => {
  it.each([
    ['order.PDF', '%PDF-1.4\nAll of it in ASCII.', 'application/pdf'],
    ['photo.jpeg', begins('\xff\xd8\xff\xe0'), 'image/jpeg'],
    ['scan.tiff', begins('II*\0\0\0\0\x07'), 'image/tiff'],
    ['call.wav', begins('RIFF\0\0\0\0WAVE'), 'audio/wav'],
    ['stop.mp4', begins('\0\0\0\x18ftypisom'), 'video/mp4'],
    ['brief.doc', begins(`${OLD_OFFICE.padEnd(512, '\0')}\xec\xa5`), 'application/msword'],
    [
      'writer.docx',
      begins(`${'PK\x03\x04'.padEnd(26, '\0')}\x11\0\0\0word/document.xml`),
      'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
    ],
    ['tow.txt', 'BMW towed from Peña Street.\r\n', 'text/plain'],
  ])('tells what %s is', async (name, content, mediaType) => {
    expect(await keep(name, content)).toMatchObject({
      mediaType,
      sizeBytes: Buffer.from(content).length,
    });
  });

  it.each([
    ['order.pdf', '', undefined, 'This file is empty.'],
    ['order.pdf', begins('MZ'), undefined, 'This file is of the type EXE.'],
    ['order.pdf', begins('\x01\x02\x03'), undefined, 'of no kind that can be recognized'],
    ['brief.doc', begins(OLD_OFFICE), undefined, 'This file is of the type CFB.'],
    [
      'seal.svg',
      '<svg onload="go()"/>',
      undefined,
      'is plain text, but its name does not end in .txt',
    ],
    ['order', '%PDF-1.4', undefined, 'is a PDF, but its name does not end in .pdf'],
    ['order.pdf', '%PDF-1.4', 'image/png', 'is a PDF, but it was sent as image/png'],
  ])('refuses a false %s, saying what it is', async (name, content, mediaType, message) => {
    await expect(keep(name, content, mediaType)).rejects.toThrow(message);
  });

  it('watches text to its end', async () => {
    const pieces = Readable.from([Buffer.alloc(2 ** 20, 'a'), begins('MZ')]);
    await expect(files.keep(pieces, { fileName: 'a.txt' })).rejects.toThrow(
      'followed by other data',
    );
  });

  it('gives out a file only under its own hash, and only while its key exists', async () => {
    const stored = await keep('note.txt', 'So ordered.');
    expect(String(await buffer(files.read(stored)))).toBe('So ordered.');
    await expect(buffer(files.read({ ...stored, sha256: '00' }))).rejects.toThrow('hash on record');
    await files.discard(stored.documentId);
    await expect(buffer(files.read(stored))).rejects.toThrow('has no key');
  });
});

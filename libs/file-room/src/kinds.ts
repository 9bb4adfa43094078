/** A kind of file that the court keeps. */
export interface Kind {
  readonly name: string;
  /** What its name may end in, and what `file-type` calls it. */
  readonly extensions: readonly string[];
  /** It is stored under the first. Senders also use the others. */
  readonly mediaTypes: readonly [string, ...string[]];
}

function kind(name: string, extensions: string, ...mediaTypes: Kind['mediaTypes']): Kind {
  return { name, extensions: extensions.split(' '), mediaTypes };
}

const OFFICE = 'application/vnd.openxmlformats-officedocument';
const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument';

export const PLAIN_TEXT = kind('plain text', 'txt text log', 'text/plain');

/** Nothing here can run as a page or a program, which is why SVG and macro formats are not. */
export const KINDS: readonly Kind[] = [
  PLAIN_TEXT,
  kind('a PDF', 'pdf', 'application/pdf'),
  kind('a Word document', 'docx', `${OFFICE}.wordprocessingml.document`),
  kind('a Word 97 document', 'doc', 'application/msword'),
  kind('rich text', 'rtf', 'application/rtf', 'text/rtf', 'application/msword'),
  kind('an OpenDocument text', 'odt', `${OPEN_DOCUMENT}.text`),
  kind('an OpenDocument spreadsheet', 'ods', `${OPEN_DOCUMENT}.spreadsheet`),
  kind('an OpenDocument presentation', 'odp', `${OPEN_DOCUMENT}.presentation`),
  kind('a JPEG image', 'jpg jpeg jfif', 'image/jpeg'),
  kind('a PNG image', 'png apng', 'image/png', 'image/apng'),
  kind('a GIF image', 'gif', 'image/gif'),
  kind('a TIFF image', 'tif tiff', 'image/tiff'),
  kind('a WebP image', 'webp', 'image/webp'),
  kind('a HEIC image', 'heic heif', 'image/heic', 'image/heif'),
  kind('a BMP image', 'bmp', 'image/bmp'),
  kind('MP3 audio', 'mp3', 'audio/mpeg', 'audio/mp3'),
  kind('WAV audio', 'wav', 'audio/wav', 'audio/x-wav', 'audio/wave', 'audio/vnd.wave'),
  kind('FLAC audio', 'flac', 'audio/flac', 'audio/x-flac'),
  kind('AAC audio', 'aac', 'audio/aac'),
  kind('AMR audio', 'amr', 'audio/amr'),
  kind('an Ogg recording', 'ogg oga opus ogv', 'application/ogg', 'audio/ogg', 'video/ogg'),
  kind('an MP4 recording', 'mp4 m4a m4v', 'video/mp4', 'audio/mp4', 'audio/x-m4a', 'video/x-m4v'),
  kind('a QuickTime video', 'mov', 'video/quicktime'),
  kind('a WebM recording', 'webm', 'video/webm', 'audio/webm'),
  kind('a Matroska video', 'mkv', 'video/matroska', 'video/x-matroska'),
  kind('an AVI video', 'avi', 'video/vnd.avi', 'video/avi', 'video/x-msvideo'),
  kind('an MPEG video', 'mpg mpeg', 'video/mpeg'),
  kind(
    'a Windows Media recording',
    'wmv wma asf',
    'video/x-ms-asf',
    'video/x-ms-wmv',
    'audio/x-ms-wma',
  ),
];

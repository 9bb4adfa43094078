import { createRequire } from 'node:module';

export type Sheet = PDFKit.PDFDocument;

export const MARGIN = 60;
/** US Letter, less the margins. */
export const WIDTH = 612 - 2 * MARGIN;
export const GREY = '#4a4a4a';

const STYLES = {
  title: { font: 'bold', size: 15, colour: 'black' },
  heading: { font: 'bold', size: 11, colour: 'black' },
  body: { font: 'plain', size: 9.5, colour: 'black' },
  strong: { font: 'bold', size: 9.5, colour: 'black' },
  label: { font: 'plain', size: 9.5, colour: GREY },
  seal: { font: 'bold', size: 6, colour: 'black' },
  small: { font: 'plain', size: 8, colour: GREY },
};
export type Style = keyof typeof STYLES;

/** PDF's built-in fonts cannot spell Nguyễn or Łukasz. This one has Latin, Greek and Cyrillic. */
function fontFile(name: string): string {
  return createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
}

export async function newSheet(title: string, author: string, lang = 'en-US'): Promise<Sheet> {
  // Loaded on first use, so that a command that prints nothing does not wait for it.
  const { default: Document } = await import('pdfkit');
  return new Document({
    size: 'LETTER',
    margin: MARGIN,
    bufferPages: true,
    lang,
    displayTitle: true,
    info: { Title: title, Author: author },
  })
    .registerFont('plain', fontFile('DejaVuSans'))
    .registerFont('bold', fontFile('DejaVuSans-Bold'))
    .lineGap(2);
}

export function styled(sheet: Sheet, style: Style): Sheet {
  const { font, size, colour } = STYLES[style];
  return sheet.font(font).fontSize(size).fillColor(colour);
}

export function rule(sheet: Sheet, { from = MARGIN, width = WIDTH, colour = 'black' } = {}): void {
  sheet
    .moveTo(from, sheet.y)
    .lineTo(from + width, sheet.y)
    .lineWidth(0.5)
    .stroke(colour);
}

/** Turns the page unless this much fits on it. Tells whether it did. */
export function makeRoom(sheet: Sheet, height: number): boolean {
  const isFull = sheet.y + height > sheet.page.maxY();
  if (isFull) sheet.addPage();
  return isFull;
}

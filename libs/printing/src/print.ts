import { buffer } from 'node:stream/consumers';
import type { Block, Paper } from './paper';
import { drawFacts, drawTable } from './rows';
import { makeRoom, MARGIN, newSheet, rule, styled, WIDTH, type Sheet, type Style } from './sheet';

const BLOCK_GAP = 14;

function write(sheet: Sheet, style: Style, text: string): void {
  styled(sheet, style).text(text, MARGIN, sheet.y, { width: WIDTH });
}

function drawStamp(sheet: Sheet, text: string): void {
  const [padding, width] = [9, WIDTH - 18];
  const height = styled(sheet, 'heading').heightOfString(text, { width }) + 2 * padding;
  makeRoom(sheet, height);
  const top = sheet.y;
  sheet.rect(MARGIN, top, WIDTH, height).lineWidth(1.5).stroke('black');
  sheet.text(text, MARGIN + padding, top + padding + 1, { width });
  sheet.y = top + height;
}

function drawSignatures(sheet: Sheet, labels: readonly string[]): void {
  const [roomToSign, pitch] = [30, WIDTH / labels.length];
  makeRoom(sheet, roomToSign + 20);
  const line = sheet.y + roomToSign;
  labels.forEach((label, at) => {
    const [from, width] = [MARGIN + at * pitch, pitch - 20];
    sheet.y = line;
    rule(sheet, { from, width });
    styled(sheet, 'small').text(label, from, line + 3, { width });
  });
}

function draw(sheet: Sheet, block: Block): void {
  switch (block.kind) {
    case 'text':
      return write(sheet, 'body', block.text);
    case 'heading':
      makeRoom(sheet, 90);
      return write(sheet, 'heading', block.text);
    case 'stamp':
      return drawStamp(sheet, block.text);
    case 'facts':
      return drawFacts(sheet, block.facts);
    case 'signatures':
      return drawSignatures(sheet, block.labels);
    case 'table':
      return drawTable(sheet, block);
  }
}

function numberPages(sheet: Sheet, title: string): void {
  const { count } = sheet.bufferedPageRange();
  for (let page = 0; count > 1 && page < count; page += 1) {
    sheet.switchToPage(page);
    sheet.y = sheet.page.maxY() + 16;
    // Text below the margin would otherwise begin another page.
    sheet.page.margins.bottom = 0;
    write(sheet, 'small', `${title} · Page ${page + 1} of ${count}`);
  }
}

/** Makes a PDF on US Letter, under the court's name. */
export async function printPaper({ court, title, blocks }: Paper): Promise<Buffer> {
  const sheet = await newSheet(title, court);
  write(sheet, 'heading', court);
  write(sheet, 'title', title);
  sheet.y += 4;
  rule(sheet);
  let gap = BLOCK_GAP;
  for (const block of blocks) {
    if (!block) continue;
    sheet.y += gap;
    draw(sheet, block);
    gap = block.kind === 'heading' ? 2 : BLOCK_GAP;
  }
  numberPages(sheet, title);
  sheet.end();
  return buffer(sheet);
}

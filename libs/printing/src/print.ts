import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import type { NonEmpty } from '@courtroll/kernel';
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

const SEAL_RADIUS = 42;

function drawAttestation(sheet: Sheet, text: string, seal: string | undefined): void {
  const width = WIDTH - 2 * SEAL_RADIUS - 20;
  const height = styled(sheet, 'body').heightOfString(text, { width });
  makeRoom(sheet, Math.max(height, seal ? 2 * SEAL_RADIUS : 0));
  const top = sheet.y;
  sheet.text(text, MARGIN, top, { width });
  if (!seal) return;
  const [x, y] = [MARGIN + WIDTH - SEAL_RADIUS, top + SEAL_RADIUS];
  sheet.circle(x, y, SEAL_RADIUS).lineWidth(1.5).stroke('black');
  sheet
    .circle(x, y, SEAL_RADIUS - 3)
    .lineWidth(0.5)
    .stroke('black');
  const room = { width: 60, height: 54, align: 'center', lineGap: 0, ellipsis: true } as const;
  const inside = Math.min(styled(sheet, 'seal').heightOfString(seal, room), room.height);
  sheet.text(seal, x - room.width / 2, y - inside / 2, room);
  sheet.y = top + Math.max(height, 2 * SEAL_RADIUS);
}

const PHOTO: [width: number, height: number] = [80, 100];

function drawPortrait(sheet: Sheet, facts: Parameters<typeof drawFacts>[1], jpeg: Buffer): void {
  const [width, height] = PHOTO;
  makeRoom(sheet, height);
  const [left, top] = [MARGIN + WIDTH - width, sheet.y];
  try {
    sheet.image(jpeg, left, top, { fit: PHOTO });
  } catch {
    // A damaged picture must not keep a paper from being printed.
    styled(sheet, 'small').text('The photo could not be read.', left, top, { width });
  }
  sheet.y = top;
  drawFacts(sheet, facts, WIDTH - width - BLOCK_GAP);
  sheet.y = Math.max(sheet.y, top + height);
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
      return block.photo
        ? drawPortrait(sheet, block.facts, block.photo)
        : drawFacts(sheet, block.facts);
    case 'signatures':
      return drawSignatures(sheet, block.labels);
    case 'attestation':
      return drawAttestation(sheet, block.text, block.seal);
    case 'table':
      return drawTable(sheet, block);
  }
}

function numberPages(sheet: Sheet, { title, language }: Paper, first: number): void {
  const count = sheet.bufferedPageRange().count - first;
  const [page, of] = language?.startsWith('es') ? ['Página', 'de'] : ['Page', 'of'];
  for (let at = 0; count > 1 && at < count; at += 1) {
    sheet.switchToPage(first + at);
    sheet.y = sheet.page.maxY() + 16;
    // Text below the margin would otherwise begin another page.
    sheet.page.margins.bottom = 0;
    write(sheet, 'small', `${title} · ${page} ${at + 1} ${of} ${count}`);
  }
}

function drawPaper(sheet: Sheet, paper: Paper): void {
  const first = sheet.bufferedPageRange().count - 1;
  write(sheet, 'heading', paper.court);
  write(sheet, 'title', paper.title);
  sheet.y += 4;
  rule(sheet);
  let gap = BLOCK_GAP;
  for (const block of paper.blocks) {
    if (!block) continue;
    sheet.y += gap;
    draw(sheet, block);
    gap = block.kind === 'heading' ? 2 : BLOCK_GAP;
  }
  numberPages(sheet, paper, first);
}

/** Makes a PDF on US Letter. Each paper begins a page, under the court's name. */
export async function printPaper(...papers: NonEmpty<Paper>): Promise<Buffer> {
  const [{ title, court, language }] = papers;
  const sheet = await newSheet(title, court, language);
  for (const [at, paper] of papers.entries()) {
    if (at > 0) sheet.addPage();
    drawPaper(sheet, paper);
    // A long batch would otherwise hold up every other request.
    await setImmediate();
  }
  sheet.end();
  return buffer(sheet);
}
